package rules

var readonlyAttribute = &Rule{
	Name:    "readonly-attribute",
	Level:   Warning,
	Summary: "An attribute is one that only the component sets.",
	Explanation: `Some attributes report a component's state, for CSS and scripts to read.
Writing one changes nothing, and the component may overwrite it.`,
	Wrong:     `<arcgis-map suspended></arcgis-map>`,
	Right:     `<arcgis-map></arcgis-map>`,
	attribute: checkReadOnly,
}

func checkReadOnly(p *Pass, c *Component, a *Attribute) {
	// Only the newest spec is asked, because the oldest mark nothing.
	if (a.Kind == Known || a.Kind == PropertyOf) && a.Members[0].ReadOnly {
		p.report(c.Element, a.Span, "only <%s> itself sets %q, so writing it changes nothing; remove it", c.Tag, p.quote(a.NameSpan())).
			Fix = p.removal(c.Element, a.Attribute, false)
	}
}
