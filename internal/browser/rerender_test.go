package browser

import (
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

const keptLayers = `Object.keys(before).filter((id) => layer(id) === before[id] && !before[id].destroyed).join(" ")`

const noteLayers = `window.before = Object.fromEntries(el("map").map.allLayers.map((layer) => [layer.id, layer]))`

func TestRenderingAgainChangesOnlyWhatDiffers(t *testing.T) {
	f := newFeed(spot("1", 3, `"name": "far"`))
	fetched := layers.GeoJSON{ID: "fetched", URL: f.url, Renderer: dots(50)}
	a, kept := spot(`"a"`, 0, `"name": "A", "note": "old"`), spot(`"b"`, -2, `"name": "B"`)
	view := func(list ...layers.Layer) arcgis.MapProps {
		p := mapProps("map", list...)
		p.Center, p.Props["center"] = nil, layers.LonLat(0, 0)
		return p
	}
	first := spots("inline", 10, a, kept, spot(`"c"`, -3, `"name": "C"`))
	forEachLiveRelease(t, arcgis.Map(view(fetched, first)), func(b *tab) {
		b.want(`[await pixel("map"), await values("fetched")]`, []any{red(10), []string{"far"}})
		f.wantRequests(b, 1)
		b.run(noteLayers + `; window.edits = []; el("map").view.center = [1, 0];
		layer("inline").on("edits", (e) => edits.push([e.addedFeatures, e.updatedFeatures, e.deletedFeatures].map((list) => list.length)))`)

		second := spots("inline", 20, spot(`"d"`, -4, `"name": "D"`), spot(`"e"`, -5, `"name": "E"`), kept, spot(`"a"`, 1, `"name": "A2"`))
		second.Opacity, second.Title = new(1.0), "Second"
		b.rerender(view(fetched, second))
		b.want(`[await values("inline"), await pixel("map"), edits]`, []any{[]string{"A2", "B", "D", "E"}, red(20), [][]int{{2, 1, 1}}})
		b.want(`[await values("inline", "note"), place(), layer("inline").title]`, []any{make([]any, 4), []int{1, 0}, "Second"})

		// What an update or the user changed stands while the server says nothing new about it.
		b.update(live.Upsert("inline", collect(spot(`"f"`, -6, `"name": "F"`))), live.Show("fetched", false))
		second.Renderer, second.Title, second.DefinitionExpression = dots(30), "", "name <> 'B'"
		b.rerender(view(second, fetched))
		b.want(`[await values("inline"), await pixel("map"), ids(), layer("fetched").visible, layer("inline").title === "Second"]`,
			[]any{[]string{"A2", "D", "E", "F"}, red(30), "inline fetched", false, false})

		second.Renderer, second.DefinitionExpression = nil, ""
		b.rerender(view(layers.Group{ID: "group", Layers: []layers.Layer{fetched, second}}))
		b.want(`[ids(), ids(layer("group")), (await values("inline")).length, layer("inline").renderer.symbol.size < 30]`, []any{"group", "fetched inline", 5, true})
		b.rerender(view(fetched, second))
		b.want(`[ids(), `+keptLayers+`]`, []string{"fetched inline", "fetched inline"})
		f.wantRequests(b, 0)

		queried := fetched
		queried.URL += "?name=asked"
		b.rerender(view(queried))
		b.want(`[await values("fetched"), before.inline.destroyed, `+keptLayers+`]`, []any{[]string{"asked", "far"}, true, "fetched"})
		b.rerender(view(fetched))
		b.want(`[await values("fetched"), `+keptLayers+`]`, []any{[]string{"far"}, "fetched"})
		f.wantRequests(b, 2)

		b.rerender(view(layers.GeoJSON{ID: "fetched", URL: "/services/point.geojson"}))
		b.want(`[await values("fetched", "depth"), ids(), before.fetched.destroyed]`, []any{[]int{7}, "fetched", true})
		b.rerender(arcgis.MapProps{})
		b.want(`[ids(), place()]`, []any{"", []int{1, 0}})
		b.wantQuiet()
	})
}

func TestOtherKindsOfLayerChangeInPlace(t *testing.T) {
	all := func(shade int, names ...string) arcgis.MapProps {
		source := layers.Feature{ID: "source", ObjectIDField: "n", Fields: []layers.Field{{Name: "n", Type: "oid"}, {Name: "name", Type: "string"}}}
		for _, name := range names {
			source.Source = append(source.Source, layers.Graphic{Geometry: layers.LonLat(-3, 0), Attributes: props{"n": int(name[0]), "name": name}})
		}
		marks := drawing(layers.LonLat(0, 0), marker(shade))
		marks.ID = "marks"
		return mapProps("map",
			layers.WebTile{Title: "unnamed", URLTemplate: services + "paint/70/{z}/{x}/{y}"},
			layers.Feature{ID: "service", URL: services + "rest/services/Wells/FeatureServer/0", Renderer: dots(shade), Visible: new(false)},
			source, marks)
	}
	forEachLiveRelease(t, arcgis.Map(all(10, "A", "B")), func(b *tab) {
		b.want(`[await pixel("map"), await values("source")]`, []any{red(10), []string{"A", "B"}})
		b.run(noteLayers)
		b.rerender(all(20, "Z", "B2"))
		b.want(`[await pixel("map"), await values("source"), layer("service").renderer.symbol.color.r]`, []any{red(20), []string{"B2", "Z"}, 20})
		b.rerender(all(30, "Z2"))
		b.want(`[await values("source"), (`+keptLayers+`).split(" ").length]`, []any{[]string{"Z2"}, 4})
		b.rerender(all(30))
		b.want(`[await values("source"), (`+keptLayers+`).split(" ").length]`, []any{[]string{}, 4})
		b.wantQuiet()
	})
}

func TestEmptyLayerTakesFeaturesLater(t *testing.T) {
	const square = `{"type": "Polygon", "coordinates": [[[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]]}`
	f, fields := newFeed(), []layers.Field{{Name: "name", Type: "string"}}
	fill := layers.SimpleRenderer{Symbol: layers.FillSymbol{Color: paintColor(60)}}
	view := func(features ...string) arcgis.MapProps {
		return mapProps("map",
			layers.GeoJSON{ID: "declared", Fields: fields},
			layers.Feature{ID: "source", Fields: fields},
			layers.GeoJSON{ID: "bare", Visible: new(true)},
			layers.GeoJSON{ID: "refreshed", URL: f.url},
			layers.GeoJSON{ID: "fetched", URL: f.url},
			layers.GeoJSON{ID: "zones", Data: collect(features...), Renderer: fill})
	}
	forEachLiveRelease(t, arcgis.Map(view()), func(b *tab) {
		defer f.reset()
		b.want(`el("map").ready && el("map").map.layers.every((layer) => layer.loaded)`, true)
		b.run(noteLayers)
		two := collect(spot(`"a"`, 3, `"name": "A"`), spot("7", 4, `"name": "B"`))
		f.reset(spot("1", 3, `"name": "A"`))
		b.update(live.Fit("bare"), live.Filter("bare", "name = ?", "A"), live.Show("bare", false), live.Refresh("refreshed"),
			live.Upsert("declared", two), live.Upsert("source", two), live.Upsert("bare", two), live.Upsert("fetched", two))
		b.want(`Promise.all(["declared", "source", "bare", "refreshed", "fetched"].map(async (id) => (await values(id)).join("")))`, []string{"AB", "AB", "A", "A", "AB"})
		b.rerender(view(shaped("1", square, `"name": "Z"`)))
		b.want(`[await pixel("map"), ids(), layer("bare").visible, `+keptLayers+`]`, []any{red(60), "declared source bare refreshed fetched zones", false, "declared source"})

		b.update(live.Filter("bare", ""), live.Upsert("bare", collect(spot("8", 5, `"name": "C", "rank": 3`))), live.Delete("bare", "7"))
		b.want(`[await values("bare"), await values("bare", "rank")]`, []any{[]string{"A", "C"}, []any{3, nil}})
		b.wantQuiet()
	})
}
