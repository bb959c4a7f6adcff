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

// isReadOnly asks only the newest spec, because the oldest mark nothing.
func (a *Attribute) isReadOnly() bool {
	return (a.Kind == Known || a.Kind == PropertyOf) && a.Members[0].ReadOnly
}

func checkReadOnly(p *Pass, c *Component, a *Attribute) {
	if a.isReadOnly() {
		p.report(c.Element, a.Span, "only <%s> itself sets %q, so writing it changes nothing; remove it", c.Tag, p.quote(a.NameSpan())).
			Fix = p.removal(c.Element, a.Attribute, false)
	}
}
