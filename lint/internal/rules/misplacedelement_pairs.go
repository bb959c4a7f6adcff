package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// This file holds the parents and children of misplaced-element. They are kept
// by hand, and the browser suite shows each of them to fail.

// A bond is what an item needs of its ancestors.
type bond struct {
	owners []string // the first is the one to advise
	beyond []string // the owner's own parents, in which the item is surely out of place
	loss   string   // what happens without the owner

	direct   bool // a wrapper hides the item from its owner
	optional bool // the item works alone, and the owner matters only if it selects
	lodger   bool // it has other owners too, so only a wrapper is a fault
}

func bondOf(tag string) bond {
	owner := func(tags ...string) []string { return tags }
	switch tag {
	case "calcite-option":
		return bond{owners: owner("calcite-select", "calcite-option-group"), direct: true, loss: "is never listed"}
	case "calcite-option-group":
		return bond{owners: owner("calcite-select"), direct: true, loss: "is never listed"}
	case "calcite-segmented-control-item":
		return bond{owners: owner("calcite-segmented-control"), direct: true, loss: "cannot be chosen"}
	case "calcite-dropdown-item":
		return bond{owners: owner("calcite-dropdown-group"), beyond: owner("calcite-dropdown", "calcite-split-button"), loss: "is never selected"}
	case "calcite-dropdown-group":
		return bond{owners: owner("calcite-dropdown"), direct: true, lodger: true, loss: "does not report what is selected"}
	case "calcite-tab-title":
		return bond{owners: owner("calcite-tab-nav"), beyond: owner("calcite-tabs"), direct: true, loss: "selects no tab"}
	case "calcite-tab":
		return bond{owners: owner("calcite-tabs"), loss: "is never switched to"}
	case "calcite-combobox-item":
		return bond{owners: owner("calcite-combobox"), loss: "gives its value to nothing"}
	case "calcite-tree-item":
		return bond{owners: owner("calcite-tree"), loss: "is never selected"}
	case "calcite-accordion-item":
		return bond{owners: owner("calcite-accordion"), loss: "does not open when it is clicked"}
	case "calcite-stepper-item":
		return bond{owners: owner("calcite-stepper"), direct: true, loss: "is never stepped to"}
	case "calcite-carousel-item":
		return bond{owners: owner("calcite-carousel"), direct: true, loss: "is never shown"}
	case "calcite-table-row":
		return bond{owners: owner("calcite-table"), direct: true, loss: "is not counted as a row"}
	case "calcite-table-cell", "calcite-table-header":
		return bond{owners: owner("calcite-table-row"), beyond: owner("calcite-table"), direct: true, loss: "is not counted as a cell"}
	case "calcite-chip", "calcite-tile", "calcite-card":
		return bond{owners: owner(tag + "-group"), direct: true, optional: true, loss: "cannot be selected"}
	}
	return bond{}
}

// ownKindOf returns what a parent takes in place of a child that it ignores, or "".
func ownKindOf(parent, child string) string {
	switch parent + " " + child {
	case "calcite-select option", "calcite-option-group option", "calcite-select calcite-combobox-item":
		return "calcite-option"
	case "calcite-select optgroup":
		return "calcite-option-group"
	case "calcite-combobox option", "calcite-combobox calcite-option":
		return "calcite-combobox-item"
	case "select calcite-option":
		return "option"
	case "calcite-table tr", "calcite-table thead", "calcite-table tbody":
		return "calcite-table-row"
	case "calcite-table-row td":
		return "calcite-table-cell"
	case "calcite-table-row th":
		return "calcite-table-header"
	}
	return ""
}

func checkStranger(p *check.Pass, child *markup.Element) {
	parent := child.Parent
	if !markup.IsCustom(parent.Tag) && parent.Tag != "select" {
		return
	}
	kind := ownKindOf(parent.Tag, child.Tag)
	if kind == "" || !parent.IsSettled() || p.Target.Manifests[parent.Tag] != nil || p.Target.Spec(parent.Tag) == nil && p.Target.Spec(child.Tag) == nil {
		return
	}
	// The parser drops a section that is in no table, which leaves Calcite's own rows in place.
	if inside := following(p, child); markup.IsTableSection(child.Tag) && (len(inside) == 0 || inside[0].Tag != "tr") {
		return
	}
	p.Report(child, child.Name, "<%s> ignores <%s>; use <%s>", parent.Tag, child.Tag, kind)
}

func checkOwner(p *check.Pass, c *check.Component) {
	bond := bondOf(c.Tag)
	if bond.owners == nil || c.Parent != nil && (ownKindOf(c.Parent.Tag, c.Tag) != "" || markup.IsTableSection(c.Parent.Tag) || c.Parent.Tag == "tr") {
		return
	}
	var finding *check.Finding
	switch host := beyondWrappers(c.Element); {
	case host != nil && !host.IsSettled():
	case host != nil && slices.Contains(bond.owners, host.Tag):
		if bond.direct && host != c.Parent && (!bond.optional || selects(host)) && !followsSlot(c, host) {
			finding = p.Report(c.Element, c.Name, "<%s> %s, because it is not a direct child of <%s>; remove the <%s> around it",
				c.Tag, bond.loss, host.Tag, markup.Clip(c.Parent.Tag))
		}
	case host != nil && slices.Contains(bond.beyond, host.Tag), !bond.optional && !bond.lodger && isOrphan(p, c, bond):
		finding = p.Report(c.Element, c.Name, "<%s> %s outside a <%s>; put it in one", c.Tag, bond.loss, bond.owners[0])
	}
	if finding != nil {
		finding.DowngradeIfNewer(c.Family)
	}
}

// followsSlot reports whether an item's own slot is the finding.
func followsSlot(c *check.Component, host *markup.Element) bool {
	return c.Attribute("slot") != nil && (c.Parent.Parent != host || !c.Parent.MayHave("slot"))
}

func selects(group *markup.Element) bool {
	mode := group.Value("selection-mode")
	return mode != "" && mode != "none" && !markup.Computed(mode)
}

// isOrphan reports whether all of an item's ancestors are known, and none is its owner.
func isOrphan(p *check.Pass, c *check.Component, bond bond) bool {
	element := c.Element
	for steps := 0; element != nil && element.Tag != "body"; element, steps = element.Parent, steps+1 {
		known := element.IsPlain() || p.Target.Family(element.Tag) != nil && p.Target.Spec(element.Tag) != nil && element.IsSettled()
		if !known || steps == maxAncestors || slices.Contains(bond.owners, element.Tag) || element.MayHave("hidden") {
			return false
		}
	}
	// Another template of HTML may open the owner; one of templ cannot.
	whole := p.Document.Static() || element != nil && (p.Document.Traits.Balanced || !p.Document.Includes)
	return whole && (c.Attribute("id") == nil || !p.Code.Names(c.Element) && !p.Code.LoadsOthers())
}
