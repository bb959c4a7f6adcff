package picture_test

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

// textsOf returns every value and text in a document, and the names of its elements.
func textsOf(t *testing.T, document []byte) (texts, elements []string) {
	t.Helper()
	for decoder := xml.NewDecoder(bytes.NewReader(document)); ; {
		switch token, err := decoder.Token(); token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
			for _, attribute := range token.Attr {
				texts = append(texts, attribute.Value)
			}
		case xml.CharData:
			texts = append(texts, string(token))
		case nil:
			if !errors.Is(err, io.EOF) {
				t.Fatalf("%v in %s", err, document)
			}
			return texts, elements
		}
	}
}

func FuzzUsersTextStaysText(f *testing.F) {
	for _, seed := range []string{`"/><script>alert(1)</script>`, "]]>&amp;\x01\xff", "M0 0A1 1 0 0 0 1e9 1z", "M0 0h1v1q", "rgb(1e9 0 0)", "{z}{x}{y}{s}", "12px"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var graphics []layers.Graphic
		for _, symbol := range []layers.Symbol{
			dot(layers.Color(text)), layers.MarkerSymbol{Path: text}, layers.PictureSymbol{URL: text}, layers.PictureSymbol{URL: "data:image/svg+xml,<svg " + text},
			layers.MarkerSymbol{Extra: props{"size": text}},
		} {
			graphics = append(graphics, layers.Graphic{Geometry: layers.LonLat(0, 0), Symbol: symbol})
		}
		m := mapOf(layers.Graphics{Graphics: graphics, Extra: props{"copyright": text}}, layers.WebTile{URLTemplate: "/{z}/{x}/{y}" + text})
		image := imageOf(m, picture.Options{Alt: text, OnSkip: func(string, error) {}})
		var file bytes.Buffer
		if errors.Join(image.WritePNG(t.Context(), io.Discard), image.WriteSVG(t.Context(), &file)) != nil {
			t.Skip("the map itself refuses it")
		}
		_, elements := textsOf(t, file.Bytes())
		for _, name := range elements {
			if !slices.Contains(strings.Fields("svg title rect g circle path image text"), name) {
				t.Errorf("the file has a %s: %s", name, &file)
			}
		}
	})
}

func TestAltAndURLsComeBackFromAnSVG(t *testing.T) {
	const text = `<a href="x">'&amp;` + "\n"
	m := mapOf(layers.Graphics{Graphics: []layers.Graphic{{Geometry: layers.LonLat(0, 0), Symbol: layers.PictureSymbol{URL: "/" + text}}}})
	var file bytes.Buffer
	if err := imageOf(m, picture.Options{Alt: text}).WriteSVG(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	if texts, _ := textsOf(t, file.Bytes()); !slices.Contains(texts, text) || !slices.Contains(texts, "/"+text) {
		t.Errorf("got %s", &file)
	}
}

func TestWhatCannotBeAPictureIsRefused(t *testing.T) {
	rows := &counted{Marshaler: collect()}
	for _, size := range [][2]int{{0, 1}, {1, -1}, {4097, 1}, {1 << 30, 1 << 30}} {
		wantError(t, picture.Image{Map: mapOf(layers.GeoJSON{Features: rows}), Width: size[0], Height: size[1]}.WritePNG(t.Context(), io.Discard), "from 1 to 4096")
	}
	if rows.calls > 0 {
		t.Error("the features were read for a size that is refused")
	}
	at := []float64{0, 0}
	for want, m := range map[string]arcgis.MapProps{
		"has no place":    {Scale: new(1e6)},
		"has no scale":    {Center: at, Zoom: new(3.0)},
		"3857 and 4326":   {Center: at, Scale: new(1e6), Props: props{"spatialReference": layers.SpatialReference{WKID: 27700}}},
		"apply padding":   {Center: at, Scale: new(1e6), Props: props{"padding": props{"left": 300}}},
		"property lods":   {Center: at, Scale: new(1e6), Props: props{"constraints": props{"lods": []props{{"level": 0}}}}},
		"is not a colour": {Center: at, Scale: new(1e6), Props: props{"background": props{"color": "url(x)"}}},
	} {
		heard := errors.New("nothing")
		options := picture.Options{OnSkip: func(_ string, why error) { heard = why }}
		wantError(t, imageOf(m, options).WritePNG(t.Context(), io.Discard), want)
		if markup, err := previewOf(t.Context(), m, options); markup != "" || err != nil {
			t.Errorf("%s: the preview is %s, %v", want, markup, err)
		}
		wantError(t, heard, want)
	}
	wantError(t, imageOf(mapOf(layers.CSV{}), picture.Options{}).WriteSVG(t.Context(), io.Discard), "layers[0]: a csv layer needs url")
	_, err := previewOf(t.Context(), mapOf(), picture.Options{Background: "red;x:y"})
	wantError(t, err, "Background")
	preview := picture.Preview(picture.Options{})
	wantError(t, preview.Render(t.Context(), io.Discard), "child of an arcgis.Map")
	wantError(t, arcgis.Scene(arcgis.SceneProps{}).Render(templ.WithChildren(t.Context(), preview), io.Discard), "child of an arcgis.Map")
}

// An endingContext is cancelled once it has been asked so often.
type endingContext struct {
	context.Context
	left, asked int
}

func (c *endingContext) Err() error {
	if c.asked++; c.asked > c.left {
		return context.Canceled
	}
	return nil
}

func TestACancelledContextStopsTheWork(t *testing.T) {
	m := mapOf(layers.GeoJSON{Data: collect(slices.Repeat([]string{feature(pointAt(0), "")}, 100)...)})
	options := picture.Options{OnSkip: func(layer string, why error) { t.Errorf("%s: %v", layer, why) }}
	for name, write := range map[string]func(context.Context, io.Writer) error{"PNG": imageOf(m, options).WritePNG, "SVG": imageOf(m, options).WriteSVG} {
		whole := &endingContext{Context: t.Context(), left: 1 << 20}
		if err := write(whole, io.Discard); err != nil || whole.asked < 100 {
			t.Fatalf("%s: asked %d times, with %v", name, whole.asked, err)
		}
		for left := range whole.asked {
			ctx, file := &endingContext{Context: t.Context(), left: left}, new(bytes.Buffer)
			if err := write(ctx, file); !errors.Is(err, context.Canceled) || file.Len() > 0 || ctx.asked > left+5 {
				t.Fatalf("%s, cancelled at step %d: went on to %d, wrote %d bytes, and gave %v", name, left, ctx.asked, file.Len(), err)
			}
		}
	}
}

func TestTheMapsBackgroundComesFirst(t *testing.T) {
	m := mapOf()
	given := paint(t, m, picture.Options{Background: "blue"}).colors(0)
	m.Props["background"] = props{"color": []int{255, 0, 0}}
	if own := paint(t, m, picture.Options{Background: "blue"}).colors(0); given != blue || own != red {
		t.Errorf("got %s, and with the map's own %s", given, own)
	}
}

func TestAHeavyLayerIsPreviewedAsAPNG(t *testing.T) {
	markup, err := previewOf(t.Context(), mapOf(layers.GeoJSON{Data: scattered(6000)}, redDot()), picture.Options{})
	if err != nil || strings.Count(markup, "data:image/png") != 1 || strings.Count(markup, "<circle") != 1 {
		t.Errorf("got %.500s, %v", markup, err)
	}
}

func TestAScaleRangeThatTheBoxDecidesIsLeftOut(t *testing.T) {
	always, sometimes := redDotAt("always", 0), redDotAt("sometimes", 1)
	always.MinScale, sometimes.MinScale = 1e8, 5e6
	var skipped []string
	m := arcgis.MapProps{Layers: []layers.Layer{always, sometimes}, Props: props{"extent": layers.Extent{XMin: -5, YMin: -5, XMax: 5, YMax: 5}}}
	markup, err := previewOf(t.Context(), m, picture.Options{OnSkip: func(layer string, _ error) { skipped = append(skipped, layer) }})
	if err != nil || strings.Count(markup, "<circle") != 1 || !slices.Equal(skipped, []string{"sometimes"}) {
		t.Errorf("left out %q of %s, %v", skipped, markup, err)
	}
}

func TestAPageWithAnImageAndAPreviewIsSound(t *testing.T) {
	m := mapOf(layers.WebTile{URLTemplate: "/{z}/{x}/{y}"}, redDot())
	page := templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return errors.Join(imageOf(m, picture.Options{}).WriteSVG(ctx, io.Discard), render.Head().Render(ctx, w),
			arcgis.Map(m).Render(templ.WithChildren(ctx, picture.Preview(picture.Options{})), w))
	})
	linttest.Component(t, page)
	var markup strings.Builder
	if err := page.Render(templ.InitializeContext(t.Context()), &markup); err != nil || !strings.Contains(markup.String(), "arcgisTempl") {
		t.Errorf("the page lacks the browser script: %v", err)
	}
}

func TestAnyPlaceAndScaleEnds(t *testing.T) {
	const world = `{"type":"Polygon","coordinates":[[[-540,-90],[540,-90],[540,90],[-540,90]]]}`
	layer := layers.GeoJSON{Data: collect(feature(world, ""), feature(pointAt(0), "")), Renderer: layers.SimpleRenderer{
		Symbol: layers.FillSymbol{Style: layers.FillDiagonalCross, Outline: &layers.Outline{Style: layers.LineDot, Width: new(1e-9)}},
	}}
	for _, center := range [][]float64{{0, 0}, {1e300, 90}, {-180, -90}} {
		for _, scale := range []float64{1e-300, 50, 1e7, 1e300} {
			m := mapOf(layers.WebTile{URLTemplate: "/{z}/{x}/{y}"}, layer)
			m.Center, m.Scale, m.Rotation, m.Props["constraints"] = center, &scale, new(1e20), props{"snapToZoom": false}
			paint(t, m, picture.Options{})
			if markup, err := previewOf(t.Context(), m, picture.Options{}); err != nil || strings.Contains(markup, "NaN ") || len(markup) > 2<<20 {
				t.Errorf("at %v and %v, got %d bytes and %v", center, scale, len(markup), err)
			}
		}
	}
}
