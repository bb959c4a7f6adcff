package picture_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

type props = map[string]any

// A degree of longitude is this many pixels on the map of mapOf.
const degree = 10

func mapOf(list ...layers.Layer) arcgis.MapProps {
	return arcgis.MapProps{
		Center: []float64{0, 0}, Scale: new(111319.49 / degree * 96 * 39.37), Layers: list,
		Props: props{"spatialReference": layers.SpatialReference{WKID: 3857}},
	}
}

func dots(c layers.Color) layers.Renderer { return layers.SimpleRenderer{Symbol: dot(c)} }

func dot(c layers.Color) layers.Symbol { return layers.MarkerSymbol{Color: c, Size: new(9.0)} }

func feature(geometry, properties string) string {
	return `{"type":"Feature","geometry":` + geometry + `,"properties":{` + properties + `}}`
}

func pointAt(longitude float64) string {
	return fmt.Sprintf(`{"type":"Point","coordinates":[%v,0]}`, longitude)
}

func collect(features ...string) json.RawMessage {
	return json.RawMessage(`{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + `]}`)
}

func redDot() layers.GeoJSON {
	return layers.GeoJSON{ID: "a", Data: collect(feature(pointAt(0), `"n":1`)), Renderer: dots("red")}
}

func imageOf(m arcgis.MapProps, options picture.Options) picture.Image {
	return picture.Image{Map: m, Width: 200, Height: 100, Options: options}
}

// A drawing is a PNG, with what was left out of it.
type drawing struct {
	image.Image
	skipped []string
}

func paint(t *testing.T, m arcgis.MapProps, options picture.Options) (d drawing) {
	t.Helper()
	options.OnSkip = func(layer string, why error) { d.skipped = append(d.skipped, layer+": "+why.Error()) }
	var file bytes.Buffer
	err := imageOf(m, options).WritePNG(t.Context(), &file)
	if err == nil {
		d.Image, err = png.Decode(&file)
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// colors returns those on the equator, in hexadecimal.
func (d drawing) colors(longitudes ...float64) string {
	var all []string
	for _, longitude := range longitudes {
		c := color.NRGBAModel.Convert(d.At(100+int(longitude*degree), 50)).(color.NRGBA)
		all = append(all, fmt.Sprintf("%02x%02x%02x", c.R, c.G, c.B))
	}
	return strings.Join(all, " ")
}

const white, red, blue = "ffffff", "ff0000", "0000ff"

func previewOf(ctx context.Context, m arcgis.MapProps, options picture.Options) (string, error) {
	var page strings.Builder
	ctx = templ.WithChildren(render.WithSDK(ctx, render.SDK{ExplicitScript: true}), picture.Preview(options))
	err := arcgis.Map(m).Render(ctx, &page)
	_, inside, _ := strings.Cut(page.String(), ">")
	return strings.TrimSuffix(inside, "</arcgis-map>"), err
}

func plainPNG(c color.Color, side int) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, image.NewPaletted(image.Rect(0, 0, side, side), color.Palette{c})) // A buffer takes everything.
	return file.Bytes()
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got the error %v, want one with %q", err, part)
	}
}
