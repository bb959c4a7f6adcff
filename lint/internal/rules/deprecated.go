package rules

import (
	"fmt"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var deprecated = &check.Rule{
	Name:     "deprecated",
	Severity: check.Warning,
	Summary:  "An element, attribute, slot, property, method, value or widget is on its way out.",
	Explanation: `This still works in the file's release, but a later release will remove it. The
finding names the replacement where one is known. For a module under widgets in the
SDK's core, that is the component that does its job.

If the linter cannot tell a file's release, it also reports here what the newest
release has already removed. To get errors for those, name the release with --sdk or
in the config.`,
	Wrong:     `<calcite-action-pad></calcite-action-pad>`,
	Right:     `<calcite-action-bar></calcite-action-bar>`,
	Document:  checkDeprecatedSlots,
	Component: checkDeprecatedElement,
	Attribute: checkDeprecatedAttribute,
	Script:    checkDeprecatedInScript,
}

func isDeprecated(c *check.Component) bool {
	return len(c.Specs) > 0 && c.Specs[0].Deprecated && c.Family.Certainty != target.Near
}

func checkDeprecatedElement(p *check.Pass, c *check.Component) {
	switch {
	case c.Dropped():
		adviseElement(p, c, p.Report(c.Element, c.Name, "<%s> was %s", c.Tag, c.Family.History(c.Tag, nil)))
	case isDeprecated(c) && c.Own():
		finding := p.Report(c.Element, c.Name, "<%s> is deprecated", c.Tag)
		if c.Specs[0].Replacement != "" {
			finding.Message += "; use <" + c.Specs[0].Replacement + ">"
		}
	case isDeprecated(c):
		adviseElement(p, c, p.Report(c.Element, c.Name, "<%s> is deprecated%s", c.Tag, inOrNewest(c)))
	}
}

func inOrNewest(c *check.Component) string {
	if c.Family.Certainty == target.Unknown {
		return " in " + c.Family.Name(c.Family.VersionOf(c.Family.Releases[0]))
	}
	return c.In()
}

func checkDeprecatedAttribute(p *check.Pass, c *check.Component, a *check.Attribute) {
	if a.Kind != check.Known || c.Dropped() || isDeprecated(c) || c.Family.Certainty == target.Near || components.IsGlobal(a.Name) {
		return
	}
	newest := c.Specs[0].Attribute(a.Name)
	failsInNewest := a.ValueErr != nil
	switch {
	case c.Specs[0].Opaque, failsInNewest && a.RejectedEverywhere(): // invalid-value's
	case newest == nil:
		adviseAttribute(p, c, a, p.Report(c.Element, a.Span, "%q of <%s> was %s", a.Name, c.Tag, c.Family.History(c.Tag, target.HasAttribute(a.Name))))
	case failsInNewest:
		finding := p.Report(c.Element, a.Span, "%s of <%s> no longer works%s", p.Quote(a.Span), c.Tag, inOrNewest(c))
		if a.Name == "position" && corner.Slot(a.Value) != "" {
			finding.Message += fmt.Sprintf("; use slot=%q", corner.Slot(a.Value))
		}
	case newest.Deprecated:
		adviseAttribute(p, c, a, p.Report(c.Element, a.Span, "%q of <%s> is deprecated%s", a.Name, c.Tag, inOrNewest(c)))
	}
}

func checkDeprecatedInScript(p *check.Pass, script *scripts.Script) {
	checkDeprecatedWidgets(p, script)
	for _, tag := range script.Created {
		scripted.AsMarkup(p, script, tag, checkDeprecatedElement)
	}
	for _, call := range script.Attributes {
		if c, a := scripted.Attribute(p, call.On, call.Name); a != nil && call.Sets() {
			scripted.AsScript(p, script, func() { checkDeprecatedAttribute(p, c, a) })
		}
	}
	for _, used := range script.Members {
		if facts.IsDOMMember(used.Text) {
			continue
		}
		c := scripted.Receiver(p, used.On)
		if c == nil || c.Own() || c.Dropped() || isDeprecated(c) || c.Family.Certainty == target.Near {
			continue
		}
		// A member that is only tested for may be a fallback.
		if used.Use != code.Test && isDeprecatedMember(c, used.Text) {
			finding := p.Report(script.Element, used.Span, "%q of <%s> is deprecated%s", used.Text, c.Tag, inOrNewest(c))
			if replacement := inventory.ReplacementOfMember(c.Family.Releases[0], c.Tag, used.Text); replacement != "" {
				finding.Replace(used.Text, replacement)
			}
		}
	}
}

func isDeprecatedMember(c *check.Component, name string) bool {
	if property := c.Specs[0].Property(name); property != nil {
		return property.Deprecated
	}
	return inventory.IsDeprecatedMethod(c.Family.Releases[0], c.Tag, name)
}
