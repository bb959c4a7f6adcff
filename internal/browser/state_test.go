package browser

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestWhatUpdatesDidSurvivesAnotherWebMap(t *testing.T) {
	f := newFeed(spot("1", -3, `"name": "F"`))
	p := arcgis.MapProps{ID: "map", ItemID: webMapID, Center: []float64{0, 0}, Zoom: new(5.0), Layers: []layers.Layer{
		spots("a", 100, spot("1", 0, `"name": "A"`), spot("2", 2, `"name": "hidden"`)),
		layers.Group{ID: "group", Layers: []layers.Layer{layers.GeoJSON{ID: "fetched", URL: f.url}}},
		layers.Graphics{ID: "removed"},
	}}
	forEachDataRelease(t, arcgis.Map(p), func(b *tab) {
		b.run(`spyOnHighlights()`)
		b.update(live.Upsert("a", collect(spot("3", 4, `"name": "B"`))), live.Filter("a", "name <> ?", "hidden"), live.SetLayer("a", "renderer", dots(110)),
			live.Put(layers.Graphics{ID: "put"}), live.Upsert("put", collect(spot("1", 6, `"name": "P"`))), live.Remove("removed"),
			live.Show("fetched", false), live.Highlight("a", "3"))
		const state = `[ids(), await names("a"), await names("fetched"), await names("put"), layer("fetched").visible, layer("a").renderer.symbol.color.r, await litNames()]`
		want := []any{"own a group put", "A B", "F", "P", false, 110, "B"}
		b.want(state, want)
		f.wantRequests(b, 1)
		b.run(`el("map").setAttribute("item-id", "` + otherWebMapID + `")`)
		b.want(`el("map").map.portalItem.id === "`+otherWebMapID+`" && `+state, want)
		f.wantRequests(b, 0)
		b.wantQuiet()
	})
}

func TestASelectedFeatureIsFollowed(t *testing.T) {
	popup := &layers.PopupTemplate{Title: "Seen {name}"}
	a := spots("a", 10, spot("3", -3, `"name": "A"`), spot("1", 3, `"name": "B"`))
	a.PopupTemplate = popup
	for _, c := range popupKinds {
		t.Run(c.name, func(t *testing.T) {
			b := open(t, c.release, with(arcgis.Map(mapProps("map", a)), c.children...))
			b.run(liveProbe + dataProbe)
			b.want(`el("map").ready`, true)
			b.run(`spyOnHighlights()`)
			const shown = `[popup()?.selectedFeature?.attributes.name, popup()?.location && Math.round(popup().location.longitude), await litNames()]`
			for _, step := range []struct {
				change live.Change
				want   []any
			}{
				{live.Select("a", "3"), []any{"A", -3, "A"}},
				{live.Select("a", "1"), []any{"B", 3, "B"}},
				{live.Upsert("a", collect(spot("1", 1, `"name": "B"`))), []any{"B", 1, "B"}},
				{live.Upsert("a", collect(spot("1", 1, `"name": "C"`))), []any{"C", 1, "C"}},
				// A new field, and then a new kind of shape, build the layer again.
				{live.Upsert("a", collect(spot("1", 2, `"name": "D", "more": 1`))), []any{"D", 2, "D"}},
				{live.Upsert("a", collect(shaped("1", square(-1), `"name": "E"`))), []any{"E", -1, "E"}},
				{live.Delete("a", "1"), []any{nil, nil, ""}},
			} {
				b.update(step.change)
				b.want(shown, step.want)
			}
			b.wantQuiet()
		})
	}
}

func TestABoundFieldHoldsItsValueAndFiresOnlyOnAChange(t *testing.T) {
	p := mapProps("map", spots("a", 10, spot("1", 0, `"name": "A"`)))
	p.Center = []float64{0, 0.1}
	p.Bind = []render.Binding{{Property: "center.latitude", Field: "latitude"}, {Property: "extent.width", Field: "width"}, live.Extent("bounds"), live.Hit("a", "a")}
	fields := inputs("latitude", "width", "bounds", "a")
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := page{sdk: render.SDK{Release: release}, head: headWith("idiomorph/dist/idiomorph.min.js"), body: templ.Join(arcgis.Map(p), onStage(fields))}.open(t)
			b.run(liveProbe + dataProbe)
			const filled = `["latitude", "width", "bounds", "a"].map((id) => el(id).value !== "")`
			b.hit("a", 0)
			b.want(`[`+filled+`, changes]`, []any{[]bool{true, true, true, true}, []string{"bounds", "a"}})
			markup := jsonText(t, renderText(t, render.SDK{}, "", fields))
			b.run(`Idiomorph.morph(el("stage"), ` + markup + `, { morphStyle: "innerHTML" })`)
			b.want(filled, []bool{true, true, true, true})
			// A new form must not post an old click.
			b.run(`el("stage").innerHTML = ` + markup)
			b.want(`[`+filled+`, changes]`, []any{[]bool{true, true, true, false}, []string{"bounds", "a"}})
			b.run(`el("map").center = [0, 2]`)
			b.want(`[Math.round(el("latitude").value), changes.includes("latitude")]`, []any{2, true})
			b.wantQuiet()
		})
	}
}
