package rules

var propertyOnly = &Rule{
	Name:    "property-only",
	Level:   Error,
	Summary: "A property that has no attribute is written as one.",
	Explanation: `Objects and functions cannot be written as text, so the component ignores the
attribute. Set the property from a script, or through the renderer's Props.`,
	Wrong:     `<arcgis-map constraints="{minZoom: 3}"></arcgis-map>`,
	Right:     `<arcgis-map></arcgis-map>`,
	attribute: checkPropertyOnly,
}

func checkPropertyOnly(p *Pass, c *Component, a *Attribute) {
	if a.Kind == PropertyOf && !a.Members[0].ReadOnly {
		p.report(c.Element, a.Span, "<%s> ignores the attribute %q%s; %s is only a property, so set it from a script",
			c.Tag, p.quote(a.NameSpan()), c.in(), a.Members[0].Property)
	}
}
