package components

import (
	"fmt"
	"slices"
	"strings"
)

// The names in core's support/basemapDefinitions.js, kept by hand.
var (
	basemaps = []string{
		"dark-gray", "dark-gray-3d", "dark-gray-vector", "gray", "gray-3d", "gray-vector", "hybrid",
		"navigation-3d", "navigation-dark-3d", "oceans", "osm", "osm-3d", "satellite", "streets", "streets-3d",
		"streets-dark-3d", "streets-navigation-vector", "streets-night-vector", "streets-relief-vector",
		"streets-vector", "terrain", "topo", "topo-3d", "topo-vector",
	}
	legacyBasemaps = []string{
		"arcgis-charted-territory", "arcgis-colored-pencil", "arcgis-community", "arcgis-dark-gray",
		"arcgis-hillshade-dark", "arcgis-hillshade-light", "arcgis-human-geography", "arcgis-human-geography-dark",
		"arcgis-imagery", "arcgis-imagery-labels", "arcgis-imagery-standard", "arcgis-light-gray",
		"arcgis-midcentury", "arcgis-modern-antique", "arcgis-navigation", "arcgis-navigation-night",
		"arcgis-newspaper", "arcgis-nova", "arcgis-oceans", "arcgis-streets", "arcgis-streets-night",
		"arcgis-streets-relief", "arcgis-terrain", "arcgis-topographic", "osm-dark-gray", "osm-light-gray",
		"osm-standard", "osm-standard-relief", "osm-streets", "osm-streets-relief",
	}
)

func checkBasemap(text string) error {
	// A slash names a style of the basemap service, whose list is not ours to know.
	if text == "" || strings.Contains(text, "/") || slices.Contains(basemaps, text) {
		return nil
	}
	if slices.Contains(legacyBasemaps, text) {
		return fmt.Errorf(`%q is a basemap name that was removed in 4.32; use a style such as "arcgis/topographic"`, text)
	}
	return fmt.Errorf("%q is not a named basemap", text)
}

func checkLegacyBasemap(text string) error {
	if slices.Contains(legacyBasemaps, text) {
		return nil
	}
	return checkBasemap(text)
}
