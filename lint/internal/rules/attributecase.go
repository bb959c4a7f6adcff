package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

var attributeCase = &check.Rule{
	Name:     "attribute-case",
	Severity: check.Error,
	Summary:  "An attribute is spelt as its property is.",
	Explanation: `Properties are camelCase and attributes are kebab-case. A browser lower-cases
popupDisabled to popupdisabled, which the component does not watch. So does
setAttribute, and the filter of a MutationObserver takes no capital letter.`,
	Wrong:     `<arcgis-map popupDisabled></arcgis-map>`,
	Right:     `<arcgis-map popup-disabled></arcgis-map>`,
	Attribute: checkAttributeCase,
	Script:    checkAttributeCaseInScript,
}

func checkAttributeCase(p *check.Pass, c *check.Component, a *check.Attribute) {
	if a.Kind != check.Miscased {
		return
	}
	right := a.Members[0].Attribute
	finding := p.Report(c.Element, a.Span, "<%s> ignores %q; the attribute is spelt %q", c.Tag, p.Quote(a.NameSpan()), right)
	// With a second spelling on the tag, which value was meant is not known.
	if !slices.ContainsFunc(c.Attributes, func(other markup.Attribute) bool {
		return other.Span != a.Span && other.Branch.Meets(a.Branch) && spell.Squash(other.Name) == spell.Squash(right)
	}) {
		finding.Fix = fix.ChangeTo(true, right, a.NameSpan())
	}
}

func checkAttributeCaseInScript(p *check.Pass, script *scripts.Script) {
	report := func(on code.Element, name code.Name) {
		if c, a := scripted.Attribute(p, on, name); a != nil && a.Kind == check.Miscased {
			right := a.Members[0].Attribute
			p.Report(script.Element, name.Span, "<%s> has no attribute %q; it is spelt %q", c.Tag, name.Text, right).
				Fix = fix.ChangeTo(true, right, name.Span)
		}
	}
	for _, call := range script.Attributes {
		report(call.On, call.Name)
	}
	for _, observed := range script.Observed {
		report(observed.On, observed.Name)
	}
}
