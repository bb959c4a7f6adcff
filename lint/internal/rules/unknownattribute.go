package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownAttribute = &check.Rule{
	Name:     "unknown-attribute",
	Severity: check.Error,
	Summary:  "The element has no such attribute in this release.",
	Explanation: `A component ignores an attribute that it does not know. The finding names the
release in which the attribute was added or removed, or else suggests the nearest
name. The rule also reads calls to setAttribute.

Any element may have HTML's own attributes, data-* and aria-* attributes, and those
of htmx, Alpine, Vue and Angular.

An attribute of your own is allowed if the page reads it back, with getAttribute or
in a selector. Otherwise, list it under "allowAttributes" in the config.`,
	Wrong:     `<arcgis-map><arcgis-zoom position="top-left"></arcgis-zoom></arcgis-map>`,
	Right:     `<arcgis-map><arcgis-zoom slot="top-left"></arcgis-zoom></arcgis-map>`,
	Attribute: checkUnknownAttribute,
	Script:    checkUnknownAttributeInScript,
}

func checkUnknownAttribute(p *check.Pass, c *check.Component, a *check.Attribute) {
	if a.Kind != check.Unknown {
		return
	}
	if history := c.Family.History(c.Tag, target.HasAttribute(a.Name)); history != "" && !c.Own() {
		finding := p.Report(c.Element, a.Span, "<%s> ignores %q%s: it was %s", c.Tag, a.Name, c.In(), history)
		if strings.HasPrefix(history, "removed") {
			adviseAttribute(p, c, a, finding)
		}
		return
	}
	if !isPosition(c, a) && isReadBack(p, c, a) {
		return
	}
	nearest := nearestAttribute(p, c, a.Name)
	if p.Document.TraitsOf(c.Element).HasDirectives && nearest == "" {
		return // any name may select a directive
	}
	finding := p.Report(c.Element, a.Span, "<%s> has no attribute %q", c.Tag, p.Quote(a.NameSpan()))
	finding.DowngradeIfNoManifest(c.Family)
	switch {
	case a.Name[0] == '<':
		finding.Message += `; is its ">" missing?`
	case isPosition(c, a):
		adviseAttribute(p, c, a, finding)
	case a.Name == "classname", a.Name == "htmlfor" && c.Specs[0].Attribute("for") != nil:
		name := map[string]string{"classname": "class", "htmlfor": "for"}[a.Name]
		finding.Message += fmt.Sprintf("; write %q here", name)
		finding.Fix = fix.ChangeTo(false, name, a.NameSpan())
	case a.Name == "alt" && textAlternative(c) != "":
		name := textAlternative(c)
		finding.Message += fmt.Sprintf("; its text for screen readers is %q", name)
		if c.Attribute(name) == nil {
			finding.Fix = fix.ChangeTo(false, name, a.NameSpan())
		}
	case nearest != "" && c.Attribute(nearest) == nil:
		finding.Suggest(nearest, a.NameSpan())
	}
}

func nearestAttribute(p *check.Pass, c *check.Component, name string) string {
	if !p.MayGuess() {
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

// textAlternative returns the attribute that does for a Calcite element what alt does for an image.
func textAlternative(c *check.Component) string {
	for _, name := range []string{"label", "text-label"} {
		if !c.Own() && strings.HasPrefix(c.Tag, "calcite-") && c.Specs[0].Attribute(name) != nil {
			return name
		}
	}
	return ""
}

func checkUnknownAttributeInScript(p *check.Pass, script *scripts.Script) {
	for _, call := range script.Attributes {
		if c, a := scripted.Attribute(p, call.On, call.Name); a != nil && call.Sets() {
			scripted.AsScript(p, script, func() { checkUnknownAttribute(p, c, a) })
		}
	}
}
