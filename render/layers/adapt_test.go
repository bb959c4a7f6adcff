package layers_test

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// checkSent compares what the browser gets for a layer.
func checkSent(t *testing.T, layer layers.Layer, want string) {
	t.Helper()
	tree, err := codec.EncodeLayers(jsontree.Root("layers"), []layers.Layer{layer})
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
		`{"type":"feature","objectIdField":"__OBJECTID","source":[]}`:          layers.Feature{Source: []layers.Graphic{}},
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

type props = map[string]any

func TestBreaksGetTheirBounds(t *testing.T) {
	const lowest = `"minValue":-1.7976931348623157e+308`
	for want, renderer := range map[string]layers.ClassBreaksRenderer{
		`[{` + lowest + `,"maxValue":-5,"label":"≤ -5"},{"minValue":-5,"maxValue":0},{"minValue":0,"maxValue":1.7976931348623157e+308,"label":"> 0"}]`: {
			Breaks: []layers.ClassBreak{{MaxValue: -5}, {MaxValue: 0}, {MaxValue: math.MaxFloat64}},
		},
		`[{"minValue":2,"maxValue":9},{` + lowest + `,"maxValue":2,"label":"Low"}]`: {
			Breaks: []layers.ClassBreak{{MaxValue: 9}, {MaxValue: 2, Label: "Low"}},
		},
		`[{"minValue":0,"maxValue":1},{"minValue":5,"maxValue":9}]`: {
			Breaks: []layers.ClassBreak{{MinValue: new(0.0), MaxValue: 1}, {MinValue: new(5.0), MaxValue: 9}},
		},
		`[{` + lowest + `,"maxValue":1,"label":"< 1"}],"isMaxInclusive":false`: {
			Breaks: []layers.ClassBreak{{MaxValue: 1}}, Extra: props{"isMaxInclusive": false},
		},
	} {
		renderer.Field = "n"
		checkSent(t, layers.CSV{URL: "/a", Renderer: renderer},
			`{"type":"csv","url":"/a","renderer":{"type":"class-breaks","field":"n","classBreakInfos":`+want+`}}`)
	}
}

func TestAZeroCanBeSaid(t *testing.T) {
	for want, layer := range map[string]layers.Layer{
		`{"type":"tile","url":"/a","minScale":0,"maxScale":0}`: layers.Tile{URL: "/a", MinScale: layers.NoLimit, MaxScale: layers.NoLimit},
		`{"type":"group","minScale":0,"layers":[{"type":"graphics","maxScale":0}]}`: layers.Group{
			MinScale: layers.NoLimit, Layers: []layers.Layer{layers.Graphics{MaxScale: layers.NoLimit}},
		},
		`{"type":"csv","url":"/a","featureReduction":{"type":"cluster","maxScale":0,"labelingInfo":[{"minScale":0}]}}`: layers.CSV{
			URL: "/a", Cluster: &layers.Cluster{MaxScale: layers.NoLimit, Labels: []layers.Label{{MinScale: layers.NoLimit}}},
		},
		`{"type":"feature","url":"/a","title":"","definitionExpression":"","labelingInfo":[]}`: layers.Feature{
			URL: "/a", Labels: []layers.Label{}, Extra: props{"title": "", "definitionExpression": ""},
		},
	} {
		checkSent(t, layer, want)
	}
}

func TestSymbolsAreSentAsTheSDKReadsThem(t *testing.T) {
	for want, symbol := range map[string]layers.Symbol{
		`"simple-line","color":"rgb(1, 2, 3)"`:                                 layers.LineSymbol{Color: "rgba(1,2,3)"},
		`"simple-line","color":"rgba(1, 2, 3, 0.5)"`:                           layers.LineSymbol{Color: "rgb(1 2 3 / 50%)"},
		`"simple-fill","outline":{"color":"hsla(120, 50%, 25%, 0.1)"}`:         layers.FillSymbol{Outline: &layers.Outline{Color: "hsl(120deg, 50%, 25%, .1)"}},
		`"simple-line","color":"rgb(1 2)"`:                                     layers.LineSymbol{Color: "rgb(1 2)"},
		`"simple-marker","style":"x","color":"red","outline":{"color":"red"}`:  layers.MarkerSymbol{Style: layers.MarkerX, Color: "red"},
		`"simple-marker","style":"x","color":"red","outline":{"color":"blue"}`: layers.MarkerSymbol{Style: layers.MarkerX, Color: "red", Outline: &layers.Outline{Color: "blue"}},
		`"text","haloColor":"red","haloSize":1`:                                layers.TextSymbol{HaloColor: "red"},
		`"text","haloColor":"red","haloSize":0`:                                layers.TextSymbol{HaloColor: "red", HaloSize: new(0.0)},
	} {
		checkSent(t, layers.Graphics{Graphics: []layers.Graphic{{Symbol: symbol}}}, `{"type":"graphics","graphics":[{"symbol":{"type":`+want+`}}]}`)
	}
}

func TestAttributesAreNeverAdapted(t *testing.T) {
	data := props{"type": "text", "color": "rgb(1 2 3)", "minScale": -1}
	checkSent(t, layers.Graphics{Graphics: []layers.Graphic{{Attributes: data}}},
		`{"type":"graphics","graphics":[{"attributes":{"type":"text","color":"rgb(1 2 3)","minScale":-1}}]}`)
}

func TestAdaptingLeavesTheCallersValuesAlone(t *testing.T) {
	only := props{"maxValue": 1}
	renderer := props{"type": "class-breaks", "field": "n", "classBreakInfos": []any{only}}
	if _, err := codec.EncodeLayers(jsontree.Root("layers"), []layers.Layer{layers.CSV{URL: "/a", Extra: props{"renderer": renderer}}}); err != nil || len(only) != 1 {
		t.Errorf("the break became %v, with the error %v", only, err)
	}
}
