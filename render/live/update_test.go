package live_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

type props = map[string]any

func tryRender(t *testing.T, c templ.Component) (string, error) {
	t.Helper()
	var b strings.Builder
	err := c.Render(render.WithSDK(t.Context(), render.SDK{ExplicitScript: true}), &b)
	return b.String(), err
}

// payloadOf returns what a browser reads from the one attribute of the one element that c writes, on one line.
func payloadOf(t *testing.T, c templ.Component) string {
	t.Helper()
	markup, err := tryRender(t, c)
	tokens := html.NewTokenizer(strings.NewReader(markup))
	tokens.Next()
	tag := tokens.Token()
	if err != nil || len(tag.Attr) != 1 || tokens.Next() != html.EndTagToken || tokens.Next() != html.ErrorToken || strings.ContainsAny(markup, "\r\n") {
		t.Fatalf("got %s, %v", markup, err)
	}
	return tag.Attr[0].Val
}

func refused(t *testing.T, c templ.Component, want string) {
	t.Helper()
	if got, err := tryRender(t, c); got != "" || !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %q, %v\nwant nothing, and an error that holds: %s", got, err, want)
	}
}

func feature(members string) json.RawMessage { return []byte(`{"type":"Feature",` + members + `}`) }

func TestChanges(t *testing.T) {
	for want, change := range map[string]live.Change{
		`"op":"set","name":"open","value":false`:                                                 live.Set("open", false),
		`"op":"set","name":"basemap","value":"osm"`:                                              live.Set("basemap", "osm"),
		`"op":"set","name":"center","value":[8,47]`:                                              live.Set("center", []float64{8, 47}),
		`"op":"set","name":"value","value":["a"]`:                                                live.Set("value", []string{"a"}),
		`"op":"set","name":"timeExtent","value":null`:                                            live.Set("timeExtent", nil),
		`"op":"set","name":"heading","value":"'\"\u0026\u003c\n"`:                                live.Set("heading", "'\"&<\n"),
		`"op":"put","name":"a","value":{"id":"a","type":"graphics"}`:                             live.Put(&layers.Graphics{ID: "a"}),
		`"op":"remove","name":"a","value":null`:                                                  live.Remove("a"),
		`"op":"refresh","name":"a","value":null`:                                                 live.Refresh("a"),
		`"op":"show","name":"a","value":false`:                                                   live.Show("a", false),
		`"op":"filter","name":"a","value":"b = 'c'''"`:                                           live.Filter("a", "b = ?", "c'"),
		`"op":"upsert","name":"a","value":{"data":[]}`:                                           live.Upsert("a", json.RawMessage(`{"type":"FeatureCollection","features":null}`)),
		`"op":"upsert","name":"a","value":{"data":[{"id":0,"type":"Feature"}]}`:                  live.Upsert("a", feature("\n\"id\": 0")),
		`"op":"delete","name":"a","value":["1"]`:                                                 live.Delete("a", "1"),
		`"op":"select","name":"a","value":""`:                                                    live.Select("a", ""),
		`"op":"fit","name":"a","value":[]`:                                                       live.Fit("a"),
		`"op":"goTo","value":{"geometry":{"latitude":2,"longitude":1,"type":"point"},"scale":0}`: live.GoTo(layers.LonLat(1, 2), 0),
	} {
		if got, want := payloadOf(t, live.Update("map", change)), `{"target":"map","changes":[{`+want+`}]}`; got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestBadChangeIsNamedAndNothingIsWritten(t *testing.T) {
	geometry := func(text string) json.RawMessage { return feature(`"id":1,"geometry":` + text) }
	for want, change := range map[string]live.Change{
		`Set("basemp"): no component has the property "basemp" in release 5.1; did you mean "basemap"?`: live.Set("basemp", "osm"),
		`did you mean "popupDisabled"?`:                     live.Set("popup-disabled", true),
		`"topo-vektor"`:                                     live.Set("basemap", "topo-vektor"),
		`beyond the pole; longitude comes first`:            live.Set("center", []float64{34, -118}),
		`Set("zoom"): zoom: NaN`:                            live.Set("zoom", math.NaN()),
		`Set("zoom"): on <arcgis-`:                          live.Set("zoom", true),
		`is read-only`:                                      live.Set("stationary", true),
		`"innerHTML" holds markup or code`:                  live.Set("innerHTML", "a"),
		`no component has the property "style"`:             live.Set("style", "a"),
		`has a scheme that may run code`:                    live.Set("href", "javascript:a"),
		`"view.container" cannot be the name`:               live.Set("popup", props{"view.container": 1}),
		`unsupported type: templ.ComponentFunc`:             live.Set("heading", templ.Raw("a")),
		`a Ref needs the id of a layer`:                     live.Set("layer", layers.Ref("")),
		`Put: the layer needs an ID`:                        live.Put(layers.Graphics{}),
		`Put: layer: is not a layer`:                        live.Put(nil),
		`Put: layer: a csv layer needs url`:                 live.Put(layers.CSV{ID: "a"}),
		`Show(""): needs the id of a layer`:                 live.Show("", true),
		`Filter("a"): the clause "b = ?" takes 1`:           live.Filter("a", "b = ?"),
		`Delete("a"): a feature's id is empty`:              live.Delete("a", ""),
		`GoTo: the scale is NaN`:                            live.GoTo(layers.LonLat(0, 0), math.NaN()),
		`GoTo: the scale is -1`:                             live.GoTo(layers.LonLat(0, 0), -1),
		`GoTo: the target is nil`:                           live.GoTo(nil, 0),
		`geometry.longitude: NaN`:                           live.GoTo(layers.LonLat(math.NaN(), 0), 0),
		`Upsert("a"): the data is not a GeoJSON Feature`:    live.Upsert("a", nil),
		`Upsert("a"): data: is not a JSON object`:           live.Upsert("a", json.RawMessage(`{`)),
		`features[0]: is not a GeoJSON Feature`:             live.Upsert("a", json.RawMessage(`{"type":"FeatureCollection","features":[null]}`)),
		`features[0]: has no id`:                            live.Upsert("a", feature(`"properties":{"name":1}`)),
		`features[0].properties: is not an object`:          live.Upsert("a", feature(`"id":1,"properties":[1]`)),
		`"__proto__" cannot be the name`:                    live.Upsert("a", feature(`"id":1,"properties":{"__proto__":{}}`)),
		`cannot draw the type "CircularString"`:             live.Upsert("a", geometry(`{"type":"CircularString"}`)),
		`coordinates[0]: is not a list`:                     live.Upsert("a", geometry(`{"type":"LineString","coordinates":[1,2]}`)),
		`coordinates: needs a longitude and a latitude`:     live.Upsert("a", geometry(`{"type":"Point","coordinates":[1]}`)),
		`coordinates[1]: is not a finite number`:            live.Upsert("a", geometry(`{"type":"Point","coordinates":[1,null]}`)),
		`coordinates: the latitude -118 is beyond the pole`: live.Upsert("a", geometry(`{"type":"Point","coordinates":[34,-118]}`)),
		`live.Update("map"): change 2 is the zero Change`:   {},
	} {
		refused(t, live.Update("map", live.Fit("a"), change), want)
	}
	refused(t, live.Update("", live.Fit("a")), "needs the id of a component")
	refused(t, live.Update("#map", live.Fit("a")), "leave out the #")
}

func TestBindingsAndRefs(t *testing.T) {
	on := func(b render.Binding) []render.Binding { return []render.Binding{b} }
	for want, c := range map[string]templ.Component{
		`{"bind":[{"event":"arcgisViewClick","field":"f","reads":"hit","layer":"a:b.c"}]}`: arcgis.Scene(arcgis.SceneProps{Bind: on(live.Hit("a:b.c", "f"))}),
		`{"bind":[{"field":"f","reads":"extent"}]}`:                                        render.Element("arcgis-map", props{"bind": on(live.Extent("f"))}),
		`{"bind":[{"event":"arcgisCreate","field":"f","reads":"sketch"}]}`:                 arcgis.Sketch(arcgis.SketchProps{Bind: on(live.Sketch("f"))}),
		`{"props":{"startLayers":[{"id":"a","type":"arcgis-layer-ref"}]}}`:                 arcgis.Swipe(arcgis.SwipeProps{Props: props{"startLayers": []layers.Ref{"a"}}}),
		`{"props":{"layer":{"id":"a","type":"arcgis-layer-ref"}}}`:                         render.Element("arcgis-embedded-map", props{"layer": layers.Ref("a")}),
	} {
		if got := payloadOf(t, c); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
	refused(t, arcgis.Map(arcgis.MapProps{Bind: on(live.Hit("", "f"))}), "names no layer")
	refused(t, arcgis.Map(arcgis.MapProps{Bind: on(live.Extent(""))}), "names no form field")
	refused(t, arcgis.Map(arcgis.MapProps{Bind: on(live.Sketch("f"))}), "belongs on an arcgis-sketch")
	refused(t, calcite.Chip(calcite.ChipProps{Bind: on(live.Extent("f"))}), "belong on a map or a scene")
}

// Programs written against the first release may leave the keys out.
var _ = render.Binding(struct {
	Event                   render.Event
	Detail, Property, Field string
}{})
