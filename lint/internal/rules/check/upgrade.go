package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// This file holds the fixes that move placement from position to slots.

const placement = "arcgis-placement"

// IsPosition reports whether an attribute places a widget as 4.33 did.
func IsPosition(c *Component, a *Attribute) bool {
	if a.Name != "position" || !strings.HasPrefix(c.Tag, "arcgis-") {
		return false
	}
	return components.Replacement(c.Tag, a.Name) == "slot" || a.Kind == Unheard && corner.Slot(a.Value) != ""
}

// hasSlots reports whether maps are known to have slots.
func (p *Pass) hasSlots() bool {
	return p.Target.ArcGIS.Traits().ViewSlots
}

// inMap reports whether an element is a child of a map, or can only be meant to be.
func (p *Pass) inMap(element *markup.Element) bool {
	if parent := element.Parent; parent != nil && parent.Tag != markup.Block {
		return target.IsView(parent.Tag)
	}
	return !p.Document.Static() && element.Attribute("reference-element") == nil
}

func (p *Pass) advisePosition(c *Component, a *Attribute, finding *Finding) {
	slot := corner.Slot(a.Value)
	switch other := c.Attribute("slot"); {
	case c.Typed, !p.hasSlots() && p.Target.ArcGIS.Version.Known():
	case a.Value == corner.Manual:
		finding.Message += "; remove it, and place the element with CSS"
	case !p.inMap(c.Element):
		finding.Message += "; only a direct child of the map can take a slot in its place"
	case other != nil:
		finding.Message += "; its slot places it"
		finding.Fix = p.Removal(c.Element, a.Attribute, p.hasSlots() && other.Value == slot && a.Branch.Within(other.Branch))
	case a.Computed():
		finding.Message += `; use "slot", whose values say start and end for leading and trailing`
		finding.Fix = NewFix(false, `Change to "slot"`, Replace(a.NameSpan(), "slot"))
	case slot == "":
		finding.Message += `; use "slot"`
	default:
		finding.Message += fmt.Sprintf("; use slot=%q", slot)
		if edits := p.positionToSlot(a.Attribute); edits != nil {
			finding.Fix = NewFix(p.hasSlots(), fmt.Sprintf("Change to slot=%q", slot), edits...)
		}
	}
}

func (p *Pass) positionToSlot(position *markup.Attribute) []source.Edit {
	slot, value := corner.Slot(position.Value), p.Literal(position)
	if slot == "" || value == nil {
		return nil
	}
	edits := []source.Edit{Replace(position.NameSpan(), "slot")}
	if slot != position.Value {
		edits = append(edits, Replace(value[0], slot))
	}
	return edits
}

// placementToSlot turns <arcgis-placement position> into <div slot>.
func (p *Pass) placementToSlot(c *Component) *Fix {
	if c.Typed || c.Unclosed || c.SelfClosed || c.Straddles {
		return nil
	}
	fix := NewFix(p.hasSlots() && !p.PageScripts().Mentions(placement), "Change to a <div>")
	for _, name := range NameSpans(c.Element) {
		fix.Edits = append(fix.Edits, Replace(name, "div"))
	}
	inExpand := c.Parent != nil && c.Parent.Tag == "arcgis-expand"
	if !inExpand && (!p.inMap(c.Element) || c.Attribute("position") == nil && c.Attribute("slot") == nil) {
		return nil
	}
	for i := range c.Attributes {
		switch attribute := &c.Attributes[i]; {
		case attribute.Name != "position":
			fix.Safe = fix.Safe && components.IsGlobal(attribute.Name)
		case inExpand, c.Attribute("slot") != nil:
			removal := p.Removal(c.Element, attribute, true)
			if removal == nil {
				return nil
			}
			fix.Edits = append(fix.Edits, removal.Edits...)
		default:
			edits := p.positionToSlot(attribute)
			if edits == nil {
				return nil
			}
			fix.Edits = append(fix.Edits, edits...)
		}
	}
	slices.SortFunc(fix.Edits, func(a, b source.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return fix
}
