package live_test

import (
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestPresentIsTrueOrEmptyText(t *testing.T) {
	update := func(change live.Change) templ.Component { return live.Update("a", change) }
	option := calcite.Option
	for _, c := range []struct {
		component templ.Component
		want      string
	}{
		{option(calcite.OptionProps{}), `<calcite-option>`},
		{option(calcite.OptionProps{Value: render.Present}), `<calcite-option value="">`},
		{option(calcite.OptionProps{Props: props{"value": render.Present}}), `<calcite-option value="">`},
		{calcite.ComboboxItem(calcite.ComboboxItemProps{Value: render.Present}), ` value=""`},
		{update(live.Set("icon", render.Present)), `"name":"icon","value":true}`},
		{update(live.Set("icon", new(render.Present))), `"name":"icon","value":true}`},
		{update(live.Set("value", render.Present)), `"name":"value","value":""}`},
		{update(live.Set("popup", props{"title": render.Present})), `{"title":""}`},
		{update(live.Put(layers.Graphics{ID: "b", Title: "a" + render.Present})), `"title":"a"`},
		{update(live.Delete("b", render.Present, `\`+render.Present)), `["","\\"]`},
		{update(live.Delete("b", `\u0000present`)), `["\\u0000present"]`},
		{arcgis.Map(arcgis.MapProps{Props: props{"popup": render.Present}}), `{"popup":true}`},
		{arcgis.Map(arcgis.MapProps{Layers: []layers.Layer{layers.Graphics{Title: render.Present}}}), `"title":""`},
	} {
		if got, err := tryRender(t, c.component); err != nil || !strings.Contains(got, c.want) {
			t.Errorf("got %s, %v\nwant it to hold %s", got, err, c.want)
		}
	}
}
