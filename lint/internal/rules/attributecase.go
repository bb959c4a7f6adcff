package rules

import (
	"fmt"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var attributeCase = &check.Rule{
	Name:    "attribute-case",
	Level:   check.Error,
	Summary: "An attribute is spelt as its property is.",
	Explanation: `Properties are camelCase and attributes are kebab-case. A browser lower-cases
popupDisabled to popupdisabled, which the component does not watch.`,
	Wrong:     `<arcgis-map popupDisabled></arcgis-map>`,
	Right:     `<arcgis-map popup-disabled></arcgis-map>`,
	Attribute: checkAttributeCase,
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
		finding.Fix = check.NewFix(true, fmt.Sprintf("Change to %q", right), check.Replace(a.NameSpan(), right))
	}
}
