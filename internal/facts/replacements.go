package facts

import "strings"

// This file holds the replacements in markup that no deprecation note names.

// Replacement returns what takes the place of an attribute, or of the tag if attribute is empty.
func Replacement(tag, attribute string) string {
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
