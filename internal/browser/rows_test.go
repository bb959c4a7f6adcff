package browser

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestAnEmptyTypedLayerIsNotBuiltAgain(t *testing.T) {
	type row struct {
		ID   int64     `json:"id" geo:"id"`
		Lon  float64   `geo:"lon"`
		Lat  float64   `geo:"lat"`
		Name string    `json:"name"`
		Flow *float64  `json:"the flow"`
		Open bool      `json:"open"`
		Day  time.Time `json:"day" geo:"day"`
		Seen sql.NullTime
	}
	view := mapProps("map", layers.GeoJSON{ID: "rows", Features: layers.FeaturesOf[row](nil), Renderer: dots(10)})
	view.Bind = []render.Binding{live.Hit("rows", "rows"), live.Click("place")}
	forEachDataRelease(t, templ.Join(arcgis.Map(view), inputs("rows", "place")), func(b *tab) {
		b.want(`(window.first = layer("rows")).fields.map(({ name, type }) => name + " " + type).sort().join()`,
			"Seen date,arcgis_templ_oid oid,day date-only,id double,name string,open small-integer,the_flow double")
		now := time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)
		b.update(live.Upsert("rows", layers.FeaturesOf([]row{{1, 0, 0, "2026-03-01", new(1.5), true, now, sql.NullTime{Time: now, Valid: true}}, {ID: 2, Lon: 3}})),
			live.Filter("rows", "open = ? AND the_flow > ? AND day = ?", true, 1, "2026-03-01"))
		b.want(`[await names("rows"), layer("rows") === first]`, []any{"2026-03-01", true})

		// JavaScript would round this id, so its field becomes text.
		b.update(live.Filter("rows", ""), live.Upsert("rows", layers.FeaturesOf([]row{{ID: 1<<53 + 1, Lon: -3}})))
		b.want(`names("rows", "id")`, "1 2 9007199254740993")
		if feature, text := b.hit("rows", -3); feature.ID != "9007199254740993" {
			b.t.Errorf("the click posted %s", text)
		}
		b.want(`rounded(el("place").value)`, json.RawMessage(`{"type":"Feature","geometry":{"type":"Point","coordinates":[-3,0]},"properties":null}`))
		b.wantQuiet()
	})
}

func TestABasemapAndATimeExtentAreTyped(t *testing.T) {
	own := func(shade int) layers.Basemap {
		return layers.Basemap{BaseLayers: []layers.Layer{layers.WebTile{URLTemplate: fmt.Sprint(services, "paint/", shade, "/{z}/{x}/{y}")}}}
	}
	view := mapProps("map")
	view.Props["basemap"] = own(10)
	forEachDataRelease(t, arcgis.Map(view), func(b *tab) {
		b.want(`pixel("map")`, red(10))
		b.update(live.Set("basemap", own(20)), live.Set("timeExtent", layers.TimeExtent{Start: time.Unix(86400, 0)}))
		b.want(`[await pixel("map"), el("map").view.timeExtent.start, el("map").view.timeExtent.end]`, []any{red(20), "1970-01-02T00:00:00.000Z", nil})
		b.wantQuiet()
	})
}
