package browser

import (
	"net/http"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// Turbo takes a permanent element out of the page for a moment, and each page brings its own fields.
func TestAPermanentMapKeepsItsStateAndItsBindings(t *testing.T) {
	view := mapProps("map", spots("a", 10, spot("1", 4, `"name": "A"`), spot("2", 2, `"name": "B"`)))
	view.Style, view.Attrs = "height:240px", templ.Attributes{"data-turbo-permanent": true}
	view.Bind = []render.Binding{live.Hit("a", "hit"), {Property: "scale", Field: "scale"}}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			handler := func(rest ...templ.Component) http.Handler {
				body := templ.Join(arcgis.Map(view), templ.Raw(`<input id="hit"><input id="scale">`), templ.Join(rest...))
				return page{sdk: render.SDK{Release: release}, head: headWith(turboFile), body: body, nonce: "shared"}.handler(t)
			}
			away := serve(handler(templ.Raw(`<p id="second"></p>`)))
			b := visit(t, serve(handler(live.Update("map", live.Filter("a", "name <> ?", "A")), templ.Raw(`<a id="away" href="`+away+`">Away</a>`))))
			b.run(liveProbe)
			b.update(live.Upsert("a", collect(spot("7", 0, `"name": "C"`))), live.Filter("a", "name <> ?", "B"))
			b.want(`values("a")`, []string{"A", "C"})
			b.run(`window.first = layer("a")`)

			for _, step := range []struct {
				statement, mark string
				scale           int
			}{{`el("away").click()`, "second", 9e6}, {`history.back()`, "away", 8e6}} {
				b.run(`window.loaded = false; addEventListener("turbo:load", () => loaded = true);` + step.statement)
				b.want(`loaded && !!el("`+step.mark+`")`, true)
				// The SDK and the script each give up on an element that has been away for a second or two.
				b.run(`await new Promise((resolve) => setTimeout(resolve, 2000)); el("hit").value = ""; changes.length = 0`)
				b.want(`[layer("a") === first, await values("a"), await pixel("map")]`, []any{true, []string{"A", "C"}, red(10)})

				b.run(`await el("map").goTo({ scale: ` + jsonText(t, step.scale) + ` }, { animate: false })`)
				b.want(`Math.round(el("scale").value)`, step.scale)
				b.want(`el("map").view.updating`, false)
				b.click("map")
				b.want(`[JSON.parse(el("hit").value).id, changes.filter((id) => id === "hit").length]`, []int{7, 1})
			}
			b.wantQuiet()
		})
	}
}
