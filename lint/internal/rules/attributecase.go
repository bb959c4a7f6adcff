package rules

import (
	"fmt"
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spell"
)

var attributeCase = &Rule{
	Name:    "attribute-case",
	Level:   Error,
	Summary: "An attribute is spelt as its property is.",
	Explanation: `Properties are camelCase and attributes are kebab-case. A browser lower-cases
popupDisabled to popupdisabled, which the component does not watch.`,
	Wrong:     `<arcgis-map popupDisabled></arcgis-map>`,
	Right:     `<arcgis-map popup-disabled></arcgis-map>`,
	attribute: checkAttributeCase,
}

func checkAttributeCase(p *Pass, c *Component, a *Attribute) {
	if a.Kind != Miscased {
		return
	}
	right := a.Members[0].Attribute
	finding := p.report(c.Element, a.Span, "<%s> ignores %q; the attribute is spelt %q", c.Tag, p.quote(a.NameSpan()), right)
	// With a second spelling on the tag, which value was meant is not known.
	if !slices.ContainsFunc(c.Attributes, func(other markup.Attribute) bool {
		return other.Span != a.Span && other.Branch.Meets(a.Branch) && spell.Squash(other.Name) == spell.Squash(right)
	}) {
		finding.Fix = newFix(true, fmt.Sprintf("Change to %q", right), replace(a.NameSpan(), right))
	}
}
