package browser

import (
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// click presses the mouse on the middle of an element.
func (b *tab) click(id string) {
	b.t.Helper()
	var box struct{ X, Y, Width, Height float64 }
	b.read(`el("`+id+`").getBoundingClientRect()`, &box)
	b.do(chromedp.MouseClickXY(box.X+box.Width/2, box.Y+box.Height/2))
}

func TestClickFillsFieldsBeforeAnyFires(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			p := mapProps("map")
			p.Center = []float64{20, 40}
			p.Bind = []render.Binding{
				{Event: arcgis.EventViewClick, Detail: "mapPoint.longitude", Field: "lon"},
				{Event: arcgis.EventViewClick, Detail: "mapPoint.latitude", Field: "lat"},
				{Event: arcgis.EventViewClick, Property: "spatialReference", Field: "system"},
				{Event: arcgis.EventViewClick, Detail: "x", Field: "absent"},
			}
			b := open(t, release, arcgis.Map(p), templ.Raw(`<input id="lon"><input id="lat"><input id="system">`))
			b.want(`el("map").ready && !el("map").updating`, true)
			b.run(`el("lon").onchange = () => window.seen = [el("lon").value, el("lat").value].map(Math.round)`)
			b.click("map")
			b.want(`[seen, changes, failures]`, []any{[]int{20, 40}, []string{"lon", "lat", "system"}, []string{"binding absent"}})
			b.want(`JSON.parse(el("system").value).wkid`, 3857)
		})
	}
}

func TestWatchersFollowAPropertyAndEndWithTheirElement(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			p := arcgis.MapProps{
				ID: "map", Center: []float64{0, 0}, Zoom: new(3.0), AutoDestroyDisabled: true,
				Props: props{"basemap": props{"baseLayers": []layers.Layer{layers.WebTile{URLTemplate: services + "paint/10/{z}/{x}/{y}"}}}},
				Bind:  []render.Binding{{Property: "zoom", Field: "zoom"}, {Property: "updating", Field: "busy"}},
			}
			b := open(t, release, arcgis.Map(p), templ.Raw(`<input id="zoom"><input id="busy">`))
			b.want(`[el("zoom").value, el("busy").value]`, []string{"3", "false"})
			b.run(`window.states = []; el("busy").onchange = () => states.push(el("busy").value); el("map").zoom = 5`)
			b.want(`[el("zoom").value, states.includes("true"), states.at(-1)]`, []any{"5", true, "false"})
			b.wantQuiet()

			b.run(`window.map = el("map"); window.reads = 0; map.remove(); await null;
			const zoom = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(map), "zoom");
			Object.defineProperty(map, "zoom", { get: () => (reads++, zoom.get.call(map)) });
			changes.length = 0; map.view.zoom = 7; await new Promise((done) => setTimeout(done, 1000))`)
			b.want(`[reads, changes, el("zoom").value]`, []any{0, []string{}, "5"})
		})
	}
}

func TestCalciteBinds(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, templ.Raw(`<input id="fired"><input id="watched">`), calcite.Switch(calcite.SwitchProps{ID: "switch", Bind: []render.Binding{
				{Event: calcite.EventSwitchChange, Property: "checked", Field: "fired"},
				{Property: "checked", Field: "watched"},
			}}))
			b.want(`[el("fired").value, el("watched").value, changes]`, []any{"", "false", []string{}})
			b.click("switch")
			b.want(`[el("fired").value, el("watched").value, changes, requested]`, []any{"true", "true", []string{"fired", "watched"}, []string{}})
		})
	}
}

func TestEventOfAChildIsNotTheParents(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			outer := calcite.BlockProps{ID: "outer", Heading: "Outer", Expanded: true, Bind: []render.Binding{
				{Event: calcite.EventBlockOpen, Property: "heading", Field: "field"},
			}}
			b := open(t, release, templ.Raw(`<input id="field">`), with(calcite.Block(outer), calcite.Block(calcite.BlockProps{ID: "inner"})))
			b.want(`el("inner").hasAttribute("calcite-hydrated")`, true)
			for id, want := range map[string][]string{"inner": {}, "outer": {"field"}} {
				b.want(`(changes.length = 0, el("`+id+`").dispatchEvent(new CustomEvent("calciteBlockOpen", {bubbles: true})), changes)`, want)
			}
		})
	}
}
