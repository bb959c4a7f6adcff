package rules

import (
	"fmt"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
)

var deprecated = &Rule{
	Name:    "deprecated",
	Level:   Warning,
	Summary: "An element, attribute or value is on its way out.",
	Explanation: `It works in the file's release, and a later one will drop it. The finding names
the replacement where one is known.

When a file's release is unknown, what the newest release has dropped is reported
here rather than as an error. Name the release with --sdk or in the config.`,
	Wrong:     `<calcite-action-pad></calcite-action-pad>`,
	Right:     `<calcite-action-bar></calcite-action-bar>`,
	component: checkDeprecatedElement,
	attribute: checkDeprecatedAttribute,
}

func (c *Component) isDeprecated() bool {
	return len(c.Specs) > 0 && c.Specs[0].Deprecated && c.Family.Certainty != spec.Near
}

func checkDeprecatedElement(p *Pass, c *Component) {
	switch {
	case c.dropped():
		p.adviseElement(c, p.report(c.Element, c.Name, "<%s> was %s", c.Tag, c.Family.History(c.Tag, nil)))
	case c.isDeprecated() && c.Family == &exact:
		finding := p.report(c.Element, c.Name, "<%s> is deprecated", c.Tag)
		if c.Specs[0].Replacement != "" {
			finding.Message += "; use <" + c.Specs[0].Replacement + ">"
		}
	case c.isDeprecated():
		p.adviseElement(c, p.report(c.Element, c.Name, "<%s> is deprecated%s", c.Tag, c.inOrNewest()))
	}
}

func (c *Component) inOrNewest() string {
	if c.Family.Certainty == spec.Unknown {
		return " in " + c.Family.Name(c.Family.VersionOf(c.Family.Releases[0]))
	}
	return c.in()
}

func checkDeprecatedAttribute(p *Pass, c *Component, a *Attribute) {
	if a.Kind != Known || c.dropped() || c.isDeprecated() || c.Family.Certainty == spec.Near || components.IsGlobal(a.Name) {
		return
	}
	newest := c.Specs[0].Attribute(a.Name)
	failsInNewest := a.ValueErr != nil
	switch {
	case c.Specs[0].Opaque, failsInNewest && a.rejectedEverywhere(): // invalid-value's
	case newest == nil:
		p.adviseAttribute(c, a, p.report(c.Element, a.Span, "%q of <%s> was %s", a.Name, c.Tag, c.Family.History(c.Tag, spec.HasAttribute(a.Name))))
	case failsInNewest:
		finding := p.report(c.Element, a.Span, "%s of <%s> no longer works%s", p.quote(a.Span), c.Tag, c.inOrNewest())
		if a.Name == "position" && slotFor(a.Value) != "" {
			finding.Message += fmt.Sprintf("; use slot=%q", slotFor(a.Value))
		}
	case newest.Deprecated:
		p.adviseAttribute(c, a, p.report(c.Element, a.Span, "%q of <%s> is deprecated%s", a.Name, c.Tag, c.inOrNewest()))
	}
}
