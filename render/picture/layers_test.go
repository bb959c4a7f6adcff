package picture_test

import (
	"context"
	"encoding/json"
	"errors"
	"image/color"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

// The browser suite holds each symbol and renderer to the SDK's own drawing.

func TestWhatAMapMayHideIsLeftOutAndNamed(t *testing.T) {
	changed := func(change func(*layers.GeoJSON)) layers.Layer {
		layer := redDot()
		change(&layer)
		return layer
	}
	styled := func(renderer layers.Renderer) layers.Layer {
		return changed(func(l *layers.GeoJSON) { l.Renderer = renderer })
	}
	graphic := func(g layers.Graphic) layers.Layer { return layers.Graphics{ID: "a", Graphics: []layers.Graphic{g}} }
	marked := func(symbol layers.Symbol) layers.Layer { return styled(layers.SimpleRenderer{Symbol: symbol}) }
	other := redDot()
	other.ID = "b"
	for want, layer := range map[string]layers.Layer{
		"a where clause":         changed(func(l *layers.GeoJSON) { l.DefinitionExpression = "n = 2" }),
		"clusters":               changed(func(l *layers.GeoJSON) { l.Cluster = &layers.Cluster{} }),
		"time slider":            changed(func(l *layers.GeoJSON) { l.TimeInfo = &layers.TimeInfo{StartField: "n"} }),
		"property featureEffect": changed(func(l *layers.GeoJSON) { l.Extra = props{"featureEffect": props{"excludedEffect": "opacity(0)"}} }),
		"no Open":                layers.GeoJSON{ID: "a", URL: "/a.geojson"},
		"type heatmap":           styled(layers.HeatmapRenderer{}),
		"type rest-renderer":     styled(layers.RESTRenderer{JSON: json.RawMessage(`{"type":"simple"}`)}),
		"an Arcade expression":   styled(layers.UniqueValueRenderer{ValueExpression: "1", DefaultSymbol: dot("red")}),
		"an Arcade":              styled(layers.SimpleRenderer{Symbol: dot("red"), VisualVariables: []layers.VisualVariable{{Type: "opacity", ValueExpression: "0"}}}),
		"property field2":        styled(layers.UniqueValueRenderer{Field: "n", DefaultSymbol: dot("red"), Extra: props{"field2": "n"}}),
		"has no stops":           styled(layers.SimpleRenderer{Symbol: dot("red"), VisualVariables: []layers.VisualVariable{{Type: "size", Field: "n"}}}),
		`"rde" is not a colour`:  marked(dot("rde")),
		`"f00" is not a colour`:  marked(dot("f00")),
		"type text":              marked(layers.TextSymbol{Text: "A"}),
		"larger than 2048":       marked(layers.MarkerSymbol{Size: new(1e300)}),
		"not an SVG path":        marked(layers.MarkerSymbol{Path: `"/><script>`}),
		"not the URL of an":      marked(layers.PictureSymbol{URL: "ftp://a.test/a.png"}),
		"the REST dialect":       graphic(layers.Graphic{Geometry: layers.RESTGeometry{JSON: json.RawMessage(`{"x":0,"y":0}`)}}),
		"3857 and 4326":          graphic(layers.Graphic{Geometry: layers.Point{X: new(0.0), Y: new(0.0), SpatialReference: &layers.SpatialReference{WKID: 27700}}}),
		"a service's features":   layers.Feature{ID: "a", URL: "https://a.test/FeatureServer/0"},
		`the type "csv"`:         layers.CSV{ID: "a", URL: "/a.csv"},
		"one member at a time":   layers.Group{ID: "a", VisibilityMode: "exclusive", Layers: []layers.Layer{other, layers.Graphics{}}},
	} {
		if d := paint(t, mapOf(layer), picture.Options{}); d.colors(0) != white || len(d.skipped) != 1 || !strings.HasPrefix(d.skipped[0], "a: ") || !strings.Contains(d.skipped[0], want) {
			t.Errorf("%s: the colour is %s, and OnSkip heard %q", want, d.colors(0), d.skipped)
		}
		var written strings.Builder
		wantError(t, imageOf(mapOf(layer), picture.Options{}).WriteSVG(t.Context(), &written), want)
		if markup, err := previewOf(t.Context(), mapOf(layer, redDotAt("z", 3)), picture.Options{}); err != nil || strings.Count(markup, "<circle") > 3 || !strings.Contains(markup, `cx="29.`) || written.Len() > 0 {
			t.Errorf("%s: the image has %d bytes, and the preview is %s, %v", want, written.Len(), markup, err)
		}
	}
}

func redDotAt(id string, longitude float64) layers.GeoJSON {
	return layers.GeoJSON{ID: id, Data: collect(feature(pointAt(longitude), "")), Renderer: dots("red")}
}

func TestWhatAMapDoesHideIsNoFault(t *testing.T) {
	hidden, faded, far, near := redDotAt("a", -4), redDotAt("b", -2), redDotAt("c", 0), redDotAt("d", 2)
	hidden.Visible, hidden.DefinitionExpression, faded.Opacity, far.MinScale, near.MaxScale = new(false), "n = 1", new(0.0), 1000, 1e9
	all := redDotAt("e", 4)
	all.DefinitionExpression, all.MinScale, all.Visible = "1=1", layers.NoLimit, new(false)
	graphics := layers.Graphics{Graphics: []layers.Graphic{{Geometry: layers.LonLat(6, 0), Extra: props{"visible": false}}, {}}}
	d := paint(t, mapOf(hidden, faded, far, near, layers.Group{VisibilityMode: "inherited", Layers: []layers.Layer{all}}, graphics), picture.Options{})
	if got, want := d.colors(-4, -2, 0, 2, 4, 6), strings.Repeat(white+" ", 4)+red+" "+white; got != want || d.skipped != nil {
		t.Errorf("got %s, and OnSkip heard %q", got, d.skipped)
	}
}

// The browser script and package live are held to the same cases.
func TestAPictureTakesTheFeaturesThatTheScriptDoes(t *testing.T) {
	file, err := os.ReadFile("../../testdata/features.json")
	if err != nil {
		t.Fatal(err)
	}
	var cases map[string]map[string]json.RawMessage
	if err := json.Unmarshal(file, &cases); err != nil || len(cases["drawn"]) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for verdict, named := range cases {
		for name, text := range named {
			open := func(context.Context, string) ([]byte, error) { return collect(string(text)), nil }
			m := mapOf(layers.GeoJSON{URL: "/a"})
			m.Scale = new(3e8)
			var file strings.Builder
			err := picture.Image{Map: m, Width: 600, Height: 600, Options: picture.Options{Open: open}}.WriteSVG(t.Context(), &file)
			isDrawn := strings.Contains(file.String(), "<path") || strings.Contains(file.String(), "<circle")
			isRight := isDrawn == (verdict == "drawn") && (err != nil) == (verdict == "undrawable")
			if verdict == "refused" { // The script draws those of them that have a sound geometry.
				isRight = isDrawn || err != nil
			}
			if !isRight {
				t.Errorf("%s is %s, but drawn: %v, with the error %v", name, verdict, isDrawn, err)
			}
		}
	}
}

func TestTheRestOfAnUntidyFileIsDrawn(t *testing.T) {
	file := "\uFEFF" + string(collect(
		feature(pointAt(-2), "\"name\":\"Caf\xe9\",\"kind\":{\"Of it\":1.0}"), feature("null", ""), feature(`{"type":"Point","coordinates":["a",0]}`, ""),
		feature(`{"type":"Point","coordinates":[0,200]}`, ""),
		feature(`{"type":"Point","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"coordinates":[222639,0]}`, ""),
	))
	var asked string
	open := func(_ context.Context, url string) ([]byte, error) { asked = url; return []byte(file), nil }
	d := paint(t, mapOf(layers.GeoJSON{ID: "a", URL: "/a?b=c", Extra: props{"customParameters": props{"d": "e f"}}, Renderer: layers.UniqueValueRenderer{
		Field: "kind.Of it", Values: []layers.UniqueValue{{Value: 1, Symbol: dot("red")}}, DefaultSymbol: dot("blue"),
	}}), picture.Options{Open: open})
	if d.colors(-2, 2) != red+" "+blue || asked != "/a?b=c&d=e+f" || len(d.skipped) != 1 || !strings.Contains(d.skipped[0], "2 features, such as the feature at index 2") {
		t.Errorf("from %s came %s, and OnSkip heard %q", asked, d.colors(-2, 2), d.skipped)
	}
}

func TestRowsAreDrawnAndMarshaledOnce(t *testing.T) {
	type well struct {
		Lon float64 `geo:"lon"`
		Lat float64 `geo:"lat"`
	}
	rows := &counted{Marshaler: layers.FeaturesOf([]well{{2, 0}})}
	markup, err := previewOf(t.Context(), mapOf(layers.GeoJSON{Features: rows}), picture.Options{})
	if err != nil || !strings.Contains(markup, "<circle") || rows.calls != 1 {
		t.Errorf("after %d calls, got %s, %v", rows.calls, markup, err)
	}
	if got := paint(t, mapOf(layers.GeoJSON{Features: rows.Marshaler, Renderer: dots("red")}), picture.Options{}).colors(0, 2); got != white+" "+red {
		t.Errorf("got %s", got)
	}
}

type counted struct {
	json.Marshaler
	calls int
}

func (c *counted) MarshalJSON() ([]byte, error) {
	c.calls++
	return c.Marshaler.MarshalJSON()
}

func TestTilesComeThroughOpen(t *testing.T) {
	const service = `{"copyrightText":"A survey","tileInfo":{"rows":256,"origin":{"x":-20037508.342787},"lods":[{"level":0,"scale":591657527.59},{"level":1,"scale":295828763.8}]}}`
	osm := arcgis.MapProps{Basemap: "osm", Center: []float64{0, 0}, Zoom: new(1.0)}
	for _, c := range []struct {
		m            arcgis.MapProps
		east         error
		first, color string
		skipped      string
	}{
		{osm, nil, "https://a.tile.openstreetmap.org/1/0/0.png", blue + " " + blue, ""},
		{osm, fs.ErrNotExist, "https://a.tile.openstreetmap.org/1/0/0.png", blue + " " + white, ""},
		{osm, errors.New("busy"), "https://a.tile.openstreetmap.org/1/0/0.png", white + " " + white, "1/1/0.png: busy"},
		{mapOf(layers.WebTile{URLTemplate: "//{1-2}.a.test/{Zoom}/{x}/{y}{r}"}), nil, "//1.a.test/3/3/4", blue + " " + blue, ""},
		{mapOf(layers.WebTile{URLTemplate: "/{z}/{x}/{-y}"}), nil, "", white + " " + white, "{-y}, which cannot be filled in"},
		{mapOf(layers.Tile{URL: "/MapServer/?token=a"}), nil, "/MapServer/tile/1/0/0?token=a", blue + " " + blue, ""},
	} {
		var mu sync.Mutex
		asked := []string{}
		d := paint(t, c.m, picture.Options{Open: func(_ context.Context, url string) ([]byte, error) {
			if url == "/MapServer?token=a&f=json" {
				return []byte(service), nil
			}
			mu.Lock()
			defer mu.Unlock()
			if asked = append(asked, url); strings.Contains(url, "/1/1/") && c.east != nil {
				return nil, c.east
			}
			return plainPNG(color.RGBA{B: 255, A: 255}, 256), nil
		}})
		slices.Sort(asked)
		if append(asked, "")[0] != c.first || d.colors(-2, 2) != c.color || (d.skipped == nil) != (c.skipped == "") || !strings.Contains(strings.Join(d.skipped, ""), c.skipped) {
			t.Errorf("asked for %q, drew %s, and OnSkip heard %q", asked, d.colors(-2, 2), d.skipped)
		}
	}
	for want, open := range map[string]func(context.Context, string) ([]byte, error){
		"no Open":        nil,
		"does not exist": func(context.Context, string) ([]byte, error) { return nil, fs.ErrNotExist },
		"not a PNG":      func(context.Context, string) ([]byte, error) { return []byte("<html>"), nil },
		"a use element": func(context.Context, string) ([]byte, error) {
			return []byte(`<svg viewBox="0 0 1 1"><defs><g id="a"><use href="#a"/></g></defs><use href="#a"/></svg>`), nil
		},
		"panicked: oh": func(context.Context, string) ([]byte, error) { panic("oh") },
		"3000 × 3000":  func(context.Context, string) ([]byte, error) { return plainPNG(color.Black, 3000), nil },
	} {
		wantError(t, imageOf(osm, picture.Options{Open: open}).WritePNG(t.Context(), io.Discard), want)
	}
}

func TestEachFormatGivesCredit(t *testing.T) {
	first, second := redDotAt("a", 0), redDotAt("b", 0)
	first.Copyright, second.Copyright = `&copy; <a href="/">A survey</a>`, "And another of a name that needs more lines"
	m := mapOf(first, second)
	var file strings.Builder
	markup, err := previewOf(t.Context(), m, picture.Options{})
	if err = errors.Join(err, imageOf(m, picture.Options{}).WriteSVG(t.Context(), &file)); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(markup, ">© A survey | And another of a name") || !strings.Contains(file.String(), ">© A survey | And another of a</text>") {
		t.Errorf("got %s\nand %s", markup, &file)
	}
	ink := func(m arcgis.MapProps) (pixels int) {
		d := paint(t, m, picture.Options{})
		for i := range 200 * 30 {
			if r, _, _, _ := d.At(i%200, 70+i/200).RGBA(); r < 0x8000 {
				pixels++
			}
		}
		return pixels
	}
	shown := ink(m)
	if m.HideAttribution = true; shown < 200 || ink(m) != 0 {
		t.Errorf("the credit has %d pixels, and %d when it is hidden", shown, ink(m))
	}
}
