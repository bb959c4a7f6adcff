package browser

import (
	"encoding/json"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// equalEarth is a projection that the SDK needs its projection engine for.
const equalEarth = 8857

// liveViews are the kinds of view that every change and binding must work on. Each looks at 10, 0.
var liveViews = map[string]func([]layers.Layer, []render.Binding) templ.Component{
	"map": func(list []layers.Layer, bind []render.Binding) templ.Component {
		p := mapProps("map", list...)
		p.Center, p.Bind = []float64{10, 0}, bind
		return arcgis.Map(p)
	},
	"projected": func(list []layers.Layer, bind []render.Binding) templ.Component {
		system := layers.SpatialReference{WKID: equalEarth}
		center := layers.Point{X: new(958000.0), Y: new(0.0), SpatialReference: &system}
		return arcgis.Map(arcgis.MapProps{ID: "map", Scale: new(1e7), Layers: list, Bind: bind, Props: props{"spatialReference": system, "center": center}})
	},
	"scene": func(list []layers.Layer, bind []render.Binding) templ.Component {
		// WebGL in software takes seconds over each effect.
		plain := props{"atmosphereEnabled": false, "starsEnabled": false, "lighting": props{"type": "virtual"}}
		return arcgis.Scene(arcgis.SceneProps{
			ID: "map", Style: "width:300px;height:200px", Center: []float64{10, 0}, Scale: new(2e7), Layers: list, Bind: bind,
			QualityProfile: "low", Props: props{"environment": plain},
		})
	},
}

func TestFlyingAndSelecting(t *testing.T) {
	named := spots("a", 10, spot(`"w"`, 10, `"name": "West"`), spot(`"e"`, 14, `"name": "East"`), spot("3", 24, `"name": "Far"`))
	named.PopupTemplate = &layers.PopupTemplate{Title: "Seen {name}"}
	body := func(view templ.Component) templ.Component { return templ.Join(view, templ.Raw(`<input id="bounds">`)) }
	for name, view := range liveViews {
		t.Run(name, func(t *testing.T) {
			forEachLiveRelease(t, body(view([]layers.Layer{named, layers.Graphics{ID: "marks"}}, []render.Binding{live.Extent("bounds")})), func(b *tab) {
				b.run(`window.bounds = () => el("bounds").value.split(",").map(Number);
				window.middle = ([w, s, e, n] = bounds()) => [(w + e) / 2, (s + n) / 2].map((n) => Math.round(n) + 0);
				window.shows = (west, east, [w, , e] = bounds()) => w < west && e > east && e - w < 2.5 * (east - west) + 0.1`)
				b.want(`[middle(), changes]`, []any{[]int{10, 0}, []string{"bounds"}})
				// The clock of a flight runs too slowly where WebGL is in software.
				b.run(`const { view } = el("map"), { goTo } = view; view.goTo = (target) => goTo.call(view, target, { animate: false })`)
				for _, c := range []struct {
					changes []live.Change
					holds   string
				}{
					{[]live.Change{live.Fit("a", "w", "e")}, `shows(10, 14)`},
					{[]live.Change{live.Fit("a")}, `shows(10, 24)`},
					{[]live.Change{live.Filter("a", "name <> ?", "West"), live.Fit("a")}, `shows(14, 24)`},
					{[]live.Change{live.Fit("a", "3")}, `shows(24, 24)`},
					{[]live.Change{live.GoTo(layers.Extent{XMin: -4, YMin: 19, XMax: 4, YMax: 21}, 0)}, `shows(-4, 4) && middle()[1] === 20`},
					{[]live.Change{live.Upsert("marks", collect(spot("1", -9, ""), spot("2", -5, ""))), live.Fit("marks")}, `shows(-9, -5)`},
					{[]live.Change{live.Delete("marks", "1"), live.Fit("marks")}, `shows(-5, -5)`},
					{[]live.Change{live.GoTo(layers.LonLat(14, 0), 3e6)}, `middle()[0] === 14 && Math.round(el("map").scale / 1e6) === 3`},
				} {
					b.update(c.changes...)
					b.want(c.holds+` || bounds()`, true)
				}

				b.run(`const view = await el("map").whenLayerView(layer("a")), { highlight } = view; window.lit = new Set();
				window.popup = () => { const p = el("map").popupElement ?? el("map").view.popup; return (p?.open === true || p?.visible === true) && [p.selectedFeature.attributes.name, !!p.location] };
				view.highlight = (target, ...rest) => {
					const handle = highlight.call(view, target, ...rest), name = target.attributes?.name;
					return lit.add(name), { remove: () => (lit.delete(name), handle.remove()) };
				}`)
				b.update(live.Select("a", "3"), live.Upsert("a", json.RawMessage(spot(`"new"`, 14, `"name": "New"`))), live.Select("a", "new"))
				b.want(`[popup(), [...lit].filter(Boolean)]`, []any{[]any{"New", true}, []string{"New"}})
				b.update(live.Select("a", ""))
				b.want(`[popup(), [...lit]]`, []any{false, []string{}})
				b.wantQuiet()
			})
		})
	}
}

func TestInterruptedFlightIsNoFailure(t *testing.T) {
	forEachLiveRelease(t, arcgis.Map(mapProps("map", inline("a", dots(10)))), func(b *tab) {
		b.want(`pixel("map")`, red(10))
		b.update(live.GoTo(layers.LonLat(3, 0), 1e7), live.GoTo(layers.LonLat(-3, 1), 1e7))
		b.want(`place()`, []int{-3, 1})
		b.wantQuiet()
	})
}

func TestRefIsTheMapsOwnLayer(t *testing.T) {
	view := func(url string) arcgis.MapProps {
		return mapProps("map", layers.Group{Layers: []layers.Layer{layers.GeoJSON{ID: "a", URL: url, Renderer: dots(10)}}}, inline("b", dots(20)))
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			side := map[string]string{"5.1": "startLayers", "4.33": "leadingLayers"}[release]
			b := open(t, release,
				render.Element("arcgis-feature-table", props{"id": "table", "referenceElement": "map", "layer": layers.Ref("b")}),
				arcgis.Map(mapProps("other", inline("b", dots(30)))),
				with(arcgis.Map(view("/services/point.geojson")), render.Element("arcgis-swipe", props{"id": "swipe", side: []layers.Ref{"a"}})))
			b.run(liveProbe)
			linked := `[el("swipe").` + side + `.at(0) === layer("a"), el("table").layer === layer("b"), layer("a").url.includes("point")]`
			b.want(linked, []bool{true, true, true})
			b.rerender(view(newFeed(spot("1", 0, "")).url))
			b.want(linked, []bool{true, true, false})
			b.want(`failures`, []string{})

			b.insert(live.Update("table", live.Set("layer", layers.Ref("later"))))
			b.wantFailure(`property "layer" failed: the map has no layer with the id "later"`)
			b.update(live.Put(inline("later", dots(40))))
			b.want(`el("table").layer.id`, "later")
		})
	}
}
