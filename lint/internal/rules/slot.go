package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spell"
)

var unknownSlot = &Rule{
	Name:    "unknown-slot",
	Level:   Error,
	Summary: "The parent component has no such slot in this release.",
	Explanation: `An element whose slot its parent lacks is not shown. Maps have slots from 4.34,
named with start and end where position said leading and trailing. Before 4.34
a map ignores slot.`,
	Wrong:    `<arcgis-map><arcgis-zoom slot="top-leading"></arcgis-zoom></arcgis-map>`,
	Right:    `<arcgis-map><arcgis-zoom slot="top-start"></arcgis-zoom></arcgis-map>`,
	document: checkSlots,
}

func checkSlots(p *Pass) {
	var parent Component
	for _, element := range p.Document.Elements {
		for i := range element.Attributes {
			slot := &element.Attributes[i]
			if slot.Name == "slot" && slot.Value != "" && !slot.Computed() && p.lacksSlot(element, slot.Value, &parent) {
				p.reportSlot(element, slot, &parent)
			}
		}
	}
}

func hasSlot(name string) spec.Test {
	return func(element *components.Element) bool { return slices.Contains(element.Slots, name) }
}

// lacksSlot describes an element's parent, and reports whether it surely lacks a slot.
func (p *Pass) lacksSlot(element *markup.Element, slot string, parent *Component) bool {
	// An unclosed parent may not be the one that the author meant.
	if element.Parent == nil || element.Parent.Unclosed || element.Parent.Straddles ||
		!p.describe(element.Parent, parent) || len(parent.Specs) == 0 {
		return false
	}
	if element.Typed && spec.IsView(parent.Tag) {
		// The renderer writes a corner as the release needs.
		return !hasSlot(slot)(spec.Newest(parent.Tag))
	}
	if parent.Family == &exact && len(parent.Specs[0].Slots) == 0 {
		return false // many manifests leave slots out
	}
	if version := parent.Family.Version; version.Major == 4 && version.Before(4, 32) && !spec.IsView(parent.Tag) {
		return false // these releases do not list their slots
	}
	return !slices.ContainsFunc(parent.Specs, func(candidate *components.Element) bool {
		return !candidate.Documented || hasSlot(slot)(candidate)
	})
}

func (p *Pass) reportSlot(element *markup.Element, slot *markup.Attribute, parent *Component) {
	slots := parent.Specs[0].Slots
	if element.Typed && spec.IsView(parent.Tag) {
		slots = spec.Newest(parent.Tag).Slots
	}
	finding := p.report(element, slot.Span, "<%s> has no slot %q%s", parent.Tag, clip(slot.Value), parent.in())
	literal, renamed := p.literal(slot), slotFor(slot.Value)
	history := parent.Family.History(parent.Tag, hasSlot(slot.Value))
	switch {
	case spec.IsView(parent.Tag) && len(slots) == 0:
		finding.Message += `: maps have slots from 4.34; use "position", or <arcgis-placement> around other content`
		own := p.Target.Spec(element.Tag)
		if own != nil && own.Attribute("position") != nil && own.Attribute("position").Check(slot.Value) == nil && element.Attribute("position") == nil {
			finding.Fix = newFix(false, `Change to "position"`, replace(slot.NameSpan(), "position"))
		}
	case history != "" && parent.Family != &exact:
		finding.Message = fmt.Sprintf("the slot %q of <%s> was %s, so <%s> is not shown", slot.Value, parent.Tag, history, clip(element.Tag))
	case slices.Contains(slots, renamed):
		finding.Message += fmt.Sprintf(", so <%s> is not shown; use %q", clip(element.Tag), renamed)
		if literal != nil {
			finding.Fix = newFix(true, fmt.Sprintf("Change to %q", renamed), replace(literal[0], renamed))
		}
	default:
		finding.Message += fmt.Sprintf(", so <%s> is not shown", clip(element.Tag))
		parent.doubt(finding)
		if nearest := spell.Nearest(slot.Value, slots); nearest != "" {
			finding.suggest(nearest, literal...)
		} else if len(slots) > 0 {
			finding.Message += "; its slots are " + strings.Join(slots, ", ")
		} else {
			finding.Message += "; it has no named slots"
		}
	}
}
