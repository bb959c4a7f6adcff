package layers_test

import (
	"encoding/json"
	"reflect"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func TestTilesAreChecked(t *testing.T) {
	const address = "/tiles/{z}/{x}/{y}"
	for want, layer := range map[string]layers.VectorTile{
		"needs sourceLayer": {Tiles: address},
		`tiles: "/tiles/{z}/{x}" needs {z}, {x} and {y}`:     {Tiles: "/tiles/{z}/{x}", SourceLayer: "a"},
		"has both tiles and a url":                           {Tiles: address, SourceLayer: "a", URL: "/style.json"},
		"has renderer, which is only for a layer with tiles": {URL: "/style.json", Renderer: layers.SimpleRenderer{}},
		"maxZoom: -1 is not":                                 {Tiles: address, SourceLayer: "a", MaxZoom: -1},
	} {
		_, err := json.Marshal(layer)
		checkError(t, err, want)
	}
	// Earlier releases rendered this.
	checkSent(t, layers.VectorTile{URL: "/a", Extra: props{"tiles": "b"}}, `{"type":"vector-tile","url":"/a","tiles":"b"}`)
	want := layers.Definition{Layers: []layers.Layer{layers.VectorTile{Tiles: address, SourceLayer: "a", IDField: "b", MaxZoom: 14, Renderer: layers.SimpleRenderer{}}}}
	if got := load(t, save(t, want)); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestABasemapHoldsLayers(t *testing.T) {
	want := layers.Basemap{Title: "Own", BaseLayers: []layers.Layer{layers.Tile{URL: "/a"}}}
	sent, err := codec.EncodeProperty(jsontree.Root("basemap"), want)
	if err != nil {
		t.Fatal(err)
	}
	checkSameJSON(t, save(t, sent), []byte(`{"title":"Own","baseLayers":[{"type":"arcgis-layer","json":{"type":"tile","url":"/a"}}]}`))
	var got layers.Basemap
	if err := json.Unmarshal(save(t, want), &got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	_, err = codec.EncodeProperty(jsontree.Root("basemap"), layers.Basemap{ReferenceLayers: []layers.Layer{layers.Tile{}}})
	checkError(t, err, "basemap.referenceLayers[0]: a tile layer needs url")
}

func TestATimeExtentIsInMilliseconds(t *testing.T) {
	checkSameJSON(t, save(t, layers.TimeExtent{End: time.Unix(2, 0)}), []byte(`{"start":null,"end":2000}`))
	_, err := json.Marshal(layers.TimeExtent{Start: time.Unix(2, 0), End: time.Unix(1, 0)})
	checkError(t, err, "before it starts")
}
