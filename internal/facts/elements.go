package facts

import (
	"slices"
	"strings"
)

// The npm packages that some facts depend on.
const (
	MapPackage     = "@arcgis/map-components"
	CalcitePackage = "@esri/calcite-components"
	CommonPackage  = "@arcgis/common-components"
	AIPackage      = "@arcgis/ai-components"
)

// PackageOfUnlisted places a tag that none of the pinned packages registers.
func PackageOfUnlisted(tag string) string {
	switch {
	case tag == "arcgis-embedded-map":
		return "@arcgis/embeddable-components"
	case strings.HasPrefix(tag, "arcgis-chart-"), strings.HasPrefix(tag, "arcgis-charts-"):
		return "@arcgis/charts-components"
	case strings.HasPrefix(tag, "arcgis-assistant-"):
		return AIPackage
	}
	return ""
}

// IsView reports whether an element draws a map.
func IsView(tag string) bool { return slices.Contains(views, tag) }

// IsWidget reports whether an element can do nothing without a map.
func IsWidget(tag string) bool { return slices.Contains(widgets, tag) }

var views = []string{"arcgis-link-chart", "arcgis-map", "arcgis-scene", "arcgis-video"}

// widgets omits those that can be given their data in another way, such as
// search, feature-table, time-slider and expand.
var widgets = []string{
	"arcgis-area-measurement-2d", "arcgis-area-measurement-3d", "arcgis-basemap-gallery",
	"arcgis-basemap-layer-list", "arcgis-basemap-toggle", "arcgis-bookmarks", "arcgis-building-explorer",
	"arcgis-compass", "arcgis-coordinate-conversion", "arcgis-coordinate-conversion-next", "arcgis-daylight",
	"arcgis-direct-line-measurement-3d", "arcgis-directional-pad", "arcgis-directions",
	"arcgis-directline-measurement-3d", "arcgis-distance-measurement-2d", "arcgis-editor",
	"arcgis-elevation-profile", "arcgis-floor-filter", "arcgis-grid-controls", "arcgis-home",
	"arcgis-layer-list", "arcgis-layer-list-next", "arcgis-legend", "arcgis-line-of-sight",
	"arcgis-link-chart-layout-switcher", "arcgis-link-chart-nonspatial-visibility-toggle", "arcgis-locate",
	"arcgis-measurement", "arcgis-navigation-toggle", "arcgis-print", "arcgis-scale-bar", "arcgis-shadow-cast",
	"arcgis-sketch", "arcgis-slice", "arcgis-swipe", "arcgis-track", "arcgis-utility-network-associations",
	"arcgis-utility-network-trace", "arcgis-utility-network-trace-analysis",
	"arcgis-utility-network-validate-network-topology", "arcgis-utility-network-validate-topology",
	"arcgis-volume-measurement", "arcgis-weather", "arcgis-zoom",
}

// SDKPackages share the SDK's version. The first that a project names decides.
var SDKPackages = []string{
	MapPackage, CommonPackage, "@arcgis/charts-components", "@arcgis/coding-components",
	AIPackage, "@arcgis/core",
}
