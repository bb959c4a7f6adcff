package browser

import (
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestUpdateIsAppliedOnceInOrderAndRemoved(t *testing.T) {
	body := templ.Join(
		live.Update("map", live.GoTo(layers.LonLat(5, 0), 0), live.Filter("a", "name = ?", "B"), live.GoTo(layers.LonLat(2, 0), 5e6)),
		arcgis.Map(mapProps("map", spots("a", 10, spot("1", 0, `"name": "A"`), spot("2", 2, `"name": "B"`)))),
		calcite.Chip(calcite.ChipProps{ID: "chip"}), templ.Raw(`<div id="plain"></div>`),
	)
	forEachLiveRelease(t, body, func(b *tab) {
		b.want(`[place(), Math.round(el("map").scale), await values("a"), await pixel("map")]`, []any{[]int{2, 0}, 5000000, []string{"B"}, red(10)})
		b.run(`window.sets = []; Object.defineProperty(el("chip"), "label", { set: (label) => sets.push(label) })`)
		twice := live.Update("chip", live.Set("label", "x"))
		b.insert(templ.Join(twice, twice, live.Update("chip", live.Set("label", "y"), live.Set("closable", true))))
		b.want(`[sets, el("chip").closable, document.querySelector("template")]`, []any{[]string{"x", "x", "y"}, true, nil})
		b.wantQuiet()

		b.insert(live.Update("late", live.Set("closable", true)))
		b.insert(calcite.Chip(calcite.ChipProps{ID: "late"}))
		b.want(`el("late").closable`, true)

		for part, change := range map[string]live.Change{
			`layer "b" failed: the map has no layer`: live.Show("b", true),
			`<arcgis-map> has no such property`:      live.Set("closable", true),
			`layer "a" failed: it shows no feature`:  live.Select("a", "9"),
			`no feature with the id "1" or "x"`:      live.Fit("a", "1", "x"),
			`feature "line": a line or ring of it`:   live.Upsert("a", collect(shaped(`"line"`, `{"type": "LineString", "coordinates": [[0, 0]]}`, ""))),
			`layer "a" failed`:                       live.Filter("a", "absent = 1"),
		} {
			b.update(live.Filter("a", "name = ?", "B"), change, live.Put(layers.Graphics{ID: "last", Title: part}))
			b.want(`layer("last").title`, part)
			b.wantFailure(part)
		}
		b.insert(live.Update("plain", live.Set("open", true)))
		b.wantFailure(`element "plain" failed`)
		b.insert(live.Update("absent", live.Set("open", true)))
		b.wantFailure(`update "absent" failed: no element has that id`)
	})
}

func TestLayerChangesReachAWebMapsOwnLayers(t *testing.T) {
	f := newFeed(spot(`"a"`, 3, `"name": "A"`))
	p := arcgis.MapProps{ID: "map", ItemID: webMapID, Center: []float64{0, 0}, Zoom: new(5.0)}
	forEachLiveRelease(t, templ.Join(arcgis.Map(p), live.Update("map", live.Show("own", false))), func(b *tab) {
		defer f.reset(spot(`"a"`, 3, `"name": "A"`))
		b.want(`pixel("map")`, red(10))
		b.update(live.Show("own", true), live.Refresh("own"), live.Put(inline("put", dots(200))), live.Put(layers.GeoJSON{ID: "fetched", URL: f.url}))
		b.want(`[await pixel("map"), await pixel("map", -100), ids(), await values("fetched")]`, []any{red(200), red(20), "own put fetched", []string{"A"}})
		b.run(noteLayers)

		again := inline("put", dots(100))
		again.Visible = new(true)
		b.update(live.Put(again), live.Show("put", false), live.Put(again))
		b.want(`pixel("map")`, red(100))

		// The SDK names the features that it adds to such a layer by the clock.
		b.update(live.Upsert("fetched", collect(spot(`"a"`, 3, `"name": "A2"`), spot(`"b"`, 3, `"name": "B"`), spot(`"c"`, 3, `"name": "C"`))), live.Delete("fetched", "b"))
		b.want(`values("fetched")`, []string{"A2", "C"})
		f.wantRequests(b, 1)
		f.reset(spot(`"z"`, 3, `"name": "Z"`), spot(`"y"`, 3, `"name": "Y"`))
		b.update(live.Refresh("fetched"), live.Delete("fetched", "y"), live.Refresh("put"), live.Remove("own"))
		b.want(`[await values("fetched"), await pixel("map", -100), `+keptLayers+`]`, []any{[]string{"Z"}, red(10), "base put fetched"})
		f.wantRequests(b, 1)
		b.wantQuiet()

		tiles := layers.WebTile{URLTemplate: services + "paint/90/{z}/{x}/{y}"}
		b.update(live.Set("basemap", props{"baseLayers": []layers.Layer{tiles}}))
		b.want(`pixel("map", -100)`, red(90))

		b.update(live.Put(layers.Feature{ID: "wells", URL: services + "rest/services/Wells/FeatureServer/0"}), live.Delete("wells", "1"))
		b.wantFailure(`layer "wells" failed: only`)
		b.want(`performance.getEntriesByType("resource").filter(({name}) => /applyEdits|delete/.test(name))`, []any{})
	})
}

func TestLayerChangesOnAScene(t *testing.T) {
	f := newFeed(spot("1", 10, `"name": "A"`))
	forEachLiveRelease(t, liveViews["scene"]([]layers.Layer{spots("low", 10, spot("1", 10, ""))}, nil), func(b *tab) {
		defer f.reset(spot("1", 10, `"name": "A"`))
		const hit = `(await el("map").hitTest({ x: 150, y: 100 })).results.map(({ layer }) => layer.id).sort().join(" ")`
		b.want(hit, "low")
		b.update(live.Put(layers.GeoJSON{ID: "put", URL: f.url, Renderer: dots(20)}), live.Show("low", false))
		b.want(`[`+hit+`, await values("put")]`, []any{"put", []string{"A"}})
		f.reset(spot("1", 10, `"name": "B"`))
		b.update(live.Refresh("put"), live.Remove("low"), live.Set("center", []float64{20, 0}))
		b.want(`[ids(), await values("put"), place()]`, []any{"put", []string{"B"}, []int{20, 0}})
		b.wantQuiet()
	})
}

func TestFilterKeepsTextAsText(t *testing.T) {
	const odd = `O'Hara\' OR 1=1 --?`
	rows := spots("a", 10,
		spot("1", 0, `"name": `+jsonText(t, odd)+`, "n": -1.5, "at": "2024-05-06T07:08:09Z"`),
		spot("2", 2, `"name": "B", "n": 2, "at": "2025-01-01T00:00:00Z"`))
	forEachLiveRelease(t, arcgis.Map(mapProps("map", rows)), func(b *tab) {
		for _, c := range []struct {
			clause string
			arg    any
			want   []string
		}{
			{"name = ?", odd, []string{odd}},
			{"name = ?", "' OR ''='", []string{}},
			{"n = 1-?", -1, []string{"B"}},
			{"n = ?", -1.5, []string{odd}},
			{"name IN (?)", []string{}, []string{}},
			{"name IN (?)", []string{"B", odd}, []string{"B", odd}},
			{"at > ?", time.Date(2024, 5, 6, 7, 8, 9, 5e8, time.UTC), []string{"B"}},
			{"at = ?", time.Date(2024, 5, 6, 9, 8, 9, 0, time.FixedZone("", 7200)), []string{odd}},
		} {
			b.update(live.Filter("a", c.clause, c.arg))
			b.want(`values("a") // `+c.clause, c.want)
		}
		b.wantQuiet()
	})
}

// The renderer refuses these updates, so they are written here as markup.
func TestUpdateHasThePayloadsGuards(t *testing.T) {
	cases := []struct{ target, change, failure string }{
		{"link", `"op": "set", "name": "innerHTML", "value": "<b id=out></b>"`, "property innerHTML"},
		{"link", `"op": "set", "name": "onclick", "value": "polluted = 1"`, "property onclick"},
		{"link", `"op": "set", "name": "__proto__", "value": {"polluted": 1}`, "property __proto__"},
		{"link", `"op": "set", "name": "href", "value": " java\tscript:polluted = 1"`, "property href"},
		{"frame", `"op": "set", "name": "src", "value": "/services/point.csv"`, "element frame"},
		{"link", `"op": "show", "name": "a", "value": true`, "layer a"},
		{"map", `"op": "set", "name": "popup", "value": {"view.container.innerHTML": "<b id=out></b>"}`, "property popup"},
		{"map", `"op": "put", "name": "a", "value": {"type": "graphics", "id": "a", "constructor.prototype.polluted": 1}`, "layer a"},
		{"map", `"op": "put", "name": "b", "value": {"type": "../../a", "id": "b"}`, "layer b"},
		{"map", `"op": "upsert", "name": "a", "value": {"data": [{"id": 1, "properties": {"__proto__": {"polluted": 1}}}]}`, "layer a"},
		{"map", `"op": "goTo", "value": {"geometry": {"type": "point", "constructor.prototype.polluted": 1}}`, "update map"},
		{"map", `"op": "constructor", "name": "a"`, "layer a"},
	}
	body := templ.Join(arcgis.Map(mapProps("map", layers.Graphics{ID: "a"})), calcite.Link(calcite.LinkProps{ID: "link"}), templ.Raw(`<iframe id="frame"></iframe>`))
	forEachLiveRelease(t, body, func(b *tab) {
		for _, c := range cases {
			b.insert(forged("template", `{"target": "`+c.target+`", "changes": [{`+c.change+`}]}`))
			b.want(`failures // `+c.change, []string{c.failure})
			b.run(`failures.length = 0`)
		}
		b.want(`[document.getElementById("out"), el("link").href, el("link").polluted, el("frame").src, layer("a").polluted, layer("a").graphics.length]`,
			[]any{nil, nil, nil, "", nil, 0})
	})
}
