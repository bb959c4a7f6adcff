package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// checkCorner is the part of missing-slot that judges a widget in a map.
func checkCorner(p *check.Pass, c *check.Component) {
	if c.Parent == nil || c.Family != &p.Target.ArcGIS || len(c.Specs) == 0 || !c.Family.Version.Known() || !c.Family.Traits().ViewSlots ||
		c.MayHave("slot") || c.MayHave("position") || !target.IsView(c.Parent.Tag) || !c.Parent.IsSettled() {
		return
	}
	if position := c.Specs[0].Attribute("position"); position != nil && corner.Slot(position.Default) != "" {
		return
	}
	former := defaultPosition(c.Tag)
	if former == corner.Manual || former == "" && c.Specs[0].Role != components.Widget || c.Tag == "arcgis-placement" || mayBePlaced(p, c) {
		return
	}
	finding := p.Report(c.Element, c.Name, "<%s> has no slot, so it lies unplaced over the map%s", c.Tag, c.In())
	finding.Severity = check.Warning
	slot := corner.Slot(former)
	if slot == "" {
		finding.Message += `; give it a corner, as in slot="top-right"`
		return
	}
	finding.Message += fmt.Sprintf("; add slot=%q, its default corner before %s", slot, release.First(func(t release.Traits) bool { return t.ViewSlots }))
	if !c.Typed {
		finding.Fix = fix.New(false, fmt.Sprintf("Add slot=%q", slot), fix.Insert(c.Name.End, fmt.Sprintf(" slot=%q", slot)))
	}
}

// defaultPosition returns where a widget went by itself while maps had no slots, or "".
func defaultPosition(tag string) string {
	for _, specs := range target.Releases() {
		if element := specs.Element(tag); element != nil && !release.Named(specs.Name()).ViewSlots {
			if position := element.Attribute("position"); position != nil && position.Default != "" {
				return position.Default
			}
		}
	}
	return ""
}

// mayBePlaced reports whether CSS or a script may place a widget. On a page that
// is being upgraded neither did: the map held another element in the widget's stead.
func mayBePlaced(p *check.Pass, c *check.Component) bool {
	const most = 16 // more loader tags than any page has
	loaded := target.Loaded(p.Loaders[:min(len(p.Loaders), most)])
	if version := loaded.Result().SDK; version.Known() && !release.Of(version).ViewSlots {
		return false
	}
	if c.MayHave("class") || c.MayHave("hidden") {
		return true
	}
	if style := c.Value("style"); strings.Contains(style, "position") || strings.Contains(style, "none") || markup.Computed(style) ||
		c.Attribute("style") == nil && c.MayHave("style") {
		return true
	}
	if p.Code.Names(c.Element) && (p.Code.HasWord("slot") || p.Code.HasWord("position")) {
		return true
	}
	return isPlacedElsewhere(p, c.Tag) || c.Value("id") != "" && isPlacedElsewhere(p, c.Value("id"))
}

// isPlacedElsewhere reports whether a stylesheet or a script that shares the page
// may place the elements that have a tag or an id.
var isPlacedElsewhere = check.OncePer(func(p *check.Pass, name string) bool {
	if !p.Code.MaySearch() {
		return false
	}
	if p.Code.MentionedAnywhere(name, code.Mention.Places) {
		return true
	}
	return p.Code.Mentioned(name, code.Mention.FindsElement) &&
		(p.Code.Mentioned("slot", code.Mention.WritesMember) || p.Code.Mentioned("slot", code.Mention.WritesAttribute))
})
