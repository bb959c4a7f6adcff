package facts

import "slices"

// This file holds the booleans that do not behave as their specs say.

// IsReversed reports whether a release ties a boolean to the opposite of what its name says.
func IsReversed(release, tag, attribute string) bool {
	return slices.Contains(reversed[tag+" "+attribute], release)
}

var reversed = map[string][]string{
	"arcgis-bookmarks time-disabled":      {"4.34"},
	"arcgis-expand focus-trap-enabled":    {"4.32", "4.33"},
	"arcgis-feature-table table-disabled": {"4.31", "4.32", "4.33", "4.34"},
}

// IsOnByDefault reports whether a boolean is true when it is left out, though the release's specs do not say so.
func IsOnByDefault(release, tag, attribute string) bool {
	return slices.Contains(onByDefault[tag+" "+attribute], release)
}

// onByDefault was read from each element, newly made in a browser.
var onByDefault = map[string][]string{
	"arcgis-feature chart-animation-disabled":                 {"4.34", "5.0", "5.1"},
	"arcgis-feature-next chart-animation-disabled":            {"5.1"},
	"arcgis-feature-table auto-refresh-enabled":               {"4.30"},
	"arcgis-feature-table column-reordering-enabled":          {"4.30"},
	"arcgis-feature-table highlight-enabled":                  {"4.30"},
	"arcgis-feature-templates-legacy enable-list-scroll":      {"5.0", "5.1"},
	"arcgis-features closed":                                  {"4.34"},
	"arcgis-oriented-imagery-viewer current-coverage-visible": {"5.0", "5.1"},
	"arcgis-table-list visible-elements-flow":                 {"4.30", "4.31"},
	"arcgis-table-list visible-elements-status-indicators":    {"4.30", "4.31"},
	"arcgis-track go-to-location-enabled":                     {"4.30"},
	"arcgis-track rotation-enabled":                           {"4.30"},

	"arcgis-utility-network-associations visible-elements-connectivity-associations-settings-arrows-toggle":          {"4.30", "4.31"},
	"arcgis-utility-network-associations visible-elements-connectivity-associations-settings-cap-select":             {"4.30", "4.31"},
	"arcgis-utility-network-associations visible-elements-max-allowable-associations-slider":                         {"4.30", "4.31"},
	"arcgis-utility-network-associations visible-elements-structural-attachment-associations-settings-arrows-toggle": {"4.30", "4.31"},
	"arcgis-utility-network-associations visible-elements-structural-attachment-associations-settings-cap-select":    {"4.30", "4.31"},

	"arcgis-value-picker can-next":     {"4.30", "4.31", "4.32", "4.33", "4.34"},
	"arcgis-value-picker can-play":     {"4.30", "4.31", "4.32", "4.33", "4.34"},
	"arcgis-value-picker can-previous": {"4.30", "4.31", "4.32", "4.33", "4.34"},
}
