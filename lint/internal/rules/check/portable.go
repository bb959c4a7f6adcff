package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Portable reports whether a document gets the same findings in every release,
// so that there is no need to read its project to learn which one it is for.
func Portable(document *markup.Document) bool {
	for _, element := range document.Elements {
		if element.Parent != nil && (element.Attribute("slot") != nil || mayNeedSlot(element)) {
			return false
		}
		if !strings.HasPrefix(element.Tag, "arcgis-") && !strings.HasPrefix(element.Tag, "calcite-") {
			continue
		}
		for _, release := range target.Releases() {
			if !plainlyRight(element, release) {
				return false
			}
		}
	}
	return true
}

// mayNeedSlot reports whether some release hides a child that names no slot, or leaves it unplaced.
func mayNeedSlot(child *markup.Element) bool {
	parent := child.Parent.Tag
	if target.IsView(parent) {
		return strings.HasPrefix(child.Tag, "arcgis-")
	}
	return markup.IsCustom(parent) && slices.ContainsFunc(target.Releases(), func(release *components.Release) bool {
		return release.Element(parent) != nil && !inventory.HasDefaultSlot(release, parent)
	})
}

func plainlyRight(element *markup.Element, release *components.Release) bool {
	known := release.Element(element.Tag)
	if known == nil || known.Deprecated ||
		slices.ContainsFunc(inventory.Required(release, element.Tag), func(name string) bool { return !MayHave(element, name) }) {
		return false
	}
	for _, attribute := range element.Attributes {
		member := known.Attribute(attribute.Name)
		if member == nil && components.IsGlobal(attribute.Name) {
			continue
		}
		if member == nil || member.Deprecated || member.ReadOnly {
			return false
		}
		if attribute.Value != "" && !attribute.Computed() && inventory.TakesIcon(release, element.Tag, attribute.Name) && !inventory.HasIcon(release, attribute.Value) {
			return false
		}
		if (!attribute.Computed() || IsBoolean(member)) && member.Check(attribute.Value) != nil {
			return false
		}
	}
	return true
}
