package browser

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func desk(edition int) templ.Component { return onStage(deskContent(edition)) }

// deskContent is a map and a form. Its even editions add, change and remove attributes of the odd ones.
func deskContent(edition int) templ.Component {
	even := edition%2 == 0
	view := mapProps("map", inline("dots", dots(10*edition)))
	view.Style, view.PopupDisabled = "height:240px", !even
	button := calcite.ButtonProps{ID: "go", Disabled: true, Kind: calcite.ButtonKindDanger, Label: "Odd"}
	if even {
		button = calcite.ButtonProps{ID: "go", Round: true, Label: "Even"}
	}
	return templ.Join(
		with(arcgis.Map(view),
			arcgis.Zoom(arcgis.ZoomProps{ID: "zoom", Slot: "top-left"}),
			with(render.Placement(render.PlacementProps{ID: "note", Slot: "top-right"}), templ.Raw(fmt.Sprintf("<b>Edition %d</b>", edition))),
			with(render.Placement(render.PlacementProps{Slot: "bottom-right"}), templ.Raw(fmt.Sprintf("<i>Edition %d</i>", edition))),
			with(arcgis.Expand(arcgis.ExpandProps{ID: "more", Slot: "bottom-left"}), arcgis.Legend(arcgis.LegendProps{})),
		),
		templ.Raw(`<form id="form">`),
		calcite.Input(calcite.InputProps{ID: "query", Name: "query", Value: "wells"}),
		calcite.RadioButton(calcite.RadioButtonProps{ID: "odd", Name: "parity", Value: "odd", Checked: !even}),
		calcite.RadioButton(calcite.RadioButtonProps{ID: "even", Name: "parity", Value: "even", Checked: even}),
		calcite.RadioButton(calcite.RadioButtonProps{ID: "neither", Name: "parity", Value: "neither"}),
		calcite.Checkbox(calcite.CheckboxProps{ID: "tick", Name: "tick"}),
		with(calcite.Button(button), templ.Raw("Go")),
		templ.Raw(`</form>`),
		arcgis.LayerList(arcgis.LayerListProps{ID: "list", ReferenceElement: "map"}),
	)
}

func (b *tab) wantDesk(edition int) {
	b.t.Helper()
	b.want(`["map", "zoom", "more", "query", "odd", "tick", "go", "list"].filter((id) => getComputedStyle(el(id)).visibility === "hidden")`, []string{})
	b.want(`pixel("map")`, red(10*edition))
	b.want(`deep(el("map"), ".esri-view-surface").map((surface) => surface.offsetHeight)`, []int{240})
	b.want(`["zoom", "note", "more"].map((id) => corner("map", id))`, []string{"top-left", "top-right", "bottom-left"})
	b.want(`[...el("map").querySelectorAll("b, i")].map((node) => node.checkVisibility() && node.textContent)`,
		[]string{fmt.Sprint("Edition ", edition), fmt.Sprint("Edition ", edition)})
	b.want(`[mapOf("list"), deep(el("list"), "calcite-list-item").length]`, []any{"map", 1})

	const attributes = `[el("map").popupDisabled, ...["disabled", "round", "kind", "label", "scale", "width"].map((name) => el("go")[name])]`
	const form = `[new FormData(el("form")).getAll("query"), new FormData(el("form")).getAll("parity")].join()`
	if edition%2 == 0 {
		b.want(attributes, []any{false, false, true, "brand", "Even", "m", "auto"})
		b.want(form, "wells,even")
	} else {
		b.want(attributes, []any{true, true, false, "danger", "Odd", "m", "auto"})
		b.want(form, "wells,odd")
	}
}

func TestComponentsSurviveSwapsAndMorphs(t *testing.T) {
	for _, release := range releases {
		for _, l := range libraries {
			t.Run(release+"/"+l.name, func(t *testing.T) {
				b := l.open(t, release, desk(1))
				b.wantDesk(1)
				b.run(`window.first = el("map").view; el("tick").click(); el("neither").click();
					await el("map").goTo({ scale: 9e6 }, { animate: false })`)
				b.want(`["tick", "neither"].map((id) => el(id).hasAttribute("checked"))`, []bool{true, true})
				for edition := 2; edition <= 3; edition++ {
					l.send(b, render.SDK{Release: release, ExplicitScript: l.positional}, desk(edition))
					b.wantDesk(edition)
					b.want(`[el("map").view === first, new FormData(el("form")).has("tick"), el("map").scale < 9.5e6]`, []bool{l.morph, l.morph, l.morph})
				}

				// The stage gains a heading and a wrapper, so a morph has to move the map or make another.
				moved := onStage(templ.Raw(`<h1>Moved</h1><section>`), deskContent(4), templ.Raw(`</section>`), live.Update("map", live.GoTo(layers.LonLat(0, 0), 8e6)))
				for range 2 {
					b.run(`await el("map").goTo({ scale: 9e6 }, { animate: false })`)
					l.send(b, render.SDK{Release: release, ExplicitScript: true}, moved)
					b.want(`el("map").stationary && Math.round(el("map").scale)`, 8000000)
					b.wantDesk(4)
				}

				var zoomIn struct{ X, Y float64 }
				b.read(`deep(el("zoom"), "button")[0].getBoundingClientRect()`, &zoomIn)
				b.clickAt(zoomIn.X+10, zoomIn.Y+10)
				b.want(`el("map").scale < 6e6`, true)
				b.want(`uncaught`, []string{})
				b.wantQuiet()
			})
		}
	}
}

// The whole document is morphed here, so the response brings Head again.
func TestAPageWithNoPayloadSurvivesAMorph(t *testing.T) {
	for _, release := range releases {
		for _, l := range []library{
			{name: "idiomorph", files: []string{idiomorphFile}, apply: `await Idiomorph.morph(document.documentElement, await (await fetch("?second")).text())`},
			{name: "turbo", files: []string{turboFile}, apply: `Turbo.visit("?second", { action: "replace" })`},
		} {
			t.Run(release+"/"+l.name, func(t *testing.T) {
				edition := func(text string) http.Handler {
					head := templ.Join(headWith(l.files...), templ.Raw(`<meta name="turbo-refresh-method" content="morph">`))
					body := templ.Join(arcgis.Map(arcgis.MapProps{ID: "map", ItemID: webMapID}), calcite.Action(calcite.ActionProps{ID: "action", Text: text}))
					return page{sdk: render.SDK{Release: release, PortalURL: portal}, head: head, body: body, nonce: "shared"}.handler(t)
				}
				editions := map[bool]http.Handler{false: edition("First"), true: edition("Second")}
				b := visit(t, serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { editions[r.URL.Query().Has("second")].ServeHTTP(w, r) })))
				const state = `[el("action").text, el("map").view.ready, deep(el("map"), ".esri-view-surface").length,
					...["map", "action"].map((id) => el(id).checkVisibility({ visibilityProperty: true }))]`
				b.want(state, []any{"First", true, 1, true, true})
				b.want(`document.querySelector("[data-arcgis-templ]")`, nil)
				b.run(`window.first = el("map").view;` + l.apply)
				b.want(state, []any{"Second", true, 1, true, true})
				b.want(`[el("map").view === first, uncaught]`, []any{true, []string{}})
			})
		}
	}
}
