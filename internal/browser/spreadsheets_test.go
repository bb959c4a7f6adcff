package browser

import (
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// europeanFile is in Windows-1252.
const europeanFile = "Brunnen 2026;;;;;\r\n\r\nid;name;latitude;longitude;zip;day\r\n" +
	"b7;\"Z\xfcrich; <b>S\xfcd</b>\";0,01;-2,99;01730;2026-03-01\r\nb8;Nirgends;;;10115;2026-03-02\r\n;;;;;\r\n"

func TestASpreadsheetIsDrawnAsItWasSaved(t *testing.T) {
	p := mapProps("map",
		layers.CSV{ID: "wells", URL: serve(text("text/csv", europeanFile)), Renderer: dots(10), PopupTemplate: &layers.PopupTemplate{Title: "{name} {zip} {day}"}},
		layers.CSV{ID: "login", URL: serve(text("text/html", "<!doctype html><title>Log in</title>"))})
	p.Bind = []render.Binding{live.Hit("wells", "wells")}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := openInChicago(t, release, arcgis.Map(p), inputs("wells"))
			b.wantFailures(`feature "b8": a position lacks`, `"login" failed: the data is not CSV: it is HTML`)
			if feature, text := b.hit("wells", -2.99); feature.ID != "b7" || !strings.Contains(text, "[-2.99,0.01]") || feature.Properties["zip"] != "01730" {
				t.Errorf("the click posted %s", text)
			}
			b.want(`popupWords().includes("Zürich; <b>Süd</b> 01730 3/1/2026") || popupWords()`, true)
			b.wantQuiet()
		})
	}
}

func TestACSVLayerIsDrawnByABundleOfAnyAge(t *testing.T) {
	file := serve(text("text/csv", "name|east|north\nA|0|0\n"))
	p := mapProps("map", layers.CSV{ID: "a", URL: file, Delimiter: "|", LongitudeField: "east", LatitudeField: "north", Renderer: dots(10)})
	for lacking, drawnAs := range map[string]string{"config|request": "geojson", "config|request|GeoJSONLayer": "csv"} {
		t.Run(lacking, func(t *testing.T) {
			head := templ.Join(render.Script(), trusted(`<script nonce="NONCE" type="module">
			import { modules } from "https://js.arcgis.com/bundle/5.1/core.js";
			import "https://js.arcgis.com/bundle/5.1/components.js";
			arcgisTempl.setImporter((name) => /`+lacking+`/.test(name) ? undefined : modules[name.slice("@arcgis/core/".length, -".js".length)]());
		</script>`))
			p.Style = "display:block;height:300px"
			b := page{head: head, body: arcgis.Map(p)}.open(t)
			b.run(liveProbe)
			b.want(`[layer("a").type, await values("a"), await pixel("map")]`, []any{drawnAs, []string{"A"}, red(10)})
			b.wantQuiet()
		})
	}
}
