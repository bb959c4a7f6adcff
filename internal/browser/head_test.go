package browser

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
)

func TestMapHasAHeight(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			const heights = `el("map").ready && [el("map").offsetHeight, el("map").view.height]`
			view := arcgis.Map(mapProps("map"))
			// The window is 640 by 480, and the body has margins of 8.
			open(t, release, view).want(heights, []int{351, 351})
			open(t, release, trusted(`<style nonce="NONCE">arcgis-map { height: 200px }</style>`), view).want(heights, []int{200, 200})
			open(t, release, with(calcite.Shell(calcite.ShellProps{}), view)).want(heights, []int{480, 480})
		})
	}
}

func TestSettingsReachTheSDK(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			sdk := render.SDK{Release: release, APIKey: "key</script>", PortalURL: portal, Theme: render.Dark, Locale: "he"}
			b := page{sdk: sdk, body: templ.Join(render.Script(), with(arcgis.Map(mapProps("map")),
				arcgis.Zoom(arcgis.ZoomProps{ID: "zoom", Slot: "top-start"}),
			))}.open(t)
			b.want(`(({ apiKey, portalUrl }) => [apiKey, portalUrl])(await arcgisTempl.load("esri/config"))`, []string{sdk.APIKey, portal})
			b.want(`corner("map", "zoom")`, "top-right")
			b.want(`(await arcgisTempl.load("esri/intl")).getLocale()`, "he")
			b.want(`/[\u0590-\u05ff]/.test(deep(el("zoom"), "button")[0].ariaLabel)`, true)
			b.want(`Number(getComputedStyle(deep(el("zoom"), "button")[0]).color.match(/\d+/)) > 128`, true)
			b.wantQuiet()
		})
	}
}

func TestSlotsLandInTheirCorners(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			for _, slots := range [][4]string{
				{"top-left", "top-right", "bottom-left", "bottom-right"},
				{"top-start", "top-end", "bottom-start", "bottom-end"},
			} {
				b := open(t, release, with(arcgis.Map(mapProps("map")),
					arcgis.Zoom(arcgis.ZoomProps{ID: "a", Slot: slots[0]}),
					with(render.Placement(render.PlacementProps{ID: "b", Slot: slots[1]}), templ.Raw("Ours")),
					with(calcite.Button(calcite.ButtonProps{ID: "c", Slot: slots[2]}), templ.Raw("Press")),
					with(arcgis.Expand(arcgis.ExpandProps{ID: "d", Slot: slots[3]}), arcgis.Legend(arcgis.LegendProps{})),
				))
				b.want(`[..."abcd"].map((id) => corner("map", id))`, []string{"top-left", "top-right", "bottom-left", "bottom-right"})
				b.wantQuiet()
			}
		})
	}
}

func TestReferencesBind(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			layer := inline("", dots(10))
			layer.Title = "Wells"
			b := open(t, release, arcgis.Map(mapProps("first")), arcgis.Map(mapProps("second", layer)),
				arcgis.LayerList(arcgis.LayerListProps{ID: "a", ReferenceElement: "second"}),
				arcgis.Legend(arcgis.LegendProps{ID: "b", ReferenceElement: "#second"}),
				arcgis.Zoom(arcgis.ZoomProps{ID: "c", ReferenceElement: "arcgis-map"}),
			)
			b.want(`[..."abc"].map(mapOf)`, []string{"second", "second", "first"})
			b.want(`[..."ab"].map((id) => deep(el(id), "*").some((node) => node.textContent.trim() === "Wells"))`, []bool{true, true})
			b.wantQuiet()
		})
	}
}
