package render_test

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
)

var positions = map[string]string{
	"top-left": "top-left", "top-right": "top-right", "bottom-left": "bottom-left", "bottom-right": "bottom-right",
	"top-start": "top-leading", "top-end": "top-trailing", "bottom-start": "bottom-leading", "bottom-end": "bottom-trailing",
}

func inMap(children ...templ.Component) templ.Component {
	return nest(arcgis.Map(arcgis.MapProps{}), children...)
}

func TestCornersInEveryRelease(t *testing.T) {
	for _, release := range components.Releases() {
		for slot, position := range positions {
			content := templ.Join(
				arcgis.Zoom(arcgis.ZoomProps{Slot: slot}),
				arcgis.Home(arcgis.HomeProps{Attrs: templ.Attributes{"slot": slot}}),
				nest(render.Placement(render.PlacementProps{Slot: slot, ID: "p"}), templ.Raw("text")),
				// This one has a position attribute that means something else.
				calcite.ActionBar(calcite.ActionBarProps{Slot: slot, Position: "end"}),
			)
			want := `<arcgis-zoom slot="` + slot + `"></arcgis-zoom><arcgis-home slot="` + slot + `"></arcgis-home>` +
				`<div id="p" slot="` + slot + `">text</div><calcite-action-bar slot="` + slot + `" position="end"></calcite-action-bar>`
			if len(release.Element("arcgis-map").Slots) == 0 {
				at := ` position="` + position + `">`
				want = `<arcgis-zoom` + at + `</arcgis-zoom><arcgis-home` + at + `</arcgis-home>` +
					`<arcgis-placement` + at + `<div id="p">text</div></arcgis-placement>` +
					`<arcgis-placement` + at + `<calcite-action-bar position="end"></calcite-action-bar></arcgis-placement>`
			}
			wantMarkup(t, on(release.Name(), inMap(content)), "<arcgis-map>"+want+"</arcgis-map>")
			// As in a fragment, or a map written by hand.
			wantMarkup(t, on(release.Name(), content), want)
		}
	}
}

func TestCornerLookAlikes(t *testing.T) {
	for _, slot := range []string{"top-leading", "top-middle", "bottom-centre", "left-top", "topLeft", "Top-Left", "top_left", "upper right", "manual"} {
		zoom := arcgis.Zoom(arcgis.ZoomProps{Slot: slot})
		for _, release := range []string{"4.33", "5.1"} {
			wantError(t, on(release, inMap(zoom)), "<arcgis-zoom> Slot", slot, "top-start")
			wantError(t, inMap(on(release, nest(calcite.Card(calcite.CardProps{}), zoom))), "<arcgis-zoom> Slot")
		}
		wantMarkup(t, zoom, `<arcgis-zoom slot="`+slot+`"></arcgis-zoom>`)
	}
	for _, slot := range []string{"", "popup", "top-leading"} {
		refused(t, render.Placement(render.PlacementProps{Slot: slot}), "placement Slot", "not a corner")
	}
}

func TestOtherSlots(t *testing.T) {
	chip := func(slot string) templ.Component { return calcite.Chip(calcite.ChipProps{Slot: slot}) }
	panel := calcite.Panel(calcite.PanelProps{})
	wantError(t, nest(panel, chip("fotter")), "<calcite-chip> Slot", `<calcite-panel> has no slot "fotter"`, `did you mean "footer"?`)
	wantError(t, on("4.33", inMap(chip("popup"))), "release 4.33", "it is in 4.34")

	mustRender(t, inMap(nest(panel, chip("footer-start"))))
	for element, slot := range map[string]string{"calcite-panel": "footer", "my-sidebar": "sidebar-extras"} {
		mustRender(t, inMap(templ.Raw("<"+element+">"), chip(slot), templ.Raw("</"+element+">")))
	}
}
