package compose

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// A mapDefinition is what an arcgis-map says, by its attributes and its payload.
type mapDefinition struct {
	attributes  map[string]string
	props       *jsontree.Object
	layers      []*jsontree.Object // bottom first, with the basemap's
	hidesCredit bool
}

func readMap(view *emit.View, traits *release.Traits) *mapDefinition {
	m := &mapDefinition{attributes: map[string]string{}, props: object(view.Payload.Get("props"))}
	tokens := html.NewTokenizer(strings.NewReader(view.StartTag))
	tokens.Next()
	for _, attribute := range tokens.Token().Attr {
		m.attributes[attribute.Key] = attribute.Val
	}
	_, m.hidesCredit = m.attributes["hide-attribution"]

	var below, above []*jsontree.Object
	switch basemap := object(m.props.Get("basemap")); {
	case basemap != nil:
		below, above = layersIn(basemap.Get("baseLayers")), layersIn(basemap.Get("referenceLayers"))
		if basemap.Has("portalItem") || basemap.Has("style") {
			below = append(below, standIn("basemap", "basemap"))
		}
	case m.attributes["basemap"] != "":
		below = append(below, namedBasemap(m.attributes["basemap"]))
	case traits.DefaultBasemap != "" && m.attributes["item-id"] == "":
		below = append(below, namedBasemap(traits.DefaultBasemap))
	}
	if id := m.attributes["item-id"]; id != "" {
		below = append(below, standIn(id, "web map"))
	}
	m.layers = slices.Concat(below, objects(view.Payload.Get("layers")), above)
	if graphics := m.props.Get("graphics"); graphics != nil {
		m.layers = append(m.layers, jsontree.NewObject(map[string]any{"type": "graphics", "graphics": graphics}))
	}
	return m
}

// layersIn unwraps the layers in the value of a property.
func layersIn(tree any) (layers []*jsontree.Object) {
	for _, wrapper := range objects(tree) {
		if layer := object(wrapper.Get("json")); layer != nil {
			wrapper = layer
		}
		layers = append(layers, wrapper)
	}
	return layers
}

// standIn is a layer that cannot be drawn, for the tiles that a server has yet to name.
func standIn(name, kind string) *jsontree.Object {
	return jsontree.NewObject(map[string]any{"id": name, "type": kind, "tileSize": rasterTileSize})
}

// The bottom layer of these is photographs or shaded relief. That of Esri's other basemaps is vector tiles.
var rasterBasemap = regexp.MustCompile(`satellite|hybrid|imagery|topo|terrain|oceans|hillshade|relief|^(streets|gray|dark-gray|national-geographic)$`)

func namedBasemap(name string) *jsontree.Object {
	if name == "osm" {
		return jsontree.NewObject(map[string]any{
			"id": name, "type": "web-tile", "urlTemplate": "https://{s}.tile.openstreetmap.org/{z}/{x}/{y}.png", "copyright": "© OpenStreetMap contributors",
		})
	}
	layer := standIn(name, "basemap")
	if !rasterBasemap.MatchString(name) {
		layer.Set("tileSize", vectorTileSize)
	}
	return layer
}

// leaves returns layers with their members in place of groups.
func leaves(layers []*jsontree.Object) (all []*jsontree.Object) {
	for _, layer := range layers {
		if layer.Get("type") == "group" {
			all = append(all, leaves(objects(layer.Get("layers")))...)
		} else {
			all = append(all, layer)
		}
	}
	return all
}

// tileSize is that of the lowest layer of tiles, which gives a map its zoom levels. It is zero if there is none.
func (m *mapDefinition) tileSize() float64 {
	for _, layer := range leaves(m.layers) {
		switch {
		case isRaster(layer), layer.Get("type") == "wmts":
			return rasterTileSize
		case layer.Get("type") == "vector-tile":
			return vectorTileSize
		case layer.Has("tileSize"):
			return number(layer.Get("tileSize"), 0)
		}
	}
	return 0
}

// system returns the map's spatial reference, which is that of its lowest layer unless it names one.
func (m *mapDefinition) system() (system, error) {
	if named := m.props.Get("spatialReference"); named != nil {
		return systemOf(named)
	}
	for _, layer := range leaves(m.layers) {
		switch layer.Get("type") {
		case "graphics":
		case "geojson", "csv":
			return degrees, nil
		case "feature":
			if !layer.Has("source") {
				return webMercator, nil
			}
			if source := objects(layer.Get("source")); len(source) > 0 && !layer.Has("spatialReference") {
				layer = object(source[0].Get("geometry"))
			}
			return systemOf(layer.Get("spatialReference"))
		default:
			return webMercator, nil
		}
	}
	return webMercator, nil
}
