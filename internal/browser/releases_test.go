package browser

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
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
