package picture_test

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"io/fs"
	"log"
	"strings"
	"testing/fstest"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

func ExampleImage() {
	ctx, w := context.Background(), new(bytes.Buffer)
	files := fstest.MapFS{"wells.geojson": {Data: []byte(`{"type":"Point","coordinates":[17.15,60.68]}`)}}
	props := arcgis.MapProps{Center: []float64{17.15, 60.68}, Scale: new(50_000.0), Layers: []layers.Layer{
		layers.GeoJSON{ID: "wells", URL: "/wells.geojson"},
		layers.GeoJSON{ID: "deep", URL: "/wells.geojson", DefinitionExpression: "depth > 50"},
	}}

	options := picture.Options{
		Open: func(_ context.Context, url string) ([]byte, error) {
			return fs.ReadFile(files, strings.TrimPrefix(url, "/"))
		},
		OnSkip: func(layer string, why error) { fmt.Printf("%s: %v\n", layer, why) },
	}
	err := picture.Image{Map: props, Width: 1200, Height: 630, Options: options}.WritePNG(ctx, w)
	if err != nil {
		log.Fatal(err)
	}

	file, err := png.Decode(w)
	fmt.Println(file.At(600, 315), err)
	// Output:
	// deep: a picture cannot apply a where clause
	// {252 146 31 255} <nil>
}
