package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var missingAttribute = &check.Rule{
	Name:     "missing-attribute",
	Severity: check.Warning,
	Summary:  "A required attribute is absent.",
	Explanation: `Esri's reference marks some attributes as required, and the list changes from
release to release. Most of them give the element a name for screen readers.

The rule is quiet when something else does the same job, such as a calcite-label
around a control, the text of a menu item, or aria-label. It is quiet when a
binding, a spread or one of the page's scripts may supply the value. It is also
quiet about a control in a partial, because its label may be in another file, and
about the name of a hidden element, which no screen reader meets.`,
	Wrong:     `<calcite-action icon="trash"></calcite-action>`,
	Right:     `<calcite-action icon="trash" text="Delete"></calcite-action>`,
	Component: checkRequired,
}

func checkRequired(p *check.Pass, c *check.Component) {
	if len(c.Family.Releases) == 0 || len(c.Specs) == 0 || !c.Specs[0].Documented {
		return
	}
	for _, name := range inventory.Required(c.Family.Releases[0], c.Tag) {
		if c.MayHave(name) || c.Specs[0].Attribute(name) == nil || doesWithout(p, c, name) || isMisspelt(c, name) ||
			!c.InEveryRelease(func(r *components.Release) bool { return slices.Contains(inventory.Required(r, c.Tag), name) }) ||
			mayBeSetByScript(p, c, name) || name == "label" && mayBeLabelled(p, c) {
			continue
		}
		finding := p.Report(c.Element, c.Name, "<%s> lacks the required %q", c.Tag, name)
		if c.Typed {
			finding.Message += " (the field " + strings.ToUpper(name[:1]) + attrs.Camel(name)[1:] + ")"
		}
		if facts.NamesElement(name) {
			finding.Message += ", so a screen reader has no name for it"
		}
		if name == "label" && facts.TakesLabel(c.Tag) {
			finding.Message += "; add it, or put a <calcite-label> around the element"
		}
	}
}

// doesWithout reports whether something else does the job of a required attribute.
func doesWithout(p *check.Pass, c *check.Component, name string) bool {
	return facts.IsNeverNeeded(c.Tag, name) || slices.ContainsFunc(facts.StandIns(c.Tag, name), c.MayHave) || isNamedByContent(p, c, name) ||
		facts.NamesElement(name) && isHidden(c.Element)
}

var hidesByStyle = lazy.Pattern(`(?i)(^|;)\s*display\s*:\s*none\b`)

// isHidden reports whether an element hides itself, whatever a template's conditions say.
func isHidden(element *markup.Element) bool {
	return slices.ContainsFunc(element.Attributes, func(a markup.Attribute) bool {
		return element.Branch.Within(a.Branch) && (a.Name == "hidden" || a.Name == "style" && hidesByStyle().MatchString(a.Value))
	})
}

func isNamedByContent(p *check.Pass, c *check.Component, name string) bool {
	naming := facts.NamingOf(c.Tag, name)
	if naming == facts.NotByContent || !hasContent(p, c) {
		return false
	}
	if naming == facts.ByText {
		return len(following(p, c.Element)) == 0
	}
	host := beyondWrappers(c.Element)
	if host == nil {
		return !p.Document.Whole
	}
	return host.Tag == c.Tag+"-group" || !p.Target.Judges(host.Tag)
}

func hasContent(p *check.Pass, c *check.Component) bool {
	return !c.Unclosed && c.Content.End > c.Content.Start && strings.TrimSpace(p.Text(c.Content)) != ""
}

// isMisspelt reports whether an attribute that has its own finding was meant to be this one.
func isMisspelt(c *check.Component, name string) bool {
	return slices.ContainsFunc(c.Attributes, func(a markup.Attribute) bool {
		return c.Specs[0].Attribute(a.Name) == nil && (spell.Squash(a.Name) == spell.Squash(name) ||
			!components.IsGlobal(a.Name) && (components.Replacement(c.Tag, a.Name) == name || spell.Nearest(a.Name, []string{name}) != ""))
	})
}

func mayBeSetByScript(p *check.Pass, c *check.Component, name string) bool {
	for element, steps := c.Parent, 0; element != nil && steps < maxAncestors; element, steps = element.Parent, steps+1 {
		// A script fills in its copies, unless a framework does so with bindings.
		if element.Tag == "template" && !slices.ContainsFunc(element.Attributes, func(a markup.Attribute) bool { return a.Name != "id" && a.Name != "class" }) {
			return true
		}
	}
	if !facts.NamesElement(name) && c.Attribute("id") != nil && (p.Code.LoadsOthers() || !p.Document.Whole) {
		return true
	}
	return p.Code.Names(c.Element) && (p.Code.HasWord(name) || p.Code.HasWord(attrs.Camel(name))) || p.Code.SetElsewhere(c.Element, name)
}

func mayBeLabelled(p *check.Pass, c *check.Component) bool {
	if !facts.TakesLabel(c.Tag) {
		return false
	}
	if c.MayHave("id") && (!p.Document.Static() || p.Resolver.IsLabelled(c.Value("id"))) {
		return true
	}
	element := c.Parent
	for steps := 0; element != nil && element.Tag != "body"; element, steps = element.Parent, steps+1 {
		switch {
		case element.Tag == "calcite-label", element.Tag == "label", steps == maxAncestors:
			return true
		case !element.IsPlain():
			// A label does not reach through another component.
			return !p.Target.Judges(element.Tag)
		}
	}
	return element == nil && !p.Document.Static()
}
