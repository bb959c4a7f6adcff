package components

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// Replacement returns what takes the place of an attribute that was deprecated
// or removed, or of the tag itself if attribute is empty. It returns "" where
// nothing is known to. The replacement may mean the opposite, as
// close-on-esc-disabled does of close-on-esc.
func Replacement(tag, attribute string) string {
	if name := facts.Replacement(tag, attribute); name != "" {
		return name
	}
	for _, release := range slices.Backward(releases[:]) {
		element := release.Element(tag)
		if element == nil {
			continue
		}
		if attribute == "" {
			return element.Replacement
		}
		if member := element.Attribute(attribute); member != nil {
			return member.Replacement
		}
	}
	return ""
}
