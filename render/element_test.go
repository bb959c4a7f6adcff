package render_test

import (
	"context"
	"errors"
	"io"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

func mapWith(attributes templ.Attributes) templ.Component {
	return arcgis.Map(arcgis.MapProps{Attrs: attributes})
}

func TestMarkup(t *testing.T) {
	type name string
	for want, c := range map[string]templ.Component{
		`<arcgis-map zoom="0"></arcgis-map>`:                   arcgis.Map(arcgis.MapProps{Zoom: new(0.0)}),
		`<arcgis-map scale="1e+21"></arcgis-map>`:              arcgis.Map(arcgis.MapProps{Scale: new(1e21)}),
		`<arcgis-map center="-13000000,4000000"></arcgis-map>`: arcgis.Map(arcgis.MapProps{Center: []float64{-13e6, 4e6}}),
		`<arcgis-map id="a" class="b" style="top:0" slot="c" lang="de" dir="rtl" zoom="1" rotation="2" data-a="1" data-b></arcgis-map>`: arcgis.Map(arcgis.MapProps{
			Attrs: templ.Attributes{"data-b": true, "data-a": 1}, Props: props{"rotation": 2},
			Zoom: new(1.0), Dir: "rtl", Lang: "de", Slot: "c", Style: "top:0", Class: "b", ID: "a",
		}),
		`<arcgis-map id="a" class="b" popup-disabled zoom="3"></arcgis-map>`: mapWith(templ.Attributes{"ID": "a", "class": name("b"), "zoom": "3", "popup-disabled": true}),
		`<arcgis-map popup-disabled=""></arcgis-map>`:                        mapWith(templ.Attributes{"popup-disabled": ""}),
		`<arcgis-map data-b="x" data-d data-f="0.1"></arcgis-map>`: mapWith(templ.Attributes{
			"data-a": templ.KV("x", false), "data-b": templ.KV("x", true), "data-c": templ.KV(true, false),
			"data-d": func() bool { return true }, "data-e": (*string)(nil), "data-f": new(float32(0.1)),
			"data-g": false, "data-h": (func() bool)(nil), "popup-disabled": false,
		}),
		`<calcite-notice icon></calcite-notice>`:               calcite.Notice(calcite.NoticeProps{Icon: render.Present}),
		`<calcite-link download></calcite-link>`:               render.Element("calcite-link", props{"download": true}),
		`<calcite-input step="any"></calcite-input>`:           calcite.Input(calcite.InputProps{Props: props{"step": "any"}}),
		`<calcite-input value="7"></calcite-input>`:            calcite.Input(calcite.InputProps{Attrs: templ.Attributes{"value": 7}}),
		`<calcite-input value=""></calcite-input>`:             render.Element("calcite-input", props{"value": ""}),
		`<calcite-panel heading-level="2"></calcite-panel>`:    render.Element("calcite-panel", props{"headingLevel": 2}),
		`<arcgis-map id="m" hx-get="/" zoom="4"></arcgis-map>`: render.Element("arcgis-map", props{"zoom": 4, "id": "m", "hx-get": "/", "popupDisabled": false, "basemap": nil}),
		`<arcgis-expand icon="layers"></arcgis-expand>`:        arcgis.Expand(arcgis.ExpandProps{Props: props{"icon": "layers"}}),
		`<arcgis-zoom></arcgis-zoom>`:                          render.Element("arcgis-zoom", nil),

		// No manifest is to be had for these two, so any well-formed name passes.
		`<arcgis-embedded-map item-id="x" legend-enabled></arcgis-embedded-map>`: render.Element("arcgis-embedded-map", props{"itemId": "x", "legendEnabled": true}),
		`<arcgis-color-input disabled></arcgis-color-input>`:                     on("4.34", arcgis.ColorInput(arcgis.ColorInputProps{Disabled: true})),
	} {
		wantMarkup(t, c, want)
	}
}

func TestChildrenKeepTheirOrderAndNeverLeak(t *testing.T) {
	const want = `<calcite-panel><calcite-chip></calcite-chip><div></div>` +
		`<div><calcite-label>inner</calcite-label><calcite-icon></calcite-icon></div></calcite-panel><calcite-chip></calcite-chip>`
	if got := betweenTags.ReplaceAllString(mustRender(t, pages.Nesting()), "><"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	wantMarkup(t, nest(render.Element("calcite-card", nil), render.Element("calcite-chip", nil)),
		`<calcite-card><calcite-chip></calcite-chip></calcite-card>`)
}

func TestAChildsFaultLeavesTheParentClosed(t *testing.T) {
	c := nest(arcgis.Map(arcgis.MapProps{}), arcgis.Zoom(arcgis.ZoomProps{Layout: "diagonal"}))
	if got := wantError(t, c, "<arcgis-zoom> Layout"); got != "<arcgis-map></arcgis-map>" {
		t.Errorf("wrote %s", got)
	}
}

func TestPropsAreNotChanged(t *testing.T) {
	given := props{"id": "a", "slot": "top-left", "bind": []render.Binding(nil)}
	c := on("4.33", render.Element("arcgis-zoom", given))
	for range 2 {
		wantMarkup(t, c, `<arcgis-zoom id="a" position="top-left"></arcgis-zoom>`)
	}
	attributes := templ.Attributes{"id": "a"}
	mustRender(t, mapWith(attributes))
	if len(given) != 3 || len(attributes) != 1 {
		t.Errorf("left %v and %v", given, attributes)
	}
}

// A failingWriter fails its nth write only, so that an error that is dropped is not made up for later.
type failingWriter struct{ n int }

func (w *failingWriter) Write(p []byte) (int, error) {
	if w.n--; w.n == -1 {
		return 0, io.ErrClosedPipe
	}
	return len(p), nil
}

func TestEveryWriteErrorIsReturned(t *testing.T) {
	handler := templ.ComponentScript{Name: "f", Function: "function f(){}", Call: "f()"}
	page := templ.Join(render.Head(), nest(
		arcgis.Map(arcgis.MapProps{Props: props{"padding": props{"top": 1}}, Attrs: templ.Attributes{"onclick": handler}}),
		arcgis.Zoom(arcgis.ZoomProps{}),
	))
	for n := 0; ; n++ {
		w := &failingWriter{n}
		err := page.Render(context.Background(), w)
		if failed := w.n < 0; !failed {
			if err != nil || n < 5 {
				t.Errorf("after %d writes: %v", n, err)
			}
			return
		}
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("write %d failed, and Render returned %v", n, err)
		}
	}
}
