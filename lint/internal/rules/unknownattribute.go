package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spell"
)

var unknownAttribute = &Rule{
	Name:    "unknown-attribute",
	Level:   Error,
	Summary: "The element has no such attribute in this release.",
	Explanation: `A component ignores an attribute that it does not know. The finding says in
which release the attribute was added or removed, or gives the nearest name.

HTML's own attributes, data-*, aria-*, and those of htmx, Alpine, Vue and Angular
are allowed on every element. List your own under "allowAttributes" in the config.`,
	Wrong:     `<arcgis-map><arcgis-zoom position="top-left"></arcgis-zoom></arcgis-map>`,
	Right:     `<arcgis-map><arcgis-zoom slot="top-left"></arcgis-zoom></arcgis-map>`,
	attribute: checkUnknownAttribute,
}

func checkUnknownAttribute(p *Pass, c *Component, a *Attribute) {
	if a.Kind != Unheard {
		return
	}
	if history := c.Family.History(c.Tag, spec.HasAttribute(a.Name)); history != "" && c.Family != &exact {
		finding := p.report(c.Element, a.Span, "<%s> ignores %q%s: it was %s", c.Tag, a.Name, c.in(), history)
		if strings.HasPrefix(history, "removed") {
			p.adviseAttribute(c, a, finding)
		}
		return
	}
	nearest := p.nearestAttribute(c, a.Name)
	if p.Document.Dialect == markup.Angular && nearest == "" {
		return // any name may select a directive
	}
	finding := p.report(c.Element, a.Span, "<%s> has no attribute %q", c.Tag, p.quote(a.NameSpan()))
	c.doubt(finding)
	switch {
	case a.Name[0] == '<':
		finding.Message += `; is its ">" missing?`
	case isPosition(c, a):
		p.adviseAttribute(c, a, finding)
	case nearest != "" && c.Attribute(nearest) == nil:
		finding.suggest(nearest, a.NameSpan())
	}
}

func (p *Pass) nearestAttribute(c *Component, name string) string {
	if !p.mayGuess() {
		return ""
	}
	var names []string
	for i := range c.Specs[0].Members {
		if member := &c.Specs[0].Members[i]; member.Attribute != "" && !member.ReadOnly {
			names = append(names, member.Attribute)
		}
	}
	return spell.Nearest(name, append(names, "id", "class", "slot", "style"))
}

// adviseAttribute says what replaces a removed or deprecated attribute.
func (p *Pass) adviseAttribute(c *Component, a *Attribute, finding *Finding) {
	if isPosition(c, a) {
		p.advisePosition(c, a, finding)
		return
	}
	switch replacement := components.Replacement(c.Tag, a.Name); {
	case c.Specs[0].Attribute(replacement) != nil:
		finding.Message += fmt.Sprintf("; use %q", replacement)
	case c.Specs[0].Property(replacement) != nil:
		finding.Message += "; set the " + replacement + " property"
	}
}
