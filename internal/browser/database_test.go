package browser

import (
	"crypto/rand"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/internal/postgres"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

const schema = `\i ../../examples/postgis/schema.sql`

func TestATableOfPostGISIsDrawnAndClicked(t *testing.T) {
	database := postgres.Start(t)
	database.Run(t, schema)
	recipeHtmx()
	const colors = `Promise.all([17.146, 17.148, 17.15].map((longitude) => pixel("map", Math.round(spotAt(longitude, 60.68).x - el("map").view.width / 2))))`
	for _, release := range releases {
		site := startExample(t, "postgis", release, "-database", database.URL)
		for name, path := range map[string]string{"rows": "", "tiles": "tiled"} {
			t.Run(release+"/"+name, func(t *testing.T) {
				b := visit(t, site+path)
				b.recipeWaitForMap()
				b.want(colors, []string{"128,128,128", "0,0,255", "255,0,0"})
				for longitude, about := range map[float64]string{17.146: "Reservoir since 1965-06-15", 17.15: "Market hydrant since 1998-03-01", 17.152: "Harbour main"} {
					b.clickMap(b.recipeFeatureAt(longitude, 60.68))
					b.want(`el("about").checkVisibility() && el("about").textContent.trim()`, about)
					b.update(live.Select("assets", ""))
					b.want(`one("#about")`, nil)
				}
				if name == "tiles" {
					b.run(`one("select").focus()`)
					b.do(chromedp.KeyEvent("S"))
					b.want(`Promise.all([17.148, 17.15].map(async (longitude) => await countAt(spotAt(longitude, 60.68)) > 0))`, []bool{true, false})
				}
				b.wantQuiet()
			})
		}
	}
}

// city has a hydrant every 20 m or so, in a square of this many around the example's, and a main for every fourth.
func city(b *testing.B, side int) (site string) {
	b.Helper()
	database := postgres.Start(b)
	database.Run(b, fmt.Sprintf(schema+`
		TRUNCATE assets;
		DROP INDEX assets_geom_idx;
		CREATE VIEW spots AS SELECT n, ST_Point(17.15 + (n %% %[1]d - %[1]d / 2) * 0.0004, 60.68 + (n / %[1]d - %[1]d / 2) * 0.0002, 4326) AS spot
			FROM generate_series(0, %[1]d * %[1]d - 1) AS n;
		INSERT INTO assets SELECT n, 'Hydrant ' || n, n %% 40, '2000-01-01', now(), spot FROM spots;
		INSERT INTO assets SELECT -1 - n, 'Main ' || n, 100, NULL, NULL, ST_MakeLine(spot, ST_Translate(spot, 0.0002, 0.0001)) FROM spots WHERE n %% 4 = 0;
		CREATE INDEX ON assets USING gist (geom);
		ANALYZE assets;`, side))
	return startExample(b, "postgis", "5.1", "-database", database.URL)
}

// BenchmarkCity times a street-level view, from navigation until it is drawn and a feature can be clicked.
// The smaller table has 200,000 points and 50,000 lines, and the larger ten times as many.
func BenchmarkCity(b *testing.B) {
	small, large := city(b, 448), city(b, 1416)
	dots := layers.SimpleRenderer{Symbol: layers.MarkerSymbol{Color: "red", Size: new(6.0)}}
	pageOf := func(site string, layer layers.Layer) string {
		view := mapProps("map", layer)
		view.Center, view.Scale = []float64{17.15, 60.68}, new(9000.0)
		address := site + rand.Text()
		web.Handle(strings.TrimPrefix(address, "https://"), page{body: arcgis.Map(view)}.handler(b))
		return address
	}
	tiles := layers.VectorTile{Tiles: "/tiles/{z}/{x}/{y}?flow=0", SourceLayer: "assets", Renderer: dots}
	names := []string{"geojson", "tiles", "tenfold"}
	pages := []string{pageOf(small, layers.GeoJSON{URL: "/assets.geojson", Renderer: dots}), pageOf(small, tiles), pageOf(large, tiles)}
	var times, heaps [3][]float64
	for b.Loop() {
		for i, address := range pages {
			shown := visit(b, address)
			shown.run(recipeProbe)
			shown.want(`await countAt(spotAt(17.15, 60.68)) > 0`, true)
			var milliseconds float64
			shown.read(`performance.now()`, &milliseconds)
			times[i], heaps[i] = append(times[i], milliseconds), append(heaps[i], shown.heap()/1e6)
			shown.wantQuiet()
			// The next round must ask the database again.
			if _, err := chromedp.Call(shown.ctx, network.ClearBrowserCache, cdp.Empty{}); err != nil {
				b.Fatal(err)
			}
			shown.do(chromedp.Navigate("about:blank"))
		}
	}
	b.ReportMetric(0, "ns/op")
	for i, name := range names {
		b.ReportMetric(median(times[i]), name+"-ms")
		if b.ReportMetric(median(heaps[i]), name+"-MB"); i > 0 {
			b.ReportMetric(median(times[i])/median(times[i-1]), name+"/"+names[i-1]+"-time")
			b.ReportMetric(median(heaps[i])/median(heaps[i-1]), name+"/"+names[i-1]+"-heap")
		}
	}
}
