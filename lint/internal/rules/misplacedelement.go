package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var misplacedElement = &check.Rule{
	Name:     "misplaced-element",
	Severity: check.Error,
	Summary:  "An element cannot work under its parent, or the HTML parser moves it out.",
	Explanation: `Many Calcite items work only inside their own kind of parent, and some only as its
direct children. For example, a <div> around a calcite-option hides the option from
its select. In the same way, a slot works only on a direct child.

A dropdown item needs its group only in order to be selected. The rule allows one
outside a group if it may be a link or a command.

The browser also moves what HTML cannot nest. A <div> ends the <p> that it is in,
and so also ends a map inside that <p>. A component that stands directly in a
<table> is moved out of the table.

In templ, the rule also reports a binding on an element that cannot fill it, such as
live.Edited on anything but a sketch.

The rule judges only the nesting within one file, because it cannot know what a
partial is put into.`,
	Wrong: `<calcite-select label="Town"><option>Faro</option></calcite-select>`,
	Right: `<calcite-select label="Town"><calcite-option>Faro</calcite-option></calcite-select>`,
	Component: func(p *check.Pass, c *check.Component) {
		if c.Foreign {
			return
		}
		if !checkParsing(p, c) && !c.Own() && len(c.Specs) > 0 {
			checkOwner(p, c)
			checkBindings(p, c)
		}
	},
	Document: func(p *check.Pass) {
		for _, element := range p.Document.Elements {
			if element.Parent != nil {
				checkIgnoredChild(p, element)
				checkBuriedSlot(p, element)
			}
		}
	},
}

// checkBuriedSlot finds a slot of a component on what is not its child.
func checkBuriedSlot(p *check.Pass, element *markup.Element) {
	slot := element.Attribute("slot")
	if slot == nil || slot.Computed() || !element.Parent.IsPlain() {
		return
	}
	var host check.Component
	if found := beyondWrappers(element); found == nil || !found.IsSettled() || !p.Describe(found, &host) {
		return
	}
	lacks := func(spec *components.Element) bool { return !hasSlot(slot.Value)(spec) }
	// The renderer writes a corner as a position where maps have no slots, which works at any depth.
	if !slices.ContainsFunc(host.Specs, hasSlot(slot.Value)) || element.Typed && slices.ContainsFunc(host.Specs, lacks) {
		return
	}
	wrapper := element.Parent
	for ; wrapper.Parent != host.Element; wrapper = wrapper.Parent {
		if wrapper.MayHave("slot") {
			return // its finding covers what is in it
		}
	}
	if !wrapper.MayHave("slot") && !wrapper.MayHave("hidden") && (element.Attribute("id") == nil || !p.Code.Names(element)) {
		p.Report(element, slot.Span, "slot=%q does nothing on <%s>, which is not a direct child of <%s>; put the slot on the <%s> around it, or remove that",
			slot.Value, markup.Clip(element.Tag), host.Tag, markup.Clip(wrapper.Tag))
	}
}

// checkBindings finds a binding of package live on an element that has nothing to fill it from.
func checkBindings(p *check.Pass, c *check.Component) {
	for _, binding := range c.Arguments {
		var home string
		switch name := binding.Text; {
		case binding.Kind != markup.BindingFunction:
		case (name == "Sketch" || name == "Edited") && c.Tag != "arcgis-sketch":
			home = "<arcgis-sketch>"
		case slices.Contains([]string{"Hit", "Click", "Hover", "Extent", "Visible"}, name) && !target.IsView(c.Tag):
			home = "the map"
		case name == "Selection" && !target.IsView(c.Tag) && c.Tag != "arcgis-feature-table":
			home = "the map or on a feature table"
		}
		if home != "" {
			p.Report(c.Element, binding.Span, "live.%s does not work on <%s>; bind it on %s", binding.Text, c.Tag, home)
		}
	}
}
