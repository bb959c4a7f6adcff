package components

import (
	"slices"
	"strings"
)

// Replacement returns what takes the place of an attribute that was deprecated
// or removed, or of the tag itself if attribute is empty. It returns "" where
// nothing is known to. The replacement may mean the opposite, as
// close-on-esc-disabled does of close-on-esc.
func Replacement(tag, attribute string) string {
	if name := keptReplacement(tag, attribute); name != "" {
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

// keptReplacement holds the replacements that no deprecation note names.
// It is kept by hand.
func keptReplacement(tag, attribute string) string {
	switch strings.TrimSpace(tag + " " + attribute) {
	case "arcgis-directline-measurement-3d":
		return "arcgis-direct-line-measurement-3d"
	case "arcgis-elevation-profile-next":
		return "arcgis-elevation-profile"
	case "arcgis-feature-templates":
		return "arcgis-feature-templates-legacy"
	case "arcgis-value-picker":
		return "arcgis-value-picker-legacy"
	case "calcite-action-pad":
		return "calcite-action-bar"
	case "arcgis-coordinate-conversion hide-edit-button":
		return "hide-input-button"
	case "arcgis-elevation-profile highlight-enabled":
		return "highlight-disabled"
	case "arcgis-expand close-on-esc":
		return "close-on-esc-disabled"
	case "arcgis-feature-table auto-refresh-enabled":
		return "auto-refresh-disabled"
	case "arcgis-feature-table column-reordering-enabled":
		return "column-reordering-disabled"
	case "arcgis-feature-table highlight-enabled":
		return "highlight-disabled"
	case "arcgis-feature-table item-id":
		return "layer-item-id"
	case "arcgis-feature-table url":
		return "layer-url"
	case "arcgis-features include-default-actions":
		return "include-default-actions-disabled"
	case "arcgis-features visible", "arcgis-features closed", "arcgis-popup visible":
		return "open"
	case "arcgis-print include-default-templates-disabled":
		return "exclude-default-templates"
	case "arcgis-track go-to-location-enabled":
		return "go-to-location-disabled"
	}
	return ""
}
