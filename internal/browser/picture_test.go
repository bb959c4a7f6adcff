package browser

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

// cell is the middle of a square in a grid of seven by five, on the map of mapProps.
func cell(i int) (longitude, latitude float64) { return float64(i%7-3) * 2, float64(2-i/7) * 2 }

func graphicsInCells(shape func(x, y float64) layers.Geometry, symbols ...layers.Symbol) layers.Layer {
	var list []layers.Graphic
	for i, symbol := range symbols {
		list = append(list, layers.Graphic{Geometry: shape(cell(i)), Symbol: symbol})
	}
	return layers.Graphics{Graphics: list}
}

func aPoint(x, y float64) layers.Geometry { return layers.LonLat(x, y) }

func aLine(x, y float64) layers.Geometry {
	return layers.Polyline{Paths: [][][]float64{{{x - .8, y - .7}, {x - .2, y + .7}, {x + .8, y - .4}}}}
}

func anArea(x, y float64) layers.Geometry {
	ring := func(r float64) [][]float64 {
		return [][]float64{{x - r, y - r}, {x - r, y + r}, {x + r, y + r*.7}, {x + r, y - r}, {x - r, y - r}}
	}
	hole := ring(.25)
	slices.Reverse(hole)
	return layers.Polygon{Rings: [][][]float64{ring(.85), hole}}
}

// shapesInCells is GeoJSON with a feature for each value of the property v. The kinds of shape take turns.
func shapesInCells(kinds string, values ...string) json.RawMessage {
	var features []string
	for i, value := range values {
		x, y := cell(i)
		geometry := map[byte]string{
			'p': fmt.Sprintf(`{"type": "Point", "coordinates": [%v, %v]}`, x, y),
			'm': fmt.Sprintf(`{"type": "MultiPoint", "coordinates": [[%v, %v], [%v, %v]]}`, x-.4, y, x+.4, y),
			'l': fmt.Sprintf(`{"type": "LineString", "coordinates": [[%v, %v], [%v, %v], [%v, %v]]}`, x-.8, y-.6, x, y+.6, x+.8, y-.3),
			'a': fmt.Sprintf(`{"type": "Polygon", "coordinates": [[[%[1]v, %[2]v], [%[3]v, %[2]v], [%[3]v, %[4]v], [%[1]v, %[2]v]]]}`, x-.8, y-.8, x+.8, y+.8),
		}[kinds[i%len(kinds)]]
		features = append(features, shaped(strconv.Itoa(i), geometry, `"v": `+value+`, "by": 2`))
	}
	return collect(features...)
}

func checkers(side int, shade uint8) []byte {
	drawn := image.NewRGBA(image.Rect(0, 0, side, side))
	for i, c := range []color.RGBA{{200, shade, 0, 255}, {0, 120, shade, 255}, {shade, 0, 200, 255}, {40, 40, 40, 255}} {
		corner := image.Pt(i%2, i/2).Mul(side / 2)
		draw.Draw(drawn, image.Rectangle{corner, corner.Add(image.Pt(side/2, side/2))}, image.NewUniform(c), image.Point{}, draw.Src)
	}
	var file bytes.Buffer
	_ = png.Encode(&file, drawn) // A buffer takes everything.
	return file.Bytes()
}

// checkeredTiles differ by their place, and count their requests.
func checkeredTiles() (layers.WebTile, *atomic.Int32) {
	path, requests := "/"+rand.Text()+"/{z}/{x}/{y}", new(atomic.Int32)
	web.HandleFunc("app.test"+path, func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		number := func(name string) int { n, _ := strconv.Atoi(r.PathValue(name)); return n }
		w.Header().Set("Cache-Control", "max-age=600")
		text("image/png", string(checkers(256, uint8(number("x")*70+number("y")*110+number("z")*90))))(w, r)
	})
	return layers.WebTile{URLTemplate: path}, requests
}

func disc(c layers.Color, size float64) layers.MarkerSymbol {
	return layers.MarkerSymbol{Color: c, Size: &size}
}

func symbolCases() map[string][]layers.Layer {
	edge := &layers.Outline{Color: "navy", Width: new(3.0)}
	markers := []layers.Symbol{nil, layers.MarkerSymbol{}, disc("transparent", 30), disc("hsl(200 80% 40% / 50%)", 30)}
	for _, style := range []layers.MarkerStyle{"circle", "square", "diamond", "triangle", "cross", "x"} {
		markers = append(markers,
			layers.MarkerSymbol{Style: style, Color: "tomato", Size: new(36.0), Outline: edge},
			layers.MarkerSymbol{Style: style, Color: "#0a0", Size: new(14.0)},
			layers.MarkerSymbol{Style: style, Color: "gold", Size: new(20.0), Angle: 30, XOffset: 10, YOffset: 5})
	}
	for _, path := range []string{"M8 0 L15 18 L8 14 L1 18 Z", "m0 0h30v10h-30z", "M12 2C8 2 5 5 5 9c0 5 7 13 7 13s7-8 7-13a7 7 0 0 0-7-7z"} {
		markers = append(markers, layers.MarkerSymbol{Path: path, Color: "purple", Size: new(36.0)})
	}
	var indexes []string
	byIndex := layers.UniqueValueRenderer{Field: "v"}
	for i, symbol := range markers[1:] {
		indexes, byIndex.Values = append(indexes, strconv.Itoa(i)), append(byIndex.Values, layers.UniqueValue{Value: i, Symbol: symbol})
	}
	icon := serve(text("image/png", string(checkers(64, 90))))
	vector := `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 10 10"><path d="M0 0H10L5 10Z" fill="teal"/></svg>`
	lines := []layers.Symbol{nil, layers.LineSymbol{}, layers.LineSymbol{Color: "rgb(200 0 0 / 50%)", Width: new(9.0)}, layers.LineSymbol{Style: "none"}, layers.LineSymbol{Width: new(2.0)}}
	var dashes []layers.Symbol
	hatches := layers.UniqueValueRenderer{Field: "v"}
	for style := range strings.FieldsSeq("dash dash-dot dot long-dash long-dash-dot long-dash-dot-dot short-dash short-dash-dot short-dash-dot-dot short-dot") {
		dashes = append(dashes, layers.LineSymbol{Style: layers.LineStyle(style), Color: "blue", Width: new(3.0)}, layers.LineSymbol{Style: layers.LineStyle(style), Width: new(1.5)})
	}
	for i, style := range strings.Fields("horizontal vertical cross forward-diagonal backward-diagonal diagonal-cross") {
		hatches.Values = append(hatches.Values, layers.UniqueValue{Value: i, Symbol: layers.FillSymbol{Style: layers.FillStyle(style), Color: "crimson"}})
	}
	return map[string][]layers.Layer{
		"markers":             {graphicsInCells(aPoint, markers...)},
		"markers of features": {layers.GeoJSON{Data: shapesInCells("p", indexes...), Renderer: byIndex}},
		"pictures": {graphicsInCells(aPoint, layers.PictureSymbol{URL: icon}, layers.PictureSymbol{URL: icon, Width: new(48.0), Height: new(24.0)},
			layers.PictureSymbol{URL: icon, Width: new(30.0), Height: new(30.0), Angle: 40, YOffset: 12}, layers.PictureSymbol{URL: vector, Width: new(36.0), Height: new(36.0)})},
		"lines":   {graphicsInCells(aLine, lines...)},
		"dashes":  {graphicsInCells(aLine, dashes...)},
		"hatches": {layers.GeoJSON{Data: shapesInCells("a", strings.Fields("0 1 2 3 4 5 5 4 3 2 1 0")...), Renderer: hatches}},
		"fills": {graphicsInCells(anArea, nil, layers.FillSymbol{}, layers.FillSymbol{Color: "#0079c180", Outline: edge}, layers.FillSymbol{Style: "none", Outline: edge},
			layers.LineSymbol{Color: "red", Width: new(2.0)}, layers.FillSymbol{Color: "teal", Outline: &layers.Outline{Width: new(0.0)}})},
	}
}

func rendererCases() map[string][]layers.Layer {
	numbers := strings.Fields("-5 0 10 20 25 30 40 50 60 70 80 90 100 150 null 10 50 90 0 null 35")
	untidy := []string{`"a"`, `"A"`, `1`, `"1"`, `1.0`, `"1.0"`, `true`, `null`, `""`, `"12.50"`, `30`, `" 7 "`, `"x"`, `false`}
	data := func(kinds string, values []string, renderer layers.Renderer) []layers.Layer {
		return []layers.Layer{layers.GeoJSON{Data: shapesInCells(kinds, values...), Renderer: renderer}}
	}
	unique := layers.UniqueValueRenderer{Field: "V", Values: []layers.UniqueValue{
		{Value: "a", Symbol: disc("red", 30)}, {Value: 1, Symbol: disc("blue", 30)}, {Value: false, Symbol: disc("green", 30)},
	}}
	withDefault := unique
	withDefault.DefaultSymbol = disc("black", 15)
	breaks := layers.ClassBreaksRenderer{Field: "v", Breaks: []layers.ClassBreak{
		{MaxValue: 50, Symbol: disc("blue", 30)}, {MinValue: new(0.0), MaxValue: 20, Symbol: disc("red", 30)}, {MinValue: new(70.0), MaxValue: 100, Symbol: disc("green", 30)},
	}}
	normalized := breaks
	normalized.NormalizationField, normalized.DefaultSymbol = "by", disc("black", 15)
	ramps := []layers.VisualVariable{
		{Type: "color", Field: "v", Stops: []layers.Stop{{Value: 0, Color: "blue"}, {Value: 50, Color: "red"}, {Value: 100, Color: "green"}}},
		{Type: "size", Field: "v", Stops: []layers.Stop{{Value: 0, Size: new(6.0)}, {Value: 100, Size: new(36.0)}}},
	}
	fading := []layers.VisualVariable{
		{Type: "opacity", Field: "v", Stops: []layers.Stop{{Value: 0, Opacity: new(0.2)}, {Value: 100, Opacity: new(1.0)}}},
		{Type: "rotation", Field: "v"},
	}
	ramped := func(kinds string, symbol layers.Symbol, variables []layers.VisualVariable) []layers.Layer {
		return data(kinds, numbers, layers.SimpleRenderer{Symbol: symbol, VisualVariables: variables})
	}
	big := func(c layers.Color, size float64) layers.GeoJSON {
		return layers.GeoJSON{Data: shapesInCells("p", numbers[:10]...), Renderer: layers.SimpleRenderer{Symbol: disc(c, size)}}
	}
	faint, hidden, tooFar, ordered := big("blue", 80), big("red", 90), big("red", 90), big("", 90)
	faint.Opacity, hidden.Visible, tooFar.MinScale = new(0.5), new(false), 5e6
	ordered.Renderer, ordered.Extra = layers.SimpleRenderer{Symbol: disc("", 90), VisualVariables: ramps[:1]}, props{"orderBy": []props{{"field": "v", "order": "ascending"}}}
	var source []layers.Graphic
	for i, value := range []any{"a", 1, "b"} {
		source = append(source, layers.Graphic{Geometry: aPoint(cell(i)), Attributes: props{"v": value}})
	}
	return map[string][]layers.Layer{
		"no renderer":          data("plam", numbers, nil),
		"mixed shapes":         data("plam", numbers, layers.SimpleRenderer{Symbol: layers.FillSymbol{Color: "teal"}}),
		"unique values":        data("p", untidy, unique),
		"unique booleans":      data("p", strings.Fields("true false null"), withDefault),
		"class breaks":         data("p", numbers, breaks),
		"untidy class breaks":  data("p", untidy, normalized),
		"ramps of markers":     ramped("p", disc("black", 20), ramps),
		"untidy ramps":         data("p", untidy, layers.SimpleRenderer{Symbol: disc("black", 20), VisualVariables: ramps}),
		"ramps of lines":       ramped("l", layers.LineSymbol{Width: new(4.0)}, ramps),
		"ramps of fills":       ramped("a", layers.FillSymbol{Color: "black"}, []layers.VisualVariable{ramps[0], fading[0]}),
		"ramps of crosses":     ramped("p", layers.MarkerSymbol{Style: "cross", Outline: &layers.Outline{Width: new(4.0)}, YOffset: 8}, ramps),
		"ramps of pictures":    ramped("p", layers.PictureSymbol{URL: serve(text("image/png", string(checkers(64, 90)))), Width: new(30.0), Height: new(15.0)}, append(ramps[1:], fading...)),
		"opacity and rotation": ramped("p", layers.MarkerSymbol{Style: "triangle", Color: "navy", Size: new(30.0), YOffset: 10}, fading),
		"markers on areas":     ramped("a", disc("black", 20), ramps),
		"areas that overlap": {layers.GeoJSON{Data: collect(shaped("1", square(0), ""), shaped("2", square(.7), ""), shaped("3", square(-1.1), "")),
			Renderer: layers.SimpleRenderer{Symbol: layers.FillSymbol{Color: "gold", Outline: &layers.Outline{Width: new(5.0)}}}}},
		"dashed outlines": data("a", numbers, layers.SimpleRenderer{Symbol: layers.FillSymbol{Color: "gold", Outline: &layers.Outline{Width: new(2.0), Style: "dash"}}}),
		"order":           {ordered},
		"a source":        {layers.Feature{Source: source, Renderer: unique}},
		"styled graphics": {layers.Graphics{Graphics: source, Renderer: withDefault}},
		"groups":          {layers.Group{Opacity: new(0.7), Layers: []layers.Layer{big("green", 40), faint, hidden, tooFar}}},
	}
}

func placeCases() map[string]arcgis.MapProps {
	tiles, _ := checkeredTiles()
	tiles.Opacity = new(0.4)
	shapes := layers.GeoJSON{Data: shapesInCells("pla", slices.Repeat([]string{"0"}, 35)...), Renderer: layers.SimpleRenderer{Symbol: disc("navy", 14)}}
	empty := newTileServer().layer(nil)
	extent := layers.Extent{XMin: -7, YMin: -3, XMax: 6, YMax: 4}
	mercator := layers.SpatialReference{WKID: 3857}
	var many []string
	for i := range 6000 {
		many = append(many, shaped(strconv.Itoa(i), fmt.Sprintf(`{"type": "Point", "coordinates": [%v, %v]}`, float64(i%100)*.2-10, float64(i/100)*.2-6), ""))
	}
	var specks []string
	for i := range 35 {
		x, y := cell(i)
		corners := fmt.Sprintf(`[[%[1]v, %[2]v], [%[3]v, %[2]v], [%[3]v, %[4]v], [%[1]v, %[2]v]]`, x, y, x+float64(i+1)/1000, y+float64(i+1)/1000)
		specks = append(specks, shaped(strconv.Itoa(i), []string{`{"type": "Polygon", "coordinates": [` + corners + `]}`, `{"type": "LineString", "coordinates": ` + corners + `}`}[i%2], ""))
	}
	arrows := func(variables []layers.VisualVariable) layers.Layer {
		return layers.GeoJSON{Data: shapesInCells("p", slices.Repeat([]string{"0"}, 35)...), Renderer: layers.SimpleRenderer{
			Symbol: layers.MarkerSymbol{Style: "triangle", Color: "navy", Size: new(30.0), YOffset: 10}, VisualVariables: variables,
		}}
	}
	pacific := layers.GeoJSON{Data: collect(spot("1", -178, ""), spot("2", 176, ""), shaped("3", square(180), "")), Renderer: shapes.Renderer}
	at := []float64{1, 1}
	with := func(list ...layers.Layer) []layers.Layer { return list }
	return map[string]arcgis.MapProps{
		"degrees":               {Center: []float64{1, 2}, Scale: new(1e7), Layers: with(shapes)},
		"a scale that snaps":    {Center: at, Scale: new(5e6), Layers: with(tiles, shapes)},
		"a scale that does not": {Center: at, Scale: new(8e6), Layers: with(tiles, shapes), Props: props{"constraints": props{"snapToZoom": false}}},
		"a zoom":                {Center: at, Zoom: new(6.0), Layers: with(shapes), Props: props{"basemap": layers.Basemap{BaseLayers: with(tiles)}}},
		"a zoom and a scale":    {Center: at, Zoom: new(6.0), Scale: new(3e7), Layers: with(tiles, shapes)},
		"a zoom of vectors":     {Center: at, Zoom: new(5.0), Layers: with(empty, shapes)},
		"an extent":             {Layers: with(shapes), Props: props{"extent": extent, "spatialReference": mercator}},
		"an extent that snaps":  {Layers: with(tiles, shapes), Props: props{"extent": extent}},
		"a limited extent":      {Layers: with(shapes), Props: props{"extent": extent, "spatialReference": mercator, "constraints": props{"minScale": 6e6}}},
		"a source in metres": {Center: at, Scale: new(1e7), Layers: with(layers.Feature{Renderer: shapes.Renderer, Source: []layers.Graphic{
			{Geometry: layers.Point{X: new(1e5), Y: new(5e5), SpatialReference: &mercator}}, {Geometry: layers.Point{X: new(-4e5), Y: new(-3e5), SpatialReference: &mercator}},
		}})},
		"a viewpoint":     {Layers: with(tiles, shapes), Props: props{"viewpoint": props{"targetGeometry": layers.LonLat(1, 1), "scale": 9e6, "rotation": 15}}},
		"a street":        {Center: []float64{-0.0002, 0}, Scale: new(400.0), Layers: with(shapes), Props: props{"spatialReference": mercator}},
		"a rotation":      {Center: at, Zoom: new(6.0), Rotation: new(30.0), Layers: with(tiles, shapes)},
		"turned markers":  {Center: at, Zoom: new(6.0), Rotation: new(30.0), Layers: with(empty, arrows(nil))},
		"turned headings": {Center: at, Zoom: new(6.0), Rotation: new(30.0), Layers: with(empty, arrows([]layers.VisualVariable{{Type: "rotation", Field: "by"}}))},
		"turned angles":   {Center: at, Zoom: new(6.0), Rotation: new(30.0), Layers: with(empty, arrows([]layers.VisualVariable{{Type: "rotation", Field: "by", Extra: props{"rotationType": "arithmetic"}}}))},
		"shapes below a pixel": {Center: at, Scale: new(1e7), Props: props{"spatialReference": mercator}, Layers: with(layers.GeoJSON{Data: collect(specks...),
			Renderer: layers.SimpleRenderer{Symbol: layers.FillSymbol{Color: "navy", Outline: &layers.Outline{Width: new(4.0)}}}})},
		"the date line": {Center: []float64{179, 0}, Zoom: new(6.0), Layers: with(tiles, pacific)},
		"a URL":         mapProps("", layers.GeoJSON{URL: serve(text("application/json", string(shapes.Data))), Renderer: shapes.Renderer}),
		"many points":   mapProps("", layers.GeoJSON{Data: collect(many...), Renderer: layers.SimpleRenderer{Symbol: disc("orange", 4)}}),
	}
}

// wholeWindow makes a page's map as large as the window.
var wholeWindow = trusted(`<style nonce="NONCE">body { margin: 0; overflow: hidden } arcgis-map, #stage { height: 100vh }</style>`)

func TestPicturesAreLikeTheSDKsDrawing(t *testing.T) {
	cases := placeCases()
	for _, each := range []map[string][]layers.Layer{symbolCases(), rendererCases()} {
		for name, list := range each {
			cases[name] = mapProps("", list...)
		}
	}
	paper := color.RGBA{255, 255, 240, 255}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			sdk := render.SDK{Release: release, ExplicitScript: true}
			b := page{sdk: sdk, body: templ.Join(wholeWindow, onStage(templ.NopComponent))}.open(t)
			b.do(chromedp.EmulateViewport(windowWidth, windowHeight))
			for _, name := range slices.Sorted(maps.Keys(cases)) {
				t.Run(name, func(t *testing.T) {
					b := &tab{t: t, ctx: b.ctx}
					p := cases[name]
					p.ID, p.Props = "map", props{"background": props{"color": "ivory"}}
					maps.Copy(p.Props, cases[name].Props)
					options := picture.Options{Open: openOnTheWeb, OnSkip: func(layer string, why error) {
						if layer != "assets" {
							t.Errorf("%s is left out: %v", layer, why)
						}
					}}
					var file bytes.Buffer
					if err := (picture.Image{Map: p, Width: windowWidth, Height: windowHeight, Options: options}).WritePNG(render.WithSDK(t.Context(), sdk), &file); err != nil {
						t.Fatal(err)
					}
					b.run(`el("stage").innerHTML = ` + jsonText(t, renderText(t, sdk, "", with(arcgis.Map(p), picture.Preview(options)))))
					b.want(`el("map").getAttribute("arcgis-templ-state")`, "drawn")
					live := b.drawing()
					b.run(`const preview = el("map").querySelector("[data-arcgis-templ-shown]");
						preview.removeAttribute("data-arcgis-templ");
						el("stage").replaceChildren(preview);
						await Promise.allSettled([...preview.querySelectorAll("img")].map((image) => (image.loading = "eager", image.decode())));
						await Promise.all([...preview.querySelectorAll("image")].map((image) => image.decode()))`)
					b.keep("live", live)
					for format, drawn := range map[string]image.Image{"preview": b.photo(), "PNG": b.decodePNG(file.Bytes())} {
						b.keep(format, drawn)
						share, painted := unlikeness(live, drawn, image.NewUniform(paper))
						t.Logf("%s: %.1f%% of %d", format, 100*share, painted)
						if share > 0.03 || painted < 500 {
							t.Errorf("in the %s, %.1f%% of %d painted pixels have no like one in the SDK's drawing", format, 100*share, painted)
						}
					}
				})
			}
			b.wantQuiet()
		})
	}
}
