package layers_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

const csv = `"type":"csv","url":"/a.csv"`

var badLayers = []struct{ layers, want string }{
	{`{"type":"graphics"},{"type":"geojsn"}`, `layers[1]: unknown layer type "geojsn"; use one of csv, feature`},
	{`{"type":"group","layers":[{"url":"/a"}]}`, `layers[0].layers[0]: the layer has no type`},
	{`null`, `layers[0]: is null, but must be an object`},
	{`{"type":"csv"}`, `layers[0]: a csv layer needs url or portalItem`},
	{`{"type":"geojson","url":"/a","data":{}}`, `layers[0]: has both url and data`},
	{`{"type":"geojson","data":[]}`, `layers[0].data: is not a JSON object`},
	{`{"type":"graphics","id":"a"},{"type":"group","layers":[{"type":"graphics","id":"a"}]}`, `layers[1].layers[0]: has the id "a", as layers[0] has`},
	{`{"type":"group","visibilityMode":"one"}`, `layers[0].visibilityMode: "one" is not one of`},
	{`{` + csv + `,"opacity":50}`, `layers[0].opacity: 50 is not between 0 and 1`},
	{`{` + csv + `,"title":7}`, `layers[0].title: is a number, but must be a string`},
	{`{` + csv + `,"renderer":{"field":"a"}}`, `layers[0].renderer: the renderer has no type`},
	{`{` + csv + `,"renderer":"simple"}`, `layers[0].renderer: is a string, but must be an object`},
	{`{` + csv + `,"renderer":{"type":"unique-value"}}`, `layers[0].renderer: a unique-value renderer needs field or valueExpression`},
	{`{` + csv + `,"renderer":{"type":"classBreaks"}}`, `wrap it as {"type": "rest-renderer", "json": ...}`},
	{`{` + csv + `,"renderer":{"type":"simple","symbol":{"type":"esriSMS"}}}`, `layers[0].renderer.symbol: unknown symbol type "esriSMS"; if it is in the REST`},
	{`{` + csv + `,"renderer":{"type":"rest-renderer","json":{}}}`, `layers[0].renderer.json: the renderer has no type`},
	{`{` + csv + `,"renderer":{"type":"simple","visualVariables":[{"field":"a"}]}}`, `layers[0].renderer.visualVariables[0]: has no type`},
	{`{` + csv + `,"renderer":{"type":"class-breaks","field":"a","classBreakInfos":[{}]}}`, `classBreakInfos[0]: has no "maxValue"`},
	{`{` + csv + `,"featureReduction":{"type":"cluster","renderer":{}}}`, `layers[0].featureReduction.renderer: the renderer has no type`},
	{`{` + csv + `,"labelingInfo":[{"symbol":{"type":"simple-fill","outline":{"style":"wavy"}}}]}`, `symbol.outline.style: "wavy" is not one of`},
	{`{"type":"graphics","graphics":[{"geometry":{"x":1,"y":2}}]}`, `geometry: the geometry has no type; if it is in the REST`},
	{`{"type":"graphics","graphics":[{"geometry":{"type":"point","x":1}}]}`, `geometry: a point needs longitude and latitude, or x and y`},
	{`{` + csv + `,"__proto__":{}}`, `layers[0]: "__proto__" cannot be the name of a property`},
	{`{` + csv + `,"parent.title":"a"}`, `layers[0]: "parent.title" cannot be the name of a property`},
	{`{` + csv + `,"style":{"constructor.prototype.a":1}}`, `layers[0].style: "constructor.prototype.a" cannot be`},
	{`{` + csv + `,"renderer":{"type":"rest-renderer","json":{"type":"simple","a":[{"constructor":1}]}}}`, `json.a[0]: "constructor" cannot be`},
	{strings.Repeat(`{"type":"group","layers":[`, 200) + strings.Repeat(`]}`, 200), `is nested more than 100 deep`},
}

func checkError(t *testing.T, err error, want string) {
	t.Helper()
	if !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got the error: %v\nwant it to hold: %s", err, want)
	}
}

func TestLoadingGivesThePathOfAFault(t *testing.T) {
	for _, c := range badLayers {
		checkError(t, json.Unmarshal([]byte(`{"version":1,"layers":[`+c.layers+`]}`), new(layers.Definition)), c.want)
	}
}

func TestLoadingChecksTheEnvelope(t *testing.T) {
	for document, want := range map[string]string{
		`[]`:                          `must be a JSON object`,
		`{"layers":[]}`:               `has no version`,
		`{"version":2,"layers":[]}`:   `has version 2, and this package reads version 1`,
		`{"version":1}`:               `has no "layers"`,
		`{"version":1,"layers":null}`: `has no "layers"`,
		`{"version":1,"layers":{}}`:   `layers: is an object, but must be a list`,
	} {
		checkError(t, json.Unmarshal([]byte(document), new(layers.Definition)), want)
	}
}

func TestSavingGivesThePathOfAFault(t *testing.T) {
	type extra = map[string]any
	loop := extra{}
	loop["again"] = loop
	for want, layer := range map[string]layers.Layer{
		`layers[0]: is not a layer`:                      (*layers.Tile)(nil),
		`layers[0].layers[0]: is not a layer`:            layers.Group{Layers: []layers.Layer{nil}},
		`layers[0].minScale: NaN is not a finite number`: layers.Graphics{MinScale: math.NaN()},
		`layers[0]: Title is set, but so is "title"`:     layers.Graphics{Title: "a", Extra: extra{"title": "b"}},
		`layers[0]: Extra cannot change the type`:        layers.Graphics{Extra: extra{"type": extra{}}},
		`layers[0].effect: json: unsupported type: func`: layers.Graphics{Extra: extra{"effect": func() {}}},
		`does it contain itself?`:                        layers.Graphics{Extra: loop},
		`layers[0].data: is not a JSON object`:           layers.GeoJSON{Data: []byte(`{"type":`)},
		`layers[0].renderer: the renderer has no type`:   layers.CSV{URL: "/a", Extra: extra{"renderer": struct{ Field string }{"a"}}},
		`layers[0].renderer: a rest renderer needs json`: layers.CSV{URL: "/a", Renderer: layers.RESTRenderer{}},
		`latitude: -118 is beyond the pole`:              layers.Graphics{Graphics: []layers.Graphic{{Geometry: layers.LonLat(34, -118)}}},
		`popupTemplate: Elements is set, but so is "content"`: layers.CSV{
			URL: "/a", PopupTemplate: &layers.PopupTemplate{Content: "a", Elements: []layers.PopupElement{{Type: "fields"}}},
		},
	} {
		_, err := json.Marshal(layers.Definition{Layers: []layers.Layer{layer}})
		checkError(t, err, want)
	}
	_, err := json.Marshal(layers.Definition{Extra: extra{"version": 2}})
	checkError(t, err, `"version" of Extra belongs to the format`)
}
