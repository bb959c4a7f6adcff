package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var unusedIgnore = &check.Rule{
	Name:    "unused-ignore",
	Level:   check.Warning,
	Summary: "An ignore comment silences nothing.",
	Explanation: `A comment "arcgis-lint-ignore RULE[, RULE]: reason" covers the next start tag,
or a line of a script or stylesheet. One that outlives its finding would hide the
next fault there, so remove it.`,
	Wrong: `<!-- arcgis-lint-ignore unknown-attribute: read by our analytics -->
<arcgis-map></arcgis-map>`,
	Right: `<!-- arcgis-lint-ignore unknown-attribute: read by our analytics -->
<arcgis-map tracked></arcgis-map>`,
	Document: checkIgnores,
}

// checkIgnores runs last, since it drops the other rules' findings.
func checkIgnores(p *check.Pass) {
	p.ApplyIgnores(func(comment check.IgnoreComment, silenced func(string) bool) { reportUnused(p, comment, silenced) })
}

func reportUnused(p *check.Pass, directive check.IgnoreComment, silenced func(rule string) bool) {
	rules := p.RuleNames()
	if len(directive.Names) == 0 {
		p.Report(nil, directive.Span, "%s names no rule, so it silences nothing; write %[1]s RULE: reason", check.Directive)
	}
	for _, span := range directive.Names {
		switch name := p.Text(span); {
		case !slices.Contains(rules, name):
			p.Report(nil, span, "%s names %q, which is no rule", check.Directive, check.Clip(name)).Suggest(spell.Nearest(name, rules), span)
		case directive.Lines.End > 0:
			if !silenced(name) {
				p.Report(nil, span, "%s %s silences nothing on its line of code; remove it", check.Directive, name)
			}
		case directive.Element == nil:
			p.Report(nil, span, "%s %s silences nothing, because no tag follows it; remove it", check.Directive, name)
		case !silenced(name):
			p.Report(nil, span, "%s %s silences nothing on <%s>; remove it", check.Directive, name, check.Clip(directive.Element.Tag))
		}
	}
}
