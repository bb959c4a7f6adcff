package rules

import "github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"

var propertyOnly = &check.Rule{
	Name:     "property-only",
	Severity: check.Error,
	Summary:  "A property that has no attribute is written as one.",
	Explanation: `Some properties hold an object or a function, which cannot be written as text. They
have no attribute, so the component ignores what you write in the tag. Set the
property from a script, or through Props in the renderer.

The rule is quiet if the page's own code reads the attribute back.`,
	Wrong:     `<arcgis-map constraints="{minZoom: 3}"></arcgis-map>`,
	Right:     `<arcgis-map></arcgis-map>`,
	Attribute: checkPropertyOnly,
}

func checkPropertyOnly(p *check.Pass, c *check.Component, a *check.Attribute) {
	if a.Kind == check.PropertyOnly && !a.Members[0].ReadOnly && !isReadBack(p, c, a) {
		p.Report(c.Element, a.Span, "<%s> ignores the attribute %q%s; %s is only a property, so set it from a script",
			c.Tag, p.Quote(a.NameSpan()), c.In(), a.Members[0].Property)
	}
}
