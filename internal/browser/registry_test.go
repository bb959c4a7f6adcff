package browser

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// thrown is an expression for the message of what another expression throws.
func thrown(expression string) string {
	return `(async () => ` + expression + `)().then(() => "nothing", (error) => error.message)`
}

func TestModuleRegistry(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, render.Script())
			b.want(`arcgisTempl.isLoaded("esri/Map")`, false)
			b.want(thrown(`arcgisTempl.get("esri/Map")`), `module esri/Map is not loaded; first await arcgisTempl.load("esri/Map")`)

			b.run(`window.both = await Promise.all([arcgisTempl.load("esri/Map"), arcgisTempl.load("@arcgis/core/Map.js")])`)
			b.want(`[both[0] === both[1], both[0] === arcgisTempl.get("@arcgis/core/Map.js"), arcgisTempl.isLoaded("esri/Map")]`, []bool{true, true, true})
			b.want(`(await arcgisTempl.load(["esri/Map", "esri/Graphic"])).map((Class) => new Class().declaredClass)`, []string{"esri.Map", "esri.Graphic"})
			b.want(`typeof (await arcgisTempl.load("esri/core/reactiveUtils")).watch`, "function")
			b.want(`requested.length`, 3)

			for _, call := range []string{"load", "load", "get"} {
				b.want(`(await `+thrown(`arcgisTempl.`+call+`("esri/Missing")`)+`).startsWith("module esri/Missing did not load")`, true)
			}
			b.want(`[requested.length, failures, arcgisTempl.isLoaded("esri/Missing")]`, []any{4, []string{"module esri/Missing"}, false})

			for _, name := range []string{"https://app.test/a.js", "//app.test/a.js", "esri/../a", "data:text/javascript,", "Map"} {
				b.want(`(await `+thrown(`arcgisTempl.load("`+name+`")`)+`).includes("is no SDK module")`, true)
			}
			b.want(`requested.length`, 4)
		})
	}
}

func TestManualsScriptRuns(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, render.Script(), trusted(`<script nonce="NONCE" type="module">
			console.assert = (holds) => window.held = holds;
			const Graphic = await arcgisTempl.load("esri/Graphic");
			console.assert(Graphic === arcgisTempl.get("@arcgis/core/Graphic.js"));
		</script>`))
			b.want(`window.held`, true)
		})
	}
}

func TestPreload(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			sdk := render.SDK{Release: release, Preload: []string{"esri/Graphic", "@arcgis/core/geometry/Point.js"}}
			b := page{sdk: sdk, body: templ.NopComponent}.open(t)
			b.want(`["esri/Graphic", "esri/geometry/Point", "esri/Map"].map(arcgisTempl.isLoaded)`, []bool{true, true, false})
			b.wantQuiet()
		})
	}
}

func TestMissingLoaderIsReported(t *testing.T) {
	b := page{head: render.Script(), body: templ.NopComponent}.open(t)
	b.want(`(await `+thrown(`arcgisTempl.load("esri/Map")`)+`).includes("the page has no SDK loader; add render.Head()")`, true)
}

func TestBundleSuppliesItsImporter(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			head := templ.Join(render.Script(), trusted(`<script nonce="NONCE" type="module">
			import { modules } from "https://js.arcgis.com/bundle/`+release+`/core.js";
			import "https://js.arcgis.com/bundle/`+release+`/components.js";
			arcgisTempl.setImporter((name) => modules[name.slice("@arcgis/core/".length, -".js".length)]());
		</script>`))
			b := page{sdk: render.SDK{Release: release}, head: head, body: arcgis.Map(mapProps("map", inline("", dots(10))))}.open(t)
			b.want(`[typeof $arcgis.import, el("map").map.layers.at(0).loaded]`, []any{"undefined", true})
		})
	}
}
