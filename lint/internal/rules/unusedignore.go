package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/suppress"
)

var unusedIgnore = &check.Rule{
	Name:     "unused-ignore",
	Severity: check.Warning,
	Summary:  "An ignore comment silences nothing.",
	Explanation: `A comment "arcgis-lint-ignore RULE[, RULE]: reason" silences findings on the next
start tag, or on a line of a script or stylesheet. Once the fault is gone, the
comment would only hide the next one in that place, so remove it.`,
	Wrong: `<!-- arcgis-lint-ignore unknown-attribute: read by our analytics -->
<arcgis-map></arcgis-map>`,
	Right: `<!-- arcgis-lint-ignore unknown-attribute: read by our analytics -->
<arcgis-map tracked></arcgis-map>`,
	Suppressions: checkSuppressions,
}

func checkSuppressions(p *check.Pass, suppressions suppress.Suppressions) {
	for _, comment := range suppressions.Comments {
		if suppressions.Names(comment.Scope, p.Rule.Name) {
			continue
		}
		if len(comment.Rules) == 0 {
			p.Report(nil, comment.Span, "%s names no rule, so it silences nothing; write %[1]s RULE: reason", suppress.Directive)
		}
		for _, name := range comment.Rules {
			if !suppressions.Used(comment.Scope, p.Text(name)) {
				reportUnused(p, comment.Scope, name)
			}
		}
	}
}

func reportUnused(p *check.Pass, scope suppress.Scope, span source.Span) {
	switch name, known := p.Text(span), check.Names(p.Rules); {
	case !slices.Contains(known, name):
		p.Report(nil, span, "%s names %q, which is no rule", suppress.Directive, markup.Clip(name)).Suggest(spell.Nearest(name, known), span)
	case scope.InCode():
		p.Report(nil, span, "%s %s silences nothing on its line of code; remove it", suppress.Directive, name)
	case scope.Element == nil:
		p.Report(nil, span, "%s %s silences nothing, because no tag follows it; remove it", suppress.Directive, name)
	default:
		p.Report(nil, span, "%s %s silences nothing on <%s>; remove it", suppress.Directive, name, markup.Clip(scope.Element.Tag))
	}
}
