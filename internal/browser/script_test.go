package browser

import (
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
)

// This file tests the ways in which the browser script reaches a page.

// ownLoader loads the SDK as a page without Head does.
func ownLoader(release string) templ.Component {
	tags := map[string]string{
		"5.1": `<script nonce="NONCE" type="module" src="CDN/5.1/"></script>`,
		"4.33": `<script nonce="NONCE" type="module" src="CDN/calcite-components/3.2.1/calcite.esm.js"></script>
			<link rel="stylesheet" href="CDN/4.33/esri/themes/light/main.css">
			<script nonce="NONCE" src="CDN/4.33/"></script>
			<script nonce="NONCE" type="module" src="CDN/4.33/map-components/"></script>`,
	}[release]
	return trusted(strings.ReplaceAll(tags, "CDN", "https://js.arcgis.com") + `<style nonce="NONCE">arcgis-map { display: block; height: 240px }</style>`)
}

func TestWithoutHeadOnlyAPayloadBringsTheScript(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			p := page{sdk: render.SDK{Release: release}, head: ownLoader(release), body: calcite.Chip(calcite.ChipProps{ID: "chip", Closable: true})}
			p.open(t).want(`[el("chip").closable, typeof arcgisTempl]`, []any{true, "undefined"})

			p.body = templ.Join(p.body, arcgis.Map(mapProps("map", inline("", dots(10)))))
			b := p.open(t)
			b.want(`[el("chip").closable, await pixel("map")]`, []any{true, red(10)})
			b.wantQuiet()
		})
	}
}

func TestWithoutHeadElementsArriveByHtmx(t *testing.T) {
	htmxTags := trusted(`<meta name="htmx-config" content='{"includeIndicatorStyles": false, "inlineScriptNonce": "NONCE"}'>` +
		`<script nonce="NONCE" src="https://` + htmx + `"></script>`)
	for name, explicit := range map[string]bool{"script in the layout": true, "script in each fragment": false} {
		for _, release := range releases {
			t.Run(name+"/"+release, func(t *testing.T) {
				sdk := render.SDK{Release: release, ExplicitScript: explicit}
				p := page{sdk: sdk, head: templ.Join(ownLoader(release), htmxTags), body: onStage()}
				if explicit {
					p.head = templ.Join(p.head, render.Script())
				}
				b := p.open(t)
				b.want(`"arcgisTempl" in window`, explicit)
				for _, shade := range []int{10, 20} {
					url := serve(text("text/html", renderText(t, sdk, "", arcgis.Map(mapProps("map", inline("", dots(shade)))))))
					b.run(`window.old = document.getElementById("map")?.map.layers.at(0); await htmx.ajax("GET", "` + url + `", "#stage")`)
					b.want(`[await pixel("map"), el("map").map.layers.length]`, []any{red(shade), 1})
				}
				b.want(`old.destroyed`, true)
				b.wantQuiet()
			})
		}
	}
}

func TestTheScriptAsAFileIsFetchedOnce(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			var fetches atomic.Int32
			address := serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				fetches.Add(1)
				render.ScriptHandler().ServeHTTP(w, r)
			}))
			sdk := render.SDK{Release: release, ScriptURL: address, Preload: []string{"esri/Map"}}
			for _, shade := range []int{10, 20} {
				b := page{sdk: sdk, body: arcgis.Map(mapProps("map", inline("", dots(shade))))}.open(t)
				b.want(`[await pixel("map"), arcgisTempl.isLoaded("esri/Map")]`, []any{red(shade), true})
				b.wantQuiet()
			}
			if fetches.Load() != 1 {
				t.Errorf("two pages fetched it %d times", fetches.Load())
			}
		})
	}
}
