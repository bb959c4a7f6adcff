package facts

import "strings"

// A Form is what an attribute really takes, where its declared type misleads.
type Form uint8

// The forms of values.
const (
	AsDeclared Form = iota
	Point           // longitude and latitude
	Ground
	Basemap
	ItemID
	Numbers // a list of them
	Words   // a list of any text
	Choices // a list of the declared type's values
	Position
)

// FormOf returns the form of an attribute of one of the ArcGIS elements.
func FormOf(npmPackage, tag, attribute string) Form {
	switch attribute {
	case "center", "camera-position":
		return formIf(IsView(tag), Point)
	case "ground":
		return formIf(IsView(tag), Ground)
	case "basemap", "next-basemap", "active-basemap":
		return Basemap
	case "item-id":
		return ItemID
	case "steps":
		return formIf(tag == "arcgis-slider", Numbers)
	case "values":
		return formIf(tag == "arcgis-slider" || npmPackage == CommonPackage, Numbers)
	case "allowed-formats", "allowed-layouts":
		return formIf(tag == "arcgis-print", Words)
	case "supported-commands":
		return formIf(tag == "arcgis-paste", Choices)
	case "position":
		return Position
	}
	return formIf(strings.HasSuffix(attribute, "layer-item-id"), ItemID)
}

func formIf(applies bool, form Form) Form {
	if applies {
		return form
	}
	return AsDeclared
}

// Grounds holds the names that a scene takes for its ground.
var Grounds = []string{"world-elevation", "world-topobathymetry"}

// The names in core's support/basemapDefinitions.js, and those that only old releases have.
var (
	Basemaps = []string{
		"dark-gray", "dark-gray-3d", "dark-gray-vector", "gray", "gray-3d", "gray-vector", "hybrid",
		"navigation-3d", "navigation-dark-3d", "oceans", "osm", "osm-3d", "satellite", "streets", "streets-3d",
		"streets-dark-3d", "streets-navigation-vector", "streets-night-vector", "streets-relief-vector",
		"streets-vector", "terrain", "topo", "topo-3d", "topo-vector",
	}
	LegacyBasemaps = []string{
		"arcgis-charted-territory", "arcgis-colored-pencil", "arcgis-community", "arcgis-dark-gray",
		"arcgis-hillshade-dark", "arcgis-hillshade-light", "arcgis-human-geography", "arcgis-human-geography-dark",
		"arcgis-imagery", "arcgis-imagery-labels", "arcgis-imagery-standard", "arcgis-light-gray",
		"arcgis-midcentury", "arcgis-modern-antique", "arcgis-navigation", "arcgis-navigation-night",
		"arcgis-newspaper", "arcgis-nova", "arcgis-oceans", "arcgis-streets", "arcgis-streets-night",
		"arcgis-streets-relief", "arcgis-terrain", "arcgis-topographic", "osm-dark-gray", "osm-light-gray",
		"osm-standard", "osm-standard-relief", "osm-streets", "osm-streets-relief",
	}
)

// IconSynonym returns Calcite's word for what most sets of icons call otherwise.
func IconSynonym(name string) string {
	return map[string]string{
		"add": "plus", "close": "x", "delete": "trash", "edit": "pencil", "help": "question", "settings": "gear",
		"warning": "exclamation-mark-triangle", "zoom-in": "magnifying-glass-plus", "zoom-out": "magnifying-glass-minus",
	}[name]
}
