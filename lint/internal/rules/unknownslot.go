package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownSlot = &check.Rule{
	Name:     "unknown-slot",
	Severity: check.Error,
	Summary:  "The parent component has no such slot in this release.",
	Explanation: `A slot is a named place inside a component, such as a corner of a map. If an element
asks for a slot that its parent does not have, the element is not shown.

Maps have slots from release 4.34, and ignore the slot attribute before that. The
slots say "start" and "end" where the older position attribute said "leading" and
"trailing".`,
	Wrong:    `<arcgis-map><arcgis-zoom slot="top-leading"></arcgis-zoom></arcgis-map>`,
	Right:    `<arcgis-map><arcgis-zoom slot="top-start"></arcgis-zoom></arcgis-map>`,
	Document: checkSlots,
}

func checkSlots(p *check.Pass) {
	var parent check.Component
	for _, element := range p.Document.Elements {
		for i := range element.Attributes {
			slot := &element.Attributes[i]
			if slot.Name == "slot" && slot.Value != "" && !slot.Computed() && lacksSlot(p, element, slot.Value, &parent) {
				reportSlot(p, element, slot, &parent)
			}
		}
	}
}

func hasSlot(name string) target.Test {
	return func(element *components.Element) bool { return slices.Contains(element.Slots, name) }
}

// describeParent describes an element's parent, and reports whether that is surely a known component.
func describeParent(p *check.Pass, element *markup.Element, parent *check.Component) bool {
	// An unclosed parent may not be the one that the author meant.
	return element.Parent != nil && !element.Parent.Unclosed && !element.Parent.Straddles &&
		p.Describe(element.Parent, parent) && len(parent.Specs) > 0
}

// lacksSlot describes an element's parent, and reports whether it surely lacks a slot.
func lacksSlot(p *check.Pass, element *markup.Element, slot string, parent *check.Component) bool {
	if !describeParent(p, element, parent) {
		return false
	}
	if element.Typed && target.IsView(parent.Tag) {
		// The renderer writes a corner as the release needs.
		return !hasSlot(slot)(target.Newest(parent.Tag))
	}
	if parent.Own() && len(parent.Specs[0].Slots) == 0 {
		return false // many manifests leave slots out
	}
	if family := parent.Family; family == &p.Target.ArcGIS && family.Version.Known() && !family.Traits().Manifests && !target.IsView(parent.Tag) {
		return false // these releases do not list their slots
	}
	return !slices.ContainsFunc(parent.Specs, func(candidate *components.Element) bool {
		return !candidate.Documented || candidate.Opaque || hasSlot(slot)(candidate)
	})
}

func reportSlot(p *check.Pass, element *markup.Element, slot *markup.Attribute, parent *check.Component) {
	slots := parent.Specs[0].Slots
	if element.Typed && target.IsView(parent.Tag) {
		slots = target.Newest(parent.Tag).Slots
	}
	finding := p.Report(element, slot.Span, "<%s> has no slot %q%s", parent.Tag, markup.Clip(slot.Value), parent.In())
	literal, renamed := p.Literal(slot), corner.Slot(slot.Value)
	history := parent.Family.History(parent.Tag, hasSlot(slot.Value))
	switch {
	case target.IsView(parent.Tag) && len(slots) == 0:
		finding.Message += fmt.Sprintf(`: maps have slots from %s; use "position", or <arcgis-placement> around other content`,
			release.First(func(t release.Traits) bool { return t.ViewSlots }))
		own := p.Target.Spec(element.Tag)
		if own != nil && own.Attribute("position") != nil && own.Attribute("position").Check(slot.Value) == nil && element.Attribute("position") == nil {
			finding.Fix = fix.New(false, `Change to "position"`, fix.Replace(slot.NameSpan(), "position"))
		}
	case history != "" && !parent.Own():
		finding.Message = fmt.Sprintf("the slot %q of <%s> was %s, so <%s> is not shown", slot.Value, parent.Tag, history, markup.Clip(element.Tag))
	case slices.Contains(slots, renamed):
		finding.Message += fmt.Sprintf(", so <%s> is not shown; use %q", markup.Clip(element.Tag), renamed)
		if literal != nil {
			finding.Fix = fix.ChangeTo(!isSelectedOn(p, slot.Value), renamed, literal[0])
		}
	default:
		finding.Message += fmt.Sprintf(", so <%s> is not shown", markup.Clip(element.Tag))
		finding.DowngradeIfNoManifest(parent.Family)
		if nearest := spell.Nearest(slot.Value, slots); nearest != "" {
			finding.Suggest(nearest, literal...)
		} else if len(slots) > 0 {
			finding.Message += "; its slots are " + strings.Join(slots, ", ")
		} else {
			finding.Message += "; it has no named slots"
		}
	}
}

// isSelectedOn reports whether a selector tests an attribute for a value.
var isSelectedOn = check.OncePer(func(p *check.Pass, value string) bool {
	return p.Code.MentionedAnywhere(value, code.Mention.InAttributeSelector)
})
