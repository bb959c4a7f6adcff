package layers_test

import (
	"encoding/json"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// checkSent compares what the browser gets for a layer.
func checkSent(t *testing.T, layer layers.Layer, want string) {
	t.Helper()
	tree, err := codec.EncodeLayers(codec.Root("layers"), []layers.Layer{layer})
	if err != nil {
		t.Fatal(err)
	}
	checkSameJSON(t, save(t, tree), []byte("["+want+"]"))
}

func TestAnEmptyResultIsALayerWithNoFeatures(t *testing.T) {
	const none = `"data":{"type":"FeatureCollection","features":[]}`
	for want, layer := range map[string]layers.Layer{
		`{"type":"feature","objectIdField":"n","source":[]}`:                   layers.Feature{ObjectIDField: "n", Source: nil},
		`{"type":"feature","fields":[{"name":"n","type":"oid"}],"source":[]}`:  layers.Feature{Fields: []layers.Field{{Name: "n", Type: "oid"}}},
		`{"type":"feature","source":[]}`:                                       layers.Feature{Source: []layers.Graphic{}},
		`{"type":"feature","objectIdField":"n","url":"/a"}`:                    layers.Feature{ObjectIDField: "n", URL: "/a"},
		`{"type":"geojson","id":"a",` + none + `}`:                             layers.GeoJSON{ID: "a", Data: nil},
		`{"type":"group","layers":[{"type":"geojson","id":"a",` + none + `}]}`: layers.Group{Layers: []layers.Layer{layers.GeoJSON{ID: "a"}}},
	} {
		checkSent(t, layer, want)
	}
}

func TestAnEmptyResultIsSavedAsItIs(t *testing.T) {
	saved := []byte(`{"version":1,"layers":[{"type":"feature","objectIdField":"n"},{"type":"geojson","id":"a","data":null}]}`)
	checkSameJSON(t, save(t, load(t, saved)), saved)
}

func TestAForgottenURLIsStillAnError(t *testing.T) {
	_, err := json.Marshal(layers.Feature{ID: "a", Title: "A"})
	checkError(t, err, "a feature layer needs url or portalItem or source")
	_, err = json.Marshal(layers.GeoJSON{Title: "A"})
	checkError(t, err, "a geojson layer needs url or data")
}
