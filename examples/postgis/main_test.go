package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/paulmach/orb/encoding/mvt"

	"github.com/arcgistempl/arcgis-templ/internal/postgres"
	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

const largeID = "9007199254740993"

func TestATableReachesTheMap(t *testing.T) {
	database := postgres.Start(t)
	database.Run(t, `\i schema.sql`)
	pool, err := pgxpool.New(t.Context(), database.URL)
	if err != nil {
		t.Fatal(err)
	}
	defer pool.Close()
	site := routes(pool, "5.1")
	send := func(t *testing.T, method, target string, status int) string {
		t.Helper()
		response := httptest.NewRecorder()
		if site.ServeHTTP(response, httptest.NewRequest(method, target, nil)); response.Code != status {
			t.Fatalf("%s: the status is %d, with %s", target, response.Code, response.Body)
		}
		return response.Body.String()
	}

	t.Run("as rows", func(t *testing.T) {
		var features live.Features
		if err := json.Unmarshal([]byte(send(t, "GET", "/assets.geojson", 200)), &features); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range features {
			var shape struct{ Type string }
			_ = json.Unmarshal(f.Geometry, &shape) // A row with no place has no type.
			p := f.Properties
			if text, ok := p["inspected"].(string); ok {
				moment, _ := time.Parse(time.RFC3339, text) // Its zone is this computer's.
				p["inspected"] = moment.UTC()
			}
			got = append(got, fmt.Sprint(f.ID, "|", shape.Type, "|", p["id"], "|", p["name"], "|", p["flow"], "|", p["installed"], "|", p["inspected"]))
		}
		want := []string{
			"2|Point|2|Mill Lane hydrant|48.00|2011-11-30|<nil>",
			"3|LineString|3|Harbour main|130.00|<nil>|<nil>",
			"4|Polygon|4|Reservoir|<nil>|1965-06-15|<nil>",
			"5||5|<nil>|<nil>|<nil>|<nil>",
			largeID + "|Point|" + largeID + "|Market hydrant|12.50|1998-03-01|2026-03-01 22:30:00 +0000 UTC",
		}
		if !slices.Equal(got, want) {
			t.Errorf("got:\n%s", strings.Join(got, "\n"))
		}
	})

	t.Run("as tiles", func(t *testing.T) {
		for flow, want := range map[string]string{"0": "2 Point, 3 LineString, 4 Polygon, " + largeID + " Point", "40": "2 Point, 3 LineString"} {
			tile, err := mvt.Unmarshal([]byte(send(t, "GET", "/tiles/10/560/293?flow="+flow, 200)))
			if err != nil || len(tile) != 1 || tile[0].Name != "assets" {
				t.Fatalf("got %v, %v", tile, err)
			}
			var got []string
			for _, f := range tile[0].Features {
				got = append(got, f.Properties.MustString("id")+" "+f.Geometry.GeoJSONType())
			}
			if slices.Sort(got); strings.Join(got, ", ") != want {
				t.Errorf("flow %s: got %q", flow, got)
			}
		}
		if empty := send(t, "GET", "/tiles/10/0/0?flow=0", 200); empty != "" {
			t.Errorf("an empty tile has %q", empty)
		}
		for _, bad := range []string{"10/1024/0?flow=0", "2/0/0?flow=0", "10/-1/0?flow=0", "10/0/0?flow=0x", "10/0/0"} {
			send(t, "GET", "/tiles/"+bad, 400)
		}
		livetest.Want(t, send(t, "GET", "/filter?flow=40", 200), live.Update("map", live.Put(tileLayer(40))))
	})

	t.Run("a click", func(t *testing.T) {
		clicked := func(id string) string { return "/popup?asset=" + url.QueryEscape(`{"type":"Feature","id":`+id+`}`) }
		body := send(t, "POST", clicked(largeID), 200)
		if livetest.Want(t, body, live.Popup("map", "assets", largeID)); !strings.Contains(body, "Market hydrant") {
			t.Errorf("got %s", body)
		}
		send(t, "POST", clicked("9007199254740992"), 400)
	})

	t.Run("the pages", func(t *testing.T) {
		for _, path := range []string{"/", "/tiled"} {
			linttest.Handler(t, site, httptest.NewRequest(http.MethodGet, path, nil))
		}
	})

	t.Run("the types of pgx", func(t *testing.T) {
		type row struct {
			ID        pgtype.Int8        `json:"id" geo:"id"`
			Name      pgtype.Text        `json:"name"`
			Flow      pgtype.Numeric     `json:"flow"`
			Installed pgtype.Date        `json:"installed" geo:"day"`
			Inspected pgtype.Timestamptz `json:"inspected"`
			Lon       pgtype.Numeric     `geo:"lon"`
			Lat       pgtype.Float8      `geo:"lat"`
		}
		result, _ := pool.Query(t.Context(), `SELECT id, name, flow, 'infinity'::date, NULL::timestamptz, ST_X(geom)::numeric, ST_Y(geom) FROM assets WHERE id IN (2, 5) ORDER BY id`)
		rows, err := pgx.CollectRows(result, pgx.RowToStructByPos[row])
		if err != nil {
			t.Fatal(err)
		}
		changes := livetest.Changes(t, renderText(t, live.Update("map", live.Put(layers.GeoJSON{ID: "a", Features: layers.FeaturesOf(rows)}))))
		for _, want := range []string{
			`{"geometry":{"coordinates":[17.148,60.68],"type":"Point"},"id":2,"properties":{"flow":48.00,"id":2,"inspected":null,"installed":"infinity","name":"Mill Lane hydrant"}`,
			`{"geometry":null,"id":5,`,
			`[{"kind":"number","name":"id"},{"name":"name"},{"kind":"number","name":"flow"},{"kind":"day","name":"installed"},{"kind":"time","name":"inspected"}]`,
		} {
			if !strings.Contains(changes[0].String(), want) {
				t.Errorf("%s lacks %s", changes[0], want)
			}
		}
	})
}

func renderText(t *testing.T, c templ.Component) string {
	t.Helper()
	text, err := templ.ToGoHTML(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
