package script

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

type props = map[string]any

func encode(p Payload) ([]byte, error) {
	tree, err := p.Tree()
	if err != nil {
		return nil, err
	}
	return Append(nil, tree)
}

func TestEncode(t *testing.T) {
	for want, payload := range map[string]Payload{
		`{}`:                                           {},
		`{"props":{"open":false,"zoom":3}}`:            {Props: props{"zoom": 3, "open": false}},
		`{"props":{"a":"\u003c/script\u003e"}}`:        {Props: props{"a": "</script>"}},
		`{"props":{"t":"2020-01-02T00:00:00Z"}}`:       {Props: props{"t": time.Date(2020, 1, 2, 0, 0, 0, 0, time.UTC)}},
		`{"props":{"data":{"a.b":1,"constructor":2}}}`: {Props: props{"data": props{"a.b": 1, "constructor": 2}}},
		`{"props":{"a":[{"json":{"type":"graphics"},"type":"arcgis-layer"}]}}`: {Props: props{"a": []layers.Layer{&layers.Graphics{}}}},
		`{"layers":[{"layers":[{"type":"graphics"}],"type":"group"}]}`:         {Layers: []layers.Layer{layers.Group{Layers: []layers.Layer{layers.Graphics{}}}}},
		`{"bind":[{"property":"center.x","field":"x"}]}`:                       {Bind: []Binding{{Property: "center.x", Field: "x"}}},
	} {
		if got, err := encode(payload); string(got) != want || err != nil {
			t.Errorf("got %s, %v\nwant %s", got, err, want)
		}
	}
}

func TestEncodeRefuses(t *testing.T) {
	for want, payload := range map[string]Payload{
		`"innerHTML" holds markup or code`:          {Props: props{"innerHTML": "a"}},
		`"onclick" holds markup or code`:            {Props: props{"onclick": "a"}},
		`"__proto__" cannot be the name`:            {Props: props{"__proto__": props{}}},
		`popup: "view.container" cannot be`:         {Props: props{"popup": props{"view.container": "a"}}},
		`basemap.style: "__proto__.a" cannot be`:    {Props: props{"basemap": props{"style": props{"__proto__.a": 1}}}},
		`pointSymbol: the symbol has no type`:       {Props: props{"pointSymbol": props{"color": "red"}}},
		`layer: a csv layer needs url`:              {Props: props{"layer": layers.CSV{}}},
		`layers[0]: is not a layer`:                 {Layers: []layers.Layer{nil}},
		`bind[0]: names no form field`:              {Bind: []Binding{{Event: "a"}}},
		`bind[0]: needs an event or a property`:     {Bind: []Binding{{Detail: "a", Field: "f"}}},
		`bind[0]: has both a detail and a property`: {Bind: []Binding{{Event: "a", Detail: "a", Property: "a", Field: "f"}}},
		`the path "a..b" has an empty step`:         {Bind: []Binding{{Property: "a..b", Field: "f"}}},
		`bind[0]: "constructor" cannot be`:          {Bind: []Binding{{Property: "a.constructor", Field: "f"}}},
	} {
		if _, err := encode(payload); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got the error: %v\nwant it to hold: %s", err, want)
		}
	}
}

func TestCheckModule(t *testing.T) {
	for name, valid := range map[string]bool{
		"esri/Map": true, "@arcgis/core/core/reactiveUtils.js": true, "esri/views/3d/webgl-engine": true,
		"": false, "esri": false, "Map": false, "esri/../Map": false, "esri//Map": false, "esri/Map esri/Map": false,
		"esri/Map\n": false, "https://app.test/esri/Map.js": false,
	} {
		if err := CheckModule(name); (err == nil) != valid {
			t.Errorf("CheckModule(%q) = %v", name, err)
		}
	}
}
