package recipes

import (
	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

var wellLayer = layers.GeoJSON{ID: "wells", Title: "Wells", URL: "/wells.geojson", Renderer: allBlue}

var allBlue = layers.SimpleRenderer{Symbol: dot("blue")}

func dot(color layers.Color) layers.Symbol {
	return layers.MarkerSymbol{Color: color, Size: new(14.0)}
}

// townMap shows one layer, and has these bindings.
func townMap(layer layers.Layer, bindings ...render.Binding) templ.Component {
	return arcgis.Map(arcgis.MapProps{
		ID:            "map",
		Center:        []float64{17.15, 60.68},
		Scale:         new(100_000.0),
		Layers:        []layers.Layer{layer},
		Bind:          bindings,
		PopupDisabled: true, // Only the server opens a popup.
		Props:         map[string]any{"spatialReference": layers.SpatialReference{WKID: 3857}},
	})
}
