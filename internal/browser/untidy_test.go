package browser

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestSeveralKindsOfShapeAreOneLayer(t *testing.T) {
	collection := `{"type": "GeometryCollection", "geometries": [` + square(4) + `, {"type": "Point", "coordinates": [6, 0, 1, 2]}]}`
	line := `{"type": "LineString", "coordinates": [[-2, -3], [-2, 3]]}`
	mixed := spots("mixed", 10, spot("1", -5, `"name": "point"`), shaped("2", square(0), `"name": "area"`), shaped("3", collection, `"name": "both"`))
	mixed.Title = "Sites"
	p := mapProps("map", mixed)
	p.Bind = []render.Binding{live.Hit("mixed", "mixed"), live.Visible("shown")}
	body := templ.Join(arcgis.Map(p), inputs("mixed", "shown"),
		arcgis.Legend(arcgis.LegendProps{ID: "legend", ReferenceElement: "map"}), arcgis.LayerList(arcgis.LayerListProps{ID: "list", ReferenceElement: "map"}))
	forEachDataRelease(t, body, func(b *tab) {
		const colors = `Promise.all([-5, 0, 4, 6].map(colorAt))`
		b.want(colors, slices.Repeat([]string{red(10)}, 4))
		b.want(`[ids(), el("shown").value, el("list").operationalItems.map(({ title, children }) => title + children.length), [...new Set(words(el("legend")))]]`,
			[]any{"mixed", `["mixed"]`, []string{"Sites0"}, []string{"Sites"}})
		if feature, text := b.hit("mixed", 4); feature.ID != "3" || !strings.Contains(text, "GeometryCollection") {
			b.t.Errorf("the click posted %s", text)
		}

		b.update(live.Upsert("mixed", collect(shaped("4", line, `"name": "line"`), shaped("1", square(-5), `"name": "grown"`))), live.SetLayer("mixed", "renderer", dots(20)))
		b.want(`[await names("mixed"), await `+colors+`, await isUnder("mixed", -2)]`, []any{"area both both grown line", slices.Repeat([]string{red(20)}, 4), true})
		b.update(live.Delete("mixed", "3"), live.Filter("mixed", "name <> ?", "line"), live.Show("mixed", false))
		b.want(`[await names("mixed"), el("shown").value]`, []string{"area grown", "[]"})
		b.wantQuiet()

		b.update(live.Put(layers.Feature{ID: "source", Renderer: dots(30), Source: []layers.Graphic{graphicAt(-5, props{"name": "point"})}}),
			live.Upsert("source", collect(shaped("9", square(0), `"name": "area"`))))
		b.want(`[await colorAt(-5), await colorAt(0), ids()]`, []string{red(30), red(30), "mixed source"})

		points := spots("points", 40, spot("1", 4, `"name": "kept"`))
		points.GeometryType = layers.GeometryPoint
		b.update(live.Put(points), live.Upsert("points", collect(shaped("1", square(4), `"name": "area"`))))
		b.wantFailure(`feature "1": it is a polygon, and the layer's geometry type is point`)
		b.want(`names("points")`, "kept")
	})
}

func TestValuesAreDrawnAsTheyWereSent(t *testing.T) {
	rows := []string{
		spot("1", -2, `"name": "A", "unit": 12, "open": true, "day": "2026-03-01", "seen": "2026/03/01 10:00:00+00", "site note": "x"`),
		spot("2", 2, `"name": "B", "unit": "12B", "open": false, "day": "2026-03-02", "seen": null, "site note": "y"`),
	}
	byOpen := layers.UniqueValueRenderer{Field: "open", Values: []layers.UniqueValue{{Value: true, Symbol: marker(10)}, {Value: false, Symbol: marker(20)}}}
	definition := func(id string, fields ...layers.Field) layers.GeoJSON {
		return layers.GeoJSON{ID: id, Data: collect(rows...), Renderer: byOpen, Fields: append(fields, layers.Field{Name: "seen", Type: "date"})}
	}
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		for _, layer := range []layers.GeoJSON{
			definition("a"),
			definition("a", layers.Field{Name: "open", Type: "small-integer"}, layers.Field{Name: "day", Type: "date"}),
			definition("a", layers.Field{Name: "open", Type: "string"}),
		} {
			b.update(live.Put(layer), live.Filter("a", ""))
			b.want(`[await colorAt(-2), await colorAt(2), await names("a", "unit")]`, []string{red(10), red(20), "12 12B"})
			for _, c := range []struct {
				clause string
				arg    any
				want   string
			}{
				{"open = ?", true, "A"},
				{"open = ?", false, "B"},
				{"unit IN (?)", []int{12}, "A"},
				{"site_note = ?", "y", "B"},
				{"seen = ?", time.Date(2026, 3, 1, 10, 0, 0, 0, time.UTC), "A"},
				{"day >= ?", time.Date(2026, 3, 1, 10, 0, 0, 0, time.UTC), "B"},
				{"day < ?", time.Date(2026, 3, 1, 10, 0, 0, 0, time.UTC), "A"},
			} {
				b.update(live.Filter("a", c.clause, c.arg))
				b.want(`names("a") // `+c.clause, c.want)
			}
			b.update(live.Remove("a"))
			b.want(`ids()`, "")
		}
		b.wantQuiet()

		latin1 := []byte(collect(spot("1", 0, "\"name\": \"G\xe4vle\"")))
		b.update(
			live.Put(layers.GeoJSON{ID: "faulty", Fields: []layers.Field{{Name: "floors", Type: "integer"}}, Data: collect(
				shaped("1", `{"type": "Polygon", "coordinates": []}`, `"name": "empty"`),
				spot("2", 0, `"name": "half", "floors": 3.5`),
				shaped("3", `{"type": "Point", "coordinates": [1909129, 6800125]}`, `"name": "metres"`),
			)}),
			live.Put(layers.GeoJSON{ID: "inline", Data: latin1}),
			live.Put(layers.GeoJSON{ID: "fetched", URL: serve(text("application/json", string(latin1)))}),
			live.Put(layers.GeoJSON{ID: "broken", URL: serve(text("application/json", `{"features": [NaN]}`))}),
		)
		b.wantFailures(`"1": its geometry is empty`, `"2": the integer field "floors"`, `"3": a position is not on the earth`,
			`"inline" failed`, `"fetched" failed: the data is not UTF-8, and was read as Latin-1`, `offset 14: it has NaN`)
		b.want(`[await isUnder("faulty", 0), await names("inline"), await names("fetched"), layer("broken").loadStatus]`, []any{true, "Gävle", "Gävle", "failed"})
	})
}

func TestPopupsShowValuesAsText(t *testing.T) {
	const markup = `<img src="/pixel.png"><a href="/away">link</a>`
	properties := props{"name": markup, "note": "<b>bold</b>", "link": `/x"><img src="/pixel.png">`, "day": "2026-03-01", "open": false,
		"address": props{"town": "<i>Ely</i>"}}
	template := &layers.PopupTemplate{Title: "{name}", Markup: []string{"note"}, Elements: []layers.PopupElement{
		{Text: `<p>On {day}</p><p>Open: {open}</p><p>In {address.town}</p><p>{note}</p><a href="{link}">more</a>`},
		layers.FieldTable(layers.FieldInfo{FieldName: "link"}),
	}}
	data := collect(spot("1", 0, strings.Trim(jsonText(t, properties), "{}")))
	graphic := graphicAt(0, properties)
	graphic.PopupTemplate = template
	p := mapProps("map",
		layers.GeoJSON{ID: "inline", Data: data, PopupTemplate: template},
		layers.GeoJSON{ID: "timed", Data: data, PopupTemplate: template, TimeInfo: &layers.TimeInfo{StartField: "day"}},
		layers.Feature{ID: "source", Source: []layers.Graphic{graphicAt(0, properties)}, PopupTemplate: template},
		layers.Graphics{ID: "graphics", Graphics: []layers.Graphic{graphic}})
	p.Style = "height:460px"
	for _, c := range popupKinds {
		t.Run(c.name, func(t *testing.T) {
			b := openInChicago(t, c.release, with(arcgis.Map(p), c.children...))
			for id, day := range map[string]string{"inline": "3/1/2026", "timed": "3/1/2026", "source": "3/1/2026", "graphics": "2026-03-01"} {
				b.update(live.Select(id, "1"))
				want := []string{markup, "On " + day, "Open: false", "In <i>Ely</i>", "|bold|", properties["link"].(string)}
				b.want(jsonText(t, want)+`.filter((text) => !popupWords().includes(text)).length && popupWords() // `+id, 0)
				b.want(`deep(el("map"), "img, a[href$=away]").length`, 0)
				b.update(live.Select(id, ""))
				b.want(`popupWords().includes("bold")`, false)
			}
			b.wantQuiet()
		})
	}
}

// popupKinds are the ways in which a view shows a popup.
var popupKinds = []struct {
	name, release string
	children      []templ.Component
}{
	{"5.1", "5.1", nil},
	{"5.1 with arcgis-popup", "5.1", []templ.Component{arcgis.Popup(arcgis.PopupProps{Slot: "popup"})}},
	{"4.33", "4.33", nil},
}

func TestWhatRealWritersWroteIsDrawn(t *testing.T) {
	files := http.FileServer(http.Dir("../../testdata/writers"))
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		for _, name := range []string{"gdal", "gdal-3857", "postgis-rows", "postgis-bigint", "orb"} {
			url := serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				r.URL.Path = "/" + name + ".geojson"
				files.ServeHTTP(w, r)
			}))
			b.update(live.Put(layers.GeoJSON{ID: name, URL: url}), live.Filter(name, "open = ? AND price > ?", false, 10))
			b.want(`names("`+name+`", "unit")`, "12B 7")
			b.update(live.Filter(name, ""))
			// Seven features have a shape, and one of them has two.
			b.want(`(await Promise.all(leaves("`+name+`").map((leaf) => leaf.queryFeatures()))).flatMap(({ features }) => features).filter((f) => f.geometry).length`, 8)
			b.want(`messages.filter((message) => !message.includes("is empty"))`, []string{})
			b.update(live.Remove(name))
		}
	})
}

func TestFitTakesTheShortWayAndAGroup(t *testing.T) {
	islands := spots("islands", 10, spot("1", 178, `"name": "A"`), spot("2", -178, `"name": "B"`), spot("3", 100, `"name": "C"`))
	group := layers.Group{ID: "group", Layers: []layers.Layer{
		spots("west", 10, spot("1", 20, "")),
		layers.Feature{Source: []layers.Graphic{graphicAt(26, nil)}},
	}}
	source := layers.Feature{ID: "source", Source: []layers.Graphic{graphicAt(170, nil), graphicAt(-176, nil)}}
	p := mapProps("map", islands, group, source)
	p.Bind = []render.Binding{live.Extent("bounds")}
	forEachDataRelease(t, templ.Join(arcgis.Map(p), inputs("bounds")), func(b *tab) {
		b.run(`flyAtOnce(); window.span = ([w, , e] = el("bounds").value.split(",").map(Number)) => [w, e].map(Math.round)`)
		for _, c := range []struct {
			changes []live.Change
			span    []int
		}{
			{[]live.Change{live.Fit("islands", "1", "2")}, []int{178, -178}},
			{[]live.Change{live.Fit("group")}, []int{19, 27}},
			{[]live.Change{live.Filter("islands", "name <> ?", "C"), live.Fit("islands")}, []int{178, -178}},
			{[]live.Change{live.Fit("source")}, []int{169, -175}},
			{[]live.Change{live.GoTo(layers.Extent{XMin: 177, YMin: -1, XMax: -177, YMax: 1}, 0)}, []int{176, -176}},
			{[]live.Change{live.Set("extent", layers.Extent{XMin: 160, YMin: -1, XMax: -170, YMax: 1})}, []int{160, -170}},
		} {
			b.update(c.changes...)
			b.want(`span()`, c.span)
		}
		b.wantQuiet()
	})
}

func TestWhatLiesBeyondTheAntimeridianIsDrawn(t *testing.T) {
	line := `{"type": "LineString", "coordinates": [[160, 2], [200, 2]]}`
	broad := layers.SimpleRenderer{Symbol: layers.LineSymbol{Color: paintColor(20), Width: new(9.0)}}
	p := mapProps("map", layers.GeoJSON{ID: "line", Data: []byte(line), Renderer: broad},
		spots("shapes", 10, spot("1", 186, ""), shaped("2", square(180.5), "")),
		layers.Feature{ID: "source", Source: []layers.Graphic{graphicAt(184, nil)}, Renderer: dots(30)},
		drawing(layers.LonLat(-185, 0), marker(40)))
	p.Center, p.Bind = []float64{180, 0}, []render.Binding{live.Hit("shapes", "shapes")}
	forEachDataRelease(t, templ.Join(arcgis.Map(p), inputs("shapes")), func(b *tab) {
		// A degree is 42 pixels.
		b.want(`Promise.all([-5, -0.3, 1, 4, 6].map((degrees) => pixel("map", Math.round(42 * degrees))))`,
			[]string{red(40), red(10), red(10), red(30), red(10)})
		b.want(`Promise.all([-3, 3].map(async (degrees) => (await el("map").hitTest({ x: el("map").view.width / 2 + 42 * degrees, y: screenAt(180, 2).y })).results[0]?.layer.id))`,
			[]string{"line", "line"})
		b.clickMap(screenPoint{windowWidth/2 + 6*42, b.screenAt(180).Y})
		b.want(`rounded(el("shapes").value).geometry.coordinates`, []int{186, 0})
		b.run(`flyAtOnce()`)
		b.update(live.Fit("shapes", "1"))
		b.want(`[place(), await pixel("map")]`, []any{[]int{-174, 0}, red(10)})
		b.wantQuiet()
	})
}
