package components

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
)

// This file holds what no manifest says about elements. It is kept by hand.

const (
	mapPackage     = "@arcgis/map-components"
	calcitePackage = "@esri/calcite-components"
	commonPackage  = "@arcgis/common-components"
	aiPackage      = "@arcgis/ai-components"
)

// packageOfUnlisted places a tag that none of the pinned packages registers.
func packageOfUnlisted(tag string) string {
	switch {
	case tag == "arcgis-embedded-map":
		return "@arcgis/embeddable-components"
	case strings.HasPrefix(tag, "arcgis-chart-"), strings.HasPrefix(tag, "arcgis-charts-"):
		return "@arcgis/charts-components"
	case strings.HasPrefix(tag, "arcgis-assistant-"):
		return aiPackage
	}
	return ""
}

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

func (r *Release) addFacts(element *Element) {
	switch {
	case slices.Contains(views, element.Tag):
		element.Role = View
	case slices.Contains(widgets, element.Tag):
		element.Role = Widget
	}
	if reference := element.Attribute("reference-element"); reference != nil {
		switch {
		case element.Package == calcitePackage:
			element.Reference = IDReference
		case element.Package == aiPackage, element.Package == mapPackage && element.Documented:
			element.Reference = ViewReference
			reference.form = checkViewReference
		}
	}
	if element.Deprecated && element.Replacement == "" {
		element.Replacement = keptReplacement(element.Tag, "")
	}
	if element.Package == calcitePackage {
		return
	}
	for i := range element.Members {
		member := &element.Members[i]
		r.correctType(element, member)
		if member.Deprecated && member.Replacement == "" {
			member.Replacement = keptReplacement(element.Tag, member.Attribute)
		}
	}
}

// correctType mends the attributes whose declared type misleads.
func (r *Release) correctType(element *Element, member *Member) {
	name := member.Attribute
	switch {
	case element.Role == View && (name == "center" || name == "camera-position"):
		member.Type = attrs.Type{Kind: attrs.List, Item: attrs.Number}
		member.form = checkPoint
	case element.Role == View && name == "ground":
		member.form, member.Suggestions = checkGround, grounds
	case name == "basemap", name == "next-basemap", name == "active-basemap":
		member.form, member.Suggestions = checkBasemap, basemaps
		if r.traits().LegacyBasemaps {
			member.form = checkLegacyBasemap
		}
	case name == "item-id", strings.HasSuffix(name, "layer-item-id"):
		member.form = checkItemID
	case element.Tag == "arcgis-slider" && (name == "steps" || name == "values"),
		element.Package == commonPackage && name == "values":
		member.Type = attrs.Type{Kind: attrs.List, Item: attrs.Number}
	case element.Tag == "arcgis-print" && (name == "allowed-formats" || name == "allowed-layouts"):
		member.Type = attrs.Type{Kind: attrs.List}
	case element.Tag == "arcgis-paste" && name == "supported-commands":
		member.Type = attrs.Type{Kind: attrs.List, Item: attrs.Enum, Values: member.Type.Values}
	case name == "position" && member.Type.Kind == attrs.String && !r.traits().Manifests:
		// The package names this type and does not define it.
		member.Type = attrs.Type{Kind: attrs.Enum, Values: corner.Positions()}
	}
}
