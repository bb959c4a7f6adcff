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

// wantJSON is want for a value that is given as JSON.
func (b *tab) wantJSON(expression, value string) {
	b.t.Helper()
	b.want(expression, json.RawMessage(value))
}

func TestHitGivesAGeoJSONFeature(t *testing.T) {
	const (
		// The first of these parts lies under the click. The second has a hole.
		parts = `{"type":"MultiPolygon","coordinates":[[[[8,-2],[12,-2],[12,2],[8,2],[8,-2]]],` +
			`[[[20,0],[26,0],[26,6],[20,6],[20,0]],[[22,2],[22,4],[24,4],[24,2],[22,2]]]]}`
		properties = `"name":"A","open":true,"tags":["x"]`
	)
	list := []layers.Layer{
		layers.GeoJSON{ID: "fetched", URL: newFeed(shaped(`"zone"`, parts, `"name": "Z"`)).url},
		spots("inline", 10, spot("5", 15, properties)),
		layers.Feature{ID: "source", ObjectIDField: "n", Fields: []layers.Field{{Name: "name", Type: "string"}}, Renderer: dots(20), Source: []layers.Graphic{
			{Geometry: layers.LonLat(10, 0), Attributes: props{"n": 42, "name": "S"}},
		}},
	}
	bind := []render.Binding{
		live.Hit("fetched", "fetched"), live.Hit("inline", "inline"), live.Hit("source", "source"),
		{Event: arcgis.EventViewClick, Detail: "button", Field: "button"},
	}
	fields := templ.Raw(`<input id="fetched"><input id="inline" value="stale"><input id="source"><input id="button">`)
	for name, view := range liveViews {
		t.Run(name, func(t *testing.T) {
			forEachLiveRelease(t, templ.Join(view(list, bind), fields), func(b *tab) {
				const settled = `el("map").ready && el("map").view.layerViews.length === 3 && !el("map").view.updating`
				b.want(settled, true)
				b.run(`el("button").onchange = () => window.seen = el("fetched").value !== ""`)
				b.click("map")
				b.want(`[changes, el("inline").value, seen]`, []any{[]string{"fetched", "inline", "source", "button"}, "", true})
				b.wantJSON(`rounded(el("fetched").value)`, `{"type":"Feature","id":"zone","geometry":`+parts+`,"properties":{"name":"Z"}}`)
				b.wantJSON(`rounded(el("source").value)`, `{"type":"Feature","id":42,"geometry":{"type":"Point","coordinates":[10,0]},"properties":{"n":42,"name":"S"}}`)

				b.update(live.Select("inline", ""), live.Upsert("inline", collect(spot(`"new"`, 10, properties))))
				b.want(`(await values("inline")).length === 2 && `+settled, true)
				b.want(`(await el("map").hitTest({x: el("map").clientWidth / 2, y: el("map").clientHeight / 2}, {include: layer("inline")})).results.length`, 1)
				b.click("map")
				b.wantJSON(`JSON.parse(el("inline").value)`, `{"geometry":{"coordinates":[10,0],"type":"Point"},"id":"new","properties":{`+properties+`},"type":"Feature"}`)
				b.wantQuiet()
			})
		})
	}
}

func TestAServicesFeatureIsNamedByItsObjectID(t *testing.T) {
	clustered := spots("clustered", 10, spot("1", 0, `"name": "A"`), spot("2", 0.1, `"name": "B"`))
	clustered.Cluster = &layers.Cluster{Radius: 80, Symbol: marker(30)}
	wells := layers.Feature{ID: "wells", URL: services + "rest/services/Wells/FeatureServer/0", Renderer: dots(20), PopupTemplate: &layers.PopupTemplate{Title: "Well"}}
	p := mapProps("map", wells, layers.Graphics{ID: "marks"}, clustered)
	p.PopupDisabled, p.Bind = true, []render.Binding{live.Hit("wells", "well"), live.Hit("marks", "mark"), live.Hit("clustered", "cluster")}
	forEachLiveRelease(t, templ.Join(arcgis.Map(p), templ.Raw(`<input id="well"><input id="mark"><input id="cluster" value="stale">`)), func(b *tab) {
		b.update(live.Upsert("marks", collect(spot(`"m"`, 0, `"name": "M"`))))
		b.want(`[await pixel("map"), layer("marks").graphics.length, el("map").view.updating]`, []any{red(30), 1, false})
		b.click("map")
		b.wantJSON(`[rounded(el("well").value), JSON.parse(el("mark").value).id, el("cluster").value]`,
			`[{"type":"Feature","id":1,"geometry":{"type":"Point","coordinates":[0,0]},"properties":{"id":1}},"m",""]`)
		b.update(live.Select("wells", "1"), live.Filter("wells", "id = ?", 1))
		b.want(`(el("map").popupElement ?? el("map").view.popup).selectedFeature.attributes.id`, 1)
		b.want(`layer("wells").definitionExpression`, "id = 1")
		b.wantQuiet()
	})
}

func TestExtentFiresOnceAtRestAndStaysInTheWorld(t *testing.T) {
	view := func(shade int) arcgis.MapProps {
		p := mapProps("map", inline("a", dots(shade)))
		p.Bind = []render.Binding{live.Extent("bounds")}
		return p
	}
	forEachLiveRelease(t, templ.Join(arcgis.Map(view(10)), templ.Raw(`<input id="bounds">`)), func(b *tab) {
		const state = `[rounded("[" + el("bounds").value + "]"), changes.length]`
		b.wantJSON(state, `[[-7,-4,7,4],1]`)
		b.rerender(view(20))
		b.want(`pixel("map")`, red(20))
		b.run(`await el("map").goTo([178, 0])`)
		b.wantJSON(state, `[[171,-4,-175,4],2]`)
		b.run(`el("map").scale = 1e9`)
		b.wantJSON(state, `[[-180,-90,180,90],3]`)
		b.wantQuiet()
	})
}

func TestSketchGivesEachShapeOnce(t *testing.T) {
	sketch := arcgis.Sketch(arcgis.SketchProps{ID: "sketch", Slot: "bottom-left", Bind: []render.Binding{live.Sketch("shape")}, Style: "display:none"})
	for name, view := range liveViews {
		t.Run(name, func(t *testing.T) {
			forEachLiveRelease(t, templ.Join(with(view([]layers.Layer{inline("a", nil)}, nil), sketch), templ.Raw(`<input id="shape">`)), func(b *tab) {
				b.want(`el("map").ready && !el("map").view.updating && el("sketch").state`, "ready")
				var middle screenPoint
				b.read(`({ x: el("map").clientWidth / 2, y: el("map").clientHeight / 2 })`, &middle)
				create := func(tool string) {
					b.run(`await el("sketch").create("` + tool + `")`)
					b.want(`el("sketch").state === "active" && !el("map").view.updating`, true)
				}
				const drafts = `el("sketch").layer.graphics.length`
				create("polygon")
				b.drawCorners(middle, screenPoint{middle.X, middle.Y - 60}, screenPoint{middle.X + 60, middle.Y - 60})
				b.run(`await el("sketch").complete()`)
				b.want(`[changes, `+drafts+`]`, []any{[]string{"shape"}, 0})
				var got struct {
					Type        string
					Coordinates [][][2]float64
				}
				b.read(`JSON.parse(el("shape").value)`, &got)
				ring := got.Coordinates[0]
				area := (ring[1][0]-ring[0][0])*(ring[2][1]-ring[0][1]) - (ring[2][0]-ring[0][0])*(ring[1][1]-ring[0][1])
				if got.Type != "Polygon" || len(ring) != 4 || ring[0] != ring[3] || area <= 0 || ring[0][0] < 9 || ring[0][0] > 15 {
					b.t.Errorf("got %v, want a closed anticlockwise triangle near 10, 0", got)
				}
				// In this mode the sketch would go on to edit its draft.
				b.run(`el("sketch").creationMode = "update"`)
				create("point")
				b.clickMap(middle)
				b.wantJSON(`[rounded(el("shape").value), changes.length, `+drafts+`, el("sketch").state]`, `[{"type":"Point","coordinates":[10,0]},2,0,"ready"]`)
				b.wantQuiet()
			})
		})
	}
}
