package linttest_test

import (
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestIDsInWhatTypedCallsRender(t *testing.T) {
	fixture.Files{
		"go.mod": "module p\n",
		"app.js": `map.add(new Layer({ id: "scripted" }));`,
		"put.go": `package p

import (
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

var change = live.Put(layers.Graphics{ID: "later"})
`,
	}.Enter(t)
	own := []layers.Layer{layers.Graphics{ID: "stops"}, layers.Group{ID: "roads", Layers: []layers.Layer{layers.Graphics{ID: "l'été"}}}}
	city := func(bindings ...render.Binding) templ.Component {
		return arcgis.Map(arcgis.MapProps{ID: "city", Layers: own, Bind: bindings})
	}
	field := templ.Raw(`<input id="hit" name="hit"><input name="extent">`)
	page := func(parts ...templ.Component) templ.Component {
		return templ.Join(templ.Raw("<!doctype html>"), render.Head(), field, templ.Join(parts...))
	}
	table := func(layer layers.Ref) templ.Component {
		return arcgis.FeatureTable(arcgis.FeatureTableProps{ReferenceElement: "city", Props: map[string]any{"layer": layer}})
	}
	webMap := arcgis.Map(arcgis.MapProps{ID: "city", ItemID: "05e015c5f0314db9a487a9b46cb37eca", Layers: own})
	for i, test := range []struct {
		component templ.Component
		want      string
	}{
		{page(city(live.Hit("stops", "hit"), live.Hover("l'été", "hit")), table("roads"), live.Popup("city", "stops", "1")), ""},
		{page(city(live.Hit("stpos", "hit"))), `no layer "stpos"; did you mean "stops"?`},
		{page(city(live.Hit("stops", "hti"))), `field, "hti", is the id of no element; did you mean "hit"?`},
		{page(city(live.Extent("extent"))), "<input> has that name, but a binding needs an id"},
		{page(city(render.Binding{Property: "zoom", Field: "zoom"})), `field, "zoom"`},
		{page(city(), table("lanes")), `no layer "lanes"`},
		{page(city(), live.Update("city", live.Set("zoom", 3), live.Refresh("l'ete"))), `no layer "l'ete"`},
		{page(city(), live.Popup("city", "stop", "1")), `no layer "stop"`},
		{page(city(), live.Update("ctiy", live.Refresh("stops"))), `target, "ctiy"`},
		{templ.Join(city(live.Hit("stpos", "hit"))), `no layer "stpos"`},
		{templ.Join(city(live.Extent("extent")), field), `field, "extent"`},

		{page(city(live.Hit("later", "hit"))), ""},
		{page(city(live.Hit("scripted", "hit")), templ.Raw(`<script src="/app.js"></script>`)), ""},
		{page(city(), live.Update("city", live.Put(layers.Graphics{ID: "new"}), live.Refresh("new"))), ""},
		{page(webMap, live.Update("city", live.Refresh("theirs"))), ""},
		{city(live.Extent("in-the-page")), ""},
		{live.Update("city", live.Refresh("in-the-page")), ""},
	} {
		var got strings.Builder
		linttest.Component(recorder{out: &got}, test.component)
		if !strings.Contains(got.String(), test.want) || strings.Count(got.String(), "[unresolved-reference]") != min(len(test.want), 1) {
			t.Errorf("%d: got %q, want %q", i, got.String(), test.want)
		}
	}
}
