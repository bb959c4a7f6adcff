package inventory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// Each function here returns "" unless the release has the replacement,
// which may be used in another way than the name that it replaces.

// ReplacementOfMember returns what takes the place of an element's property or
// method, as a path from the element: "map.add" for "addLayer".
func ReplacementOfMember(r *components.Release, tag, name string) string {
	element := r.Element(tag)
	if element == nil {
		return ""
	}
	path := cmp.Or(facts.ReplacementOfMember(tag, name), successor(element, name))
	if first, _, _ := strings.Cut(path, "."); path == "" || !HasMember(r, tag, first) {
		return ""
	}
	return path
}

// successor returns the property that the specs name in place of another.
func successor(element *components.Element, property string) string {
	for _, release := range slices.Backward(components.Releases()) {
		old := release.Element(element.Tag)
		if old == nil || old.Property(property) == nil {
			continue
		}
		name := old.Property(property).Replacement
		if attribute := old.Property(property).Attribute; attribute != "" {
			name = cmp.Or(name, components.Replacement(element.Tag, attribute))
		}
		if member := cmp.Or(element.Attribute(name), element.Property(name)); member != nil {
			return member.Property
		}
		break
	}
	return ""
}

// ReplacementOfEvent returns the event that takes the place of one that an element emitted.
func ReplacementOfEvent(r *components.Release, tag, name string) string {
	tag, event := facts.ReplacementOfEvent(tag, name)
	if event == "" || !events.has(r, tag+" "+event) {
		return ""
	}
	return event
}

// ReplacementOfModule returns the module that takes the place of another, both
// named as for [HasModule].
func ReplacementOfModule(r *components.Release, id string) string {
	module := facts.ReplacementOfModule(id)
	if !HasModule(r, module) {
		return ""
	}
	return module
}

// ReplacementOfCSSProperty returns the custom property that takes the place of another.
func ReplacementOfCSSProperty(r *components.Release, name string) string {
	for _, candidate := range facts.ReplacementsOfCSSProperty(name) {
		if defined, read := CSSProperty(r, candidate); candidate != name && (defined || read) {
			return candidate
		}
	}
	return ""
}
