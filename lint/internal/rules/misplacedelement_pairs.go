package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// This file holds the part of misplaced-element that judges parents and children.

func checkIgnoredChild(p *check.Pass, child *markup.Element) {
	parent := child.Parent
	if !markup.IsCustom(parent.Tag) && parent.Tag != "select" {
		return
	}
	kind := facts.ChildInPlaceOf(parent.Tag, child.Tag)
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
	needs := facts.NestingOf(c.Tag)
	if needs.Owners == nil || c.Parent != nil && hasOwnFinding(c.Parent.Tag, c.Tag) {
		return
	}
	var finding *check.Finding
	switch host := beyondWrappers(c.Element); {
	case host != nil && !host.IsSettled():
	case host != nil && slices.Contains(needs.Owners, host.Tag):
		if needs.Direct && host != c.Parent && (!needs.OnlyToSelect || selects(host)) && !followsSlot(c, host) {
			finding = p.Report(c.Element, c.Name, "<%s> %s, because it is not a direct child of <%s>; remove the <%s> around it",
				c.Tag, needs.Failure, host.Tag, markup.Clip(c.Parent.Tag))
		}
	case needs.Event != "" && mayBeCommand(p, c, needs):
	case host != nil && slices.Contains(needs.Outer, host.Tag), !needs.OnlyToSelect && !needs.HasOtherOwners && isOrphan(p, c, needs):
		finding = p.Report(c.Element, c.Name, "<%s> %s outside a <%s>; put it in one", c.Tag, needs.Failure, needs.Owners[0])
	}
	if finding != nil {
		finding.DowngradeIfNewer(c.Family)
	}
}

// hasOwnFinding reports whether another part of the rule judges a child under a parent.
func hasOwnFinding(parent, child string) bool {
	return facts.ChildInPlaceOf(parent, child) != "" || markup.IsTableSection(parent) || parent == "tr"
}

// mayBeCommand reports whether anything acts on a click of an item, which then needs no selecting.
func mayBeCommand(p *check.Pass, c *check.Component, needs facts.Nesting) bool {
	if c.Attribute("selected") != nil {
		return false
	}
	// An attribute that is not the item's own is there for a script or a library.
	isHook := func(a markup.Attribute) bool {
		return a.Name != "slot" && a.Name != "style" && c.Specs[0].Attribute(a.Name) == nil
	}
	if c.MayHave("href") || slices.ContainsFunc(c.Attributes, isHook) || c.Parent != nil && c.Parent.Tag == "a" {
		return true
	}
	return isNamedInCode(p, needs.Event) || isNamedInCode(p, c.Tag)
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
func isOrphan(p *check.Pass, c *check.Component, needs facts.Nesting) bool {
	element := c.Element
	for steps := 0; element != nil && element.Tag != "body"; element, steps = element.Parent, steps+1 {
		known := element.IsPlain() || p.Target.Family(element.Tag) != nil && p.Target.Spec(element.Tag) != nil && element.IsSettled()
		if !known || steps == maxAncestors || slices.Contains(needs.Owners, element.Tag) || element.MayHave("hidden") {
			return false
		}
	}
	// Another template of HTML may open the owner; one of templ cannot.
	whole := p.Document.Static() || element != nil && (p.Document.Traits.Balanced || !p.Document.Includes)
	return whole && (c.Attribute("id") == nil || !p.Code.Names(c.Element) && !p.Code.LoadsOthers())
}
