package rules

import (
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var readonlyAttribute = &check.Rule{
	Name:     "readonly-attribute",
	Severity: check.Warning,
	Summary:  "An attribute is one that only the component sets.",
	Explanation: `Some attributes report a component's state, so that CSS and scripts can read it.
Writing one yourself changes nothing, and the component may overwrite it.`,
	Wrong:     `<arcgis-map suspended></arcgis-map>`,
	Right:     `<arcgis-map></arcgis-map>`,
	Attribute: checkReadOnly,
}

func checkReadOnly(p *check.Pass, c *check.Component, a *check.Attribute) {
	// Only the newest spec is asked, because the oldest mark nothing.
	if (a.Kind == check.Known || a.Kind == check.PropertyOnly) && a.Members[0].ReadOnly {
		p.Report(c.Element, a.Span, "only <%s> itself sets %q, so writing it changes nothing; remove it", c.Tag, p.Quote(a.NameSpan())).
			Fix = fix.RemoveAttribute(p.Document, c.Element, a.Attribute, false)
	}
}
