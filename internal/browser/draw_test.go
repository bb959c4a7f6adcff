package browser

import (
	"fmt"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func paintColor(shade int) layers.Color { return layers.Color("rgb(" + red(shade) + ")") }

func marker(shade int) layers.MarkerSymbol {
	return layers.MarkerSymbol{Color: paintColor(shade), Size: new(30.0)}
}

func dots(shade int) layers.Renderer { return layers.SimpleRenderer{Symbol: marker(shade)} }

func inline(id string, renderer layers.Renderer) layers.GeoJSON {
	return layers.GeoJSON{ID: id, Data: []byte(point), Renderer: renderer}
}

func drawing(geometry layers.Geometry, symbol layers.Symbol) layers.Graphics {
	return layers.Graphics{Graphics: []layers.Graphic{{Geometry: geometry, Symbol: symbol}}}
}

// A sample is a layer that draws a shade of red at the centre of a map.
type sample struct {
	name  string
	shade int
	layer layers.Layer
}

// checkDrawn shows the samples on one map, one at a time.
func checkDrawn(t *testing.T, release string, samples []sample) *tab {
	t.Helper()
	var list []layers.Layer
	for _, s := range samples {
		list = append(list, s.layer)
	}
	b := open(t, release, arcgis.Map(mapProps("map", list...)))
	b.want(`el("map").ready && el("map").map.layers.length`, len(samples))
	for i, s := range samples {
		b.run(fmt.Sprintf(`el("map").map.layers.forEach((layer, i) => layer.visible = i === %d)`, i))
		b.want(fmt.Sprintf(`pixel("map") // %s`, s.name), red(s.shade))
	}
	b.wantQuiet()
	return b
}

func TestEachKindOfLayerDraws(t *testing.T) {
	const rest = services + "rest/services/"
	samples := []sample{
		{"tile", 10, layers.Tile{URL: rest + "10/MapServer"}},
		{"map-image", 20, layers.MapImage{URL: rest + "20/MapServer", Sublayers: []layers.Sublayer{{ID: 0}}}},
		{"imagery", 30, layers.Imagery{URL: rest + "30/ImageServer", Extra: props{"format": "png"}}},
		{"wms", 40, layers.WMS{URL: services + "wms", Sublayers: []layers.WMSSublayer{{Name: "plain"}}}},
		{"wmts", 50, layers.WMTS{URL: services + "wmts", ActiveLayer: &layers.WMTSSublayer{ID: "plain"}}},
		{"vector-tile", 60, layers.VectorTile{URL: services + "style.json"}},
		{"web-tile", 70, layers.WebTile{URLTemplate: services + "paint/70/{z}/{x}/{y}"}},
		{"feature", 80, layers.Feature{URL: rest + "Wells/FeatureServer/0", Renderer: dots(80)}},
		{"feature", 90, layers.Feature{
			Source:        []layers.Graphic{{Geometry: layers.LonLat(0, 0), Attributes: props{"id": 1}}},
			ObjectIDField: "id", Fields: []layers.Field{{Name: "id", Type: "oid"}}, Renderer: dots(90),
		}},
		{"geojson", 100, layers.GeoJSON{URL: "/services/point.geojson", Renderer: dots(100)}},
		{"geojson", 110, inline("", dots(110))},
		{"geojson", 120, layers.CSV{URL: "/services/point.csv", Delimiter: ";", LongitudeField: "east", LatitudeField: "north", Renderer: dots(120)}},
		{"graphics", 130, drawing(layers.LonLat(0, 0), marker(130))},
		{"group", 150, layers.Group{Layers: []layers.Layer{inline("", dots(140)), inline("", dots(150))}}},
	}
	var types []string
	for _, s := range samples {
		types = append(types, s.name)
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			checkDrawn(t, release, samples).want(`el("map").map.layers.map((layer) => layer.type)`, types)
		})
	}
}

func TestRenderersSymbolsAndGeometriesDraw(t *testing.T) {
	ring := [][][]float64{{{-1, -1}, {-1, 1}, {1, 1}, {1, -1}, {-1, -1}}}
	restMarker := func(shade int) string {
		return fmt.Sprintf(`{"type": "esriSMS", "style": "esriSMSCircle", "size": 30, "color": [%s, 255]}`, red(shade))
	}
	samples := []sample{
		{"unique values", 10, inline("", layers.UniqueValueRenderer{Field: "depth", DefaultSymbol: marker(1), Values: []layers.UniqueValue{
			{Value: 6, Symbol: marker(2)}, {Value: 7, Symbol: marker(10)},
		}})},
		{"class breaks", 20, inline("", layers.ClassBreaksRenderer{Field: "depth", Breaks: []layers.ClassBreak{
			{MinValue: new(0.0), MaxValue: 5, Symbol: marker(1)}, {MaxValue: 10, Symbol: marker(20)},
		}})},
		{"heatmap", 30, inline("", layers.HeatmapRenderer{Radius: 30, MaxDensity: 0.00001, ColorStops: []layers.ColorStop{
			{Ratio: 0, Color: "rgba(0, 0, 0, 0)"}, {Ratio: 0.1, Color: paintColor(30)}, {Ratio: 1, Color: paintColor(30)},
		}})},
		{"visual variable in Arcade", 40, inline("", layers.SimpleRenderer{Symbol: marker(1), VisualVariables: []layers.VisualVariable{{
			Type: "color", ValueExpression: "$feature.depth * 2", Stops: []layers.Stop{{Value: 0, Color: "blue"}, {Value: 10, Color: paintColor(40)}},
		}}})},
		{"line", 50, drawing(layers.Polyline{Paths: [][][]float64{{{-1, 0}, {1, 0}}}}, layers.LineSymbol{Color: paintColor(50), Width: new(9.0)})},
		{"fill", 60, drawing(layers.Polygon{Rings: ring}, layers.FillSymbol{Color: paintColor(60), Outline: &layers.Outline{Style: layers.LineDot}})},
		{"extent", 70, drawing(layers.Extent{XMin: -1, YMin: -1, XMax: 1, YMax: 1}, layers.FillSymbol{Color: paintColor(70)})},
		{"multipoint", 80, drawing(layers.Multipoint{Points: [][]float64{{3, 3}, {0, 0}}}, marker(80))},
		{"picture", 90, drawing(layers.LonLat(0, 0), layers.PictureSymbol{URL: services + "paint/90/pin.png", Width: new(30.0), Height: new(30.0)})},
		{"REST renderer", 100, inline("", layers.RESTRenderer{JSON: []byte(`{"type": "simple", "symbol": ` + restMarker(100) + `}`)})},
		{"REST symbol and geometry", 110, drawing(
			layers.RESTGeometry{JSON: []byte(`{"x": 0, "y": 0, "spatialReference": {"wkid": 4326}}`)},
			layers.RESTSymbol{JSON: []byte(restMarker(110))},
		)},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) { checkDrawn(t, release, samples) })
	}
}
