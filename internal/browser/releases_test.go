package browser

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestEveryReleaseWithSpecsIsRun(t *testing.T) {
	for _, specs := range components.Releases() {
		if !slices.Contains(allReleases, specs.Name()) {
			t.Errorf("allReleases lacks %s", specs.Name())
			continue
		}
		var manifest struct{ Dependencies map[string]string }
		if err := json.Unmarshal([]byte(fileText(t, "sdk/"+specs.Name()+"/package.json")), &manifest); err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{"@arcgis/map-components", "@esri/calcite-components"} {
			if got, want := manifest.Dependencies[name], specs.Version(name); got != want {
				t.Errorf("%s runs %s %s, and has the specs of %s", specs.Name(), name, got, want)
			}
		}
	}
}

func TestEveryReleasePaintsUpdatesClicksAndEdits(t *testing.T) {
	view := mapProps("map", spots("points", 10, spot("1", 0, `"name": "A"`)))
	view.Bind = []render.Binding{live.Hit("points", "points")}
	sketch := arcgis.Sketch(arcgis.SketchProps{ID: "sketch", Slot: "bottom-left", Bind: []render.Binding{live.Edited("edited")}, Style: "display:none"})
	for _, release := range allReleases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, with(arcgis.Map(view), sketch), inputs("points", "edited"))
			b.run(liveProbe + dataProbe)
			b.want(`[(await arcgisTempl.load("esri/kernel")).version, await pixel("map")]`, []string{release, red(10)})

			b.update(live.Upsert("points", collect(spot("2", 3, `"name": "B"`))), live.Delete("points", "1"))
			b.want(`[await names("points"), await colorAt(3), await colorAt(0) === "`+red(10)+`"]`, []any{"B", red(10), false})

			if feature, text := b.hit("points", 3); feature.ID != "2" {
				t.Errorf("the click posted %s", text)
			}

			const state = `[el("sketch").state, el("sketch").layer.graphics.length, messages]`
			b.update(live.Edit("points", "2"))
			b.want(state, []any{"active", 1, []string{}})
			b.drag(3, 5)
			b.clickMap(b.screenAt(-3))
			b.want(state, []any{"ready", 0, []string{}})
			b.want(`(({ id, geometry }) => [id, geometry.coordinates])(rounded(el("edited").value))`, []any{2, []int{5, 0}})
			b.wantQuiet()
		})
	}
}

func TestEveryReleaseListsTextAndReportsImages(t *testing.T) {
	list, reports := undrawable(t)
	rows := layers.CSV{ID: "rows", URL: serve(text("text/csv", "lon;lat;name;day\n0;0;<b>Lee</b> ΟΔΟΣ;01.03.2026\n3;0;Other;02.03.2026")), Renderer: dots(10)}
	body := templ.Join(arcgis.Map(mapProps("map", rows)),
		arcgis.FeatureTable(arcgis.FeatureTableProps{ID: "table", ReferenceElement: "map", Style: "display:block;height:300px", Props: props{"layer": layers.Ref("rows")}}))
	for _, release := range allReleases {
		t.Run(release, func(t *testing.T) {
			// The table writes style elements that have no nonce, so this page has no policy.
			b := visit(t, serve(text("text/html", renderText(t, render.SDK{Release: release}, "", templ.Join(templ.Raw(`<!doctype html>`), render.Head(), body)))))
			b.run(liveProbe + dataProbe)
			b.want(`[await pixel("map"), deep(el("table"), "vaadin-grid-cell-content").map((cell) => cell.textContent).filter((text) => /Lee|Other/.test(text)).sort()]`,
				[]any{red(10), []string{"<b>Lee</b> ΟΔΟΣ", "Other"}})
			b.update(live.Filter("rows", "day IN (?) AND LOWER(name) LIKE LOWER(?)", []string{"2026-03-01"}, live.Contains("ΟΔΟΣ")))
			b.want(`names("rows")`, "<b>Lee</b> ΟΔΟΣ")
			// Other tests give these releases each kind.
			if !slices.Contains(releases, release) {
				b.putAll(list)
				b.wantFailures(reports...)
			}
			b.wantQuiet()
		})
	}
}
