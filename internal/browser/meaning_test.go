package browser

import (
	"fmt"
	"math"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// defineWords gives the page words(root), the texts shown in an element, shadow roots included.
const defineWords = `window.words = (root) => deep(root, ":not(style)").filter((node) => node.checkVisibility())
	.flatMap((node) => [...node.childNodes].flatMap((child) => (child.nodeType === Node.TEXT_NODE && child.data.trim()) || []))`

// wellsAt is a layer of wells on the equator, each given as its longitude and its properties.
func wellsAt(id string, renderer layers.Renderer, wells map[float64]string) layers.GeoJSON {
	var features []string
	for longitude, properties := range wells {
		features = append(features, fmt.Sprintf(`{"type": "Feature", "geometry": {"type": "Point", "coordinates": [%v, 0]}, "properties": %s}`, longitude, properties))
	}
	return layers.GeoJSON{ID: id, Renderer: renderer, Data: collect(features...)}
}

func TestBreaksWithNoMinimumDrawAndReadWell(t *testing.T) {
	wells := wellsAt("wells", layers.ClassBreaksRenderer{Field: "depth", DefaultSymbol: marker(1), Breaks: []layers.ClassBreak{
		{MaxValue: -10, Symbol: marker(10)}, {MaxValue: 0, Symbol: marker(20)}, {MaxValue: math.MaxFloat64, Symbol: marker(30)},
	}}, map[float64]string{-2: `{"depth": -50}`, 0: `{"depth": -5}`, 2: `{"depth": 5}`})
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", wells)), arcgis.Legend(arcgis.LegendProps{ID: "legend", ReferenceElement: "map"}))
			b.want(`[await pixel("map", -84), await pixel("map"), await pixel("map", 84)]`, []string{red(10), red(20), red(30)})
			b.run(defineWords)
			b.want(`[...new Set(words(el("legend")))].filter((text) => /\d/.test(text))`, []string{"> 0", "-10 - 0", "≤ -10"})
			b.wantQuiet()
		})
	}
}

func TestRelativeURLsDraw(t *testing.T) {
	// The page is at the root of its host, beside services/.
	const rest = "services/rest/services/"
	picture := layers.PictureSymbol{URL: "services/paint/110/pin.png", Width: new(30.0), Height: new(30.0)}
	samples := []sample{
		{"web-tile", 70, layers.WebTile{URLTemplate: "/services/paint/70/{z}/{x}/{y}"}},
		{"web-tile, beside the page", 71, layers.WebTile{URLTemplate: "services/paint/71/{level}/{col}?row={row}"}},
		{"web-tile, with no scheme", 72, layers.WebTile{URLTemplate: "//{subDomain}.test/services/paint/72/{z}/{x}/{y}", SubDomains: []string{"app"}}},
		{"tile", 10, layers.Tile{URL: "/" + rest + "10/MapServer"}},
		{"map-image", 20, layers.MapImage{URL: rest + "20/MapServer"}},
		{"imagery", 30, layers.Imagery{URL: rest + "30/ImageServer", Extra: props{"format": "png"}}},
		{"wms", 40, layers.WMS{URL: "services/wms"}},
		{"wmts", 50, layers.WMTS{URL: "services/wmts"}},
		{"vector-tile", 60, layers.VectorTile{URL: "./services/style.json"}},
		{"feature", 80, layers.Feature{URL: rest + "Wells/FeatureServer/0", Renderer: dots(80)}},
		{"geojson", 90, layers.GeoJSON{URL: "services/point.geojson", Renderer: dots(90)}},
		{"csv", 100, layers.CSV{URL: "services/point.csv", Delimiter: ";", LongitudeField: "east", LatitudeField: "north", Renderer: dots(100)}},
		{"picture in a renderer", 110, inline("", layers.SimpleRenderer{Symbol: picture})},
		{"in a group", 120, layers.Group{Layers: []layers.Layer{layers.WebTile{URLTemplate: "../services/paint/120/{z}/{x}/{y}"}}}},
		{"picture in a graphic", 110, drawing(layers.LonLat(0, 0), picture)},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) { checkDrawn(t, release, samples) })
	}
}

func TestNoLimitLiftsAServicesScales(t *testing.T) {
	const limited = services + "rest/services/Limited/FeatureServer/0"
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			// The layer above keeps the limits, and so lets the one beneath show.
			b := open(t, release, arcgis.Map(mapProps("map",
				layers.Feature{URL: limited, Renderer: dots(10), MinScale: layers.NoLimit, MaxScale: layers.NoLimit},
				layers.Feature{URL: limited, Renderer: dots(20)},
			)))
			b.want(`el("map").map.layers.map((layer) => layer.loaded && [layer.minScale, layer.maxScale])`, [][]int{{0, 0}, {50000, 1000}})
			b.want(`pixel("map")`, red(10))
			b.wantQuiet()
		})
	}
}

func TestEmptyResultsLoad(t *testing.T) {
	nothing := serve(text("application/json", `{"type": "FeatureCollection", "features": []}`))
	list := []layers.Layer{
		layers.Feature{Source: nil, ObjectIDField: "id", GeometryType: layers.GeometryPoint},
		layers.Feature{GeometryType: layers.GeometryPolygon},
		layers.GeoJSON{Data: nil, GeometryType: layers.GeometryPolyline},
		layers.GeoJSON{Data: []byte(`{"type": "FeatureCollection", "features": null}`), GeometryType: layers.GeometryMultipoint},
		layers.GeoJSON{URL: nothing, GeometryType: layers.GeometryPolygon},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", list...)))
			b.want(`el("map").view.layerViews.map((view) => view.layer.geometryType)`, []string{"point", "polygon", "polyline", "multipoint", "polygon"})
			b.wantQuiet()
		})
	}
}

func TestSymbolsAndPointsDrawAsWritten(t *testing.T) {
	cross := layers.MarkerSymbol{Style: layers.MarkerCross, Color: paintColor(10), Size: new(30.0), Outline: &layers.Outline{Width: new(6.0)}}
	inUTM := layers.LonLat(0, 0)
	inUTM.SpatialReference = &layers.SpatialReference{WKID: 32631}
	samples := []sample{
		{"a cross has its colour", 10, drawing(layers.LonLat(0, 0), cross)},
		{"a colour with no commas", 20, drawing(layers.LonLat(0, 0), layers.MarkerSymbol{Color: "rgb(20 0 0 / 100%)"})},
		{"degrees beside a projection", 30, drawing(inUTM, marker(30))},
		{"a source with no object id", 40, layers.Feature{Source: []layers.Graphic{{Geometry: layers.LonLat(0, 0)}}, Renderer: dots(40)}},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) { checkDrawn(t, release, samples) })
	}
}

func TestAnItemDoesNotHideOurPopupOrLabels(t *testing.T) {
	item := &layers.PortalItem{ID: quietItemID}
	own := layers.Feature{PortalItem: item, PopupTemplate: &layers.PopupTemplate{Title: "{id}"}, Labels: []layers.Label{}}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := page{sdk: render.SDK{Release: release, PortalURL: portal}, body: arcgis.Map(mapProps("map", own, layers.Feature{PortalItem: item}))}.open(t)
			b.want(`el("map").map.layers.map((layer) => layer.loaded && [layer.popupEnabled, layer.labelsVisible])`, [][]bool{{true, true}, {false, false}})
			b.wantQuiet()
		})
	}
}
