package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// This file holds the advice on what a release has deprecated or removed, which three rules give.

// adviseElement says what replaces a removed or deprecated element.
func adviseElement(p *check.Pass, c *check.Component, finding *check.Finding) {
	if c.Tag == placementTag {
		finding.Message += "; put a slot on its content instead"
		finding.Fix = placementToSlot(p, c)
		return
	}
	if replacement := components.Replacement(c.Tag, ""); replacement != "" && p.Target.Spec(replacement) != nil {
		finding.Message += "; use <" + replacement + ">"
	}
}

// adviseAttribute says what replaces a removed or deprecated attribute.
func adviseAttribute(p *check.Pass, c *check.Component, a *check.Attribute, finding *check.Finding) {
	if isPosition(c, a) {
		advisePosition(p, c, a, finding)
		return
	}
	switch replacement := components.Replacement(c.Tag, a.Name); {
	case c.Specs[0].Attribute(replacement) == nil:
		if c.Specs[0].Property(replacement) != nil {
			finding.Message += "; set the " + replacement + " property"
		}
	case !spell.Reverses(a.Name, replacement), a.Computed():
		finding.Replace(a.Name, replacement)
	case meansOff(a.Value):
		finding.Message += "; write " + replacement + " alone in its place"
	default:
		finding.Message += "; remove it, since what it asks for is the default"
	}
}

const placementTag = "arcgis-placement"

// isPosition reports whether an attribute places a widget as 4.33 did.
func isPosition(c *check.Component, a *check.Attribute) bool {
	if a.Name != "position" || !strings.HasPrefix(c.Tag, "arcgis-") {
		return false
	}
	return components.Replacement(c.Tag, a.Name) == "slot" || a.Kind == check.Unknown && corner.Slot(a.Value) != ""
}

// hasSlots reports whether maps are known to have slots.
func hasSlots(p *check.Pass) bool {
	return p.Target.ArcGIS.Traits().ViewSlots
}

// inMap reports whether an element is a child of a map, or can only be meant to be.
func inMap(p *check.Pass, element *markup.Element) bool {
	if parent := element.Parent; parent != nil && parent.Tag != markup.Block {
		return target.IsView(parent.Tag)
	}
	return !p.Document.Static() && element.Attribute("reference-element") == nil
}

// isSafeToSlot reports whether an element's position can become a slot with no
// other effect. A partial may be put anywhere, and a slot that its parent lacks would hide it.
func isSafeToSlot(p *check.Pass, c *check.Component) bool {
	if c.Parent == nil || c.Parent.Tag == markup.Block || c.Attribute("slot") == nil && c.MayHave("slot") {
		return false
	}
	return hasSlots(p) && (c.Attribute("position") == nil || !p.Code.ReadsAttribute(c.Tag, "position"))
}

func advisePosition(p *check.Pass, c *check.Component, a *check.Attribute, finding *check.Finding) {
	slot := corner.Slot(a.Value)
	switch other := c.Attribute("slot"); {
	case c.Typed, !hasSlots(p) && p.Target.ArcGIS.Version.Known():
	case a.Value == corner.Manual:
		finding.Message += "; remove it, and place the element with CSS"
	case !inMap(p, c.Element):
		finding.Message += "; only a direct child of the map can take a slot in its place"
	case other != nil:
		finding.Message += "; its slot places it"
		redundant := slot != "" && other.Value == slot && a.Branch.Within(other.Branch)
		finding.Fix = fix.RemoveAttribute(p.Document, c.Element, a.Attribute, redundant && hasSlots(p) && !p.Code.ReadsAttribute(c.Tag, "position"))
	case a.Computed():
		finding.Message += `; use "slot", whose values say start and end for leading and trailing`
		finding.Fix = fix.New(false, `Change to "slot"`, fix.Replace(a.NameSpan(), "slot"))
	case slot == "":
		finding.Message += `; use "slot"`
	default:
		finding.Message += fmt.Sprintf("; use slot=%q", slot)
		if edits := positionToSlot(p, a.Attribute); edits != nil {
			finding.Fix = fix.New(isSafeToSlot(p, c), fmt.Sprintf("Change to slot=%q", slot), edits...)
		}
	}
}

func positionToSlot(p *check.Pass, position *markup.Attribute) []source.Edit {
	slot, value := corner.Slot(position.Value), p.Literal(position)
	if slot == "" || value == nil {
		return nil
	}
	edits := []source.Edit{fix.Replace(position.NameSpan(), "slot")}
	if slot != position.Value {
		edits = append(edits, fix.Replace(value[0], slot))
	}
	return edits
}

// placementToSlot turns <arcgis-placement position> into <div slot>.
func placementToSlot(p *check.Pass, c *check.Component) *fix.Fix {
	if c.Typed || c.Unclosed || c.SelfClosed || c.Straddles {
		return nil
	}
	change := fix.New(isSafeToSlot(p, c) && !isNamedInCode(p, placementTag), "Change to a <div>")
	for _, name := range c.NameSpans() {
		change.Edits = append(change.Edits, fix.Replace(name, "div"))
	}
	inExpand := c.Parent != nil && c.Parent.Tag == "arcgis-expand"
	if !inExpand && (!inMap(p, c.Element) || c.Attribute("position") == nil && c.Attribute("slot") == nil) {
		return nil
	}
	for i := range c.Attributes {
		switch attribute := &c.Attributes[i]; {
		case attribute.Name != "position":
			change.Safe = change.Safe && components.IsGlobal(attribute.Name)
		case inExpand, c.Attribute("slot") != nil:
			removal := fix.RemoveAttribute(p.Document, c.Element, attribute, true)
			if removal == nil {
				return nil
			}
			// A variable that only the position uses would be left unused.
			change.Safe = change.Safe && !attribute.Computed()
			change.Edits = append(change.Edits, removal.Edits...)
		default:
			edits := positionToSlot(p, attribute)
			if edits == nil {
				return nil
			}
			change.Edits = append(change.Edits, edits...)
		}
	}
	slices.SortFunc(change.Edits, func(a, b source.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return change
}
