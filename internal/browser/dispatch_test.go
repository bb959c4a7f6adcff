package browser

import (
	"net/http"
	"testing"

	"github.com/chromedp/chromedp"
)

func init() {
	const htmx4 = "/npm/htmx.org@4.0.1/"
	web.Handle("cdn.jsdelivr.net"+htmx4, http.StripPrefix(htmx4, http.FileServer(http.Dir("node_modules/htmx4"))))
}

// defineDispatch reads the example's state from what the SDK draws and the list shows.
const defineDispatch = defineWords + `;
	// A layer's view knows what is drawn, but holds only the fields that drawing needs.
	window.drawn = async (id) => {
		const { map, extent, spatialReference } = el("map"), layer = map.findLayerById(id);
		const objectIds = await (await el("map").whenLayerView(layer)).queryObjectIds({ geometry: extent });
		if (objectIds.length === 0) return [];
		return (await layer.queryFeatures({ objectIds, outFields: ["*"], returnGeometry: true, outSpatialReference: spatialReference })).features;
	};
	window.rows = () => [...el("rows").querySelectorAll("calcite-list-item")].filter((row) => row.checkVisibility({ visibilityProperty: true }));
	window.openRows = () => rows().filter((row) => row.selected || row.querySelector("dl")).map((row) => row.selected && row.querySelector("dl") && row.id);
	window.atRest = () => el("map").stationary && !document.querySelector(".htmx-request");
	// Resolves to the incidents in view, if the map and the list have the same ones.
	window.agreed = async () => {
		const incidents = (await drawn("incidents")).map((feature) => feature.attributes);
		const same = String(incidents.map((i) => i.summary + i.address).sort()) === String(rows().map((row) => row.label + row.description).sort());
		return same && atRest() && incidents;
	};
	window.pointOf = async (row) => {
		const feature = (await drawn("incidents")).find(({ attributes }) => attributes.address === row.description && attributes.summary === row.label);
		return el("map").toScreen(feature.geometry);
	}`

// The stories share a page, as one user's visit does, since starting it is the slow part.
func TestDispatch(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := visit(t, startExample(t, "dispatch", release))
			b.do(chromedp.EmulateViewport(1200, 750))
			b.run(defineDispatch)
			b.want(`htmx.version`, "4.0.1")
			b.want(`el("extent").value !== "" && (await agreed()).length > 30`, true)
			b.run(`window.firstLayers = el("map").map.layers.toArray()`)

			b.vehiclesMove()
			b.formFiltersTheMap()
			b.sketchIsSavedAndDrawn()
			b.featureOpensItsRow()
			b.capture(release)
			b.rowFliesAndTheListFollows()
			b.zoneOutlivesThePage()
		})
	}
}

func (b *tab) vehiclesMove() {
	b.run(`window.places = async () => (await drawn("vehicles")).map(({ geometry }) => geometry.x + " " + geometry.y)`)
	for range 2 {
		b.want(`(window.before = await places()).length`, 8)
		b.want(`(await places()).map((place) => before.includes(place))`, make([]bool, 8))
	}
}

func (b *tab) formFiltersTheMap() {
	const kinds = `[...new Set((await agreed()).map((i) => i.kind))].sort()`
	const traffic, urgent = `document.querySelector("calcite-checkbox[value=Traffic]")`, `document.querySelector("calcite-switch")`
	b.clickMiddle(traffic)
	b.want(kinds, []string{"Fire", "Medical"})
	b.clickMiddle(urgent)
	b.want(`[...new Set((await agreed()).map((i) => i.priority))]`, []int{1})
	b.clickMiddle(urgent)
	b.clickMiddle(traffic)
	b.want(kinds, []string{"Fire", "Medical", "Traffic"})

	b.clickMiddle(`document.querySelector("calcite-input-text")`)
	b.do(chromedp.KeyEvent("R'S r"))
	b.want(`[...new Set((await agreed()).map((i) => i.address.replace(/\d+ /, "")))]`, []string{"Cooper's Row"})
	b.do(chromedp.KeyEvent("\u001b"))
	b.want(`(await agreed()).length > 30`, true)
}

func (b *tab) sketchIsSavedAndDrawn() {
	b.clickMiddle(`deep(document.querySelector("arcgis-sketch"), "calcite-action").find((action) => /polygon/i.test(action.text))`)
	b.want(`document.querySelector("arcgis-sketch").state`, "active")
	b.drawCorners(screenPoint{130, 300}, screenPoint{290, 250}, screenPoint{370, 400}, screenPoint{280, 520}, screenPoint{150, 470})
	b.do(chromedp.KeyEvent("\r"))
	b.want(`el("zone-1").checkVisibility({ visibilityProperty: true }) && el("zone-1").label`, "Zone 1")
	b.want(`(await drawn("zones")).map(({ geometry }) => [[250, 400], [500, 400]].map(([x, y]) => geometry.contains(el("map").toMap({ x, y }))))`, [][]bool{{true, false}})
	b.want(`document.querySelector("arcgis-sketch").layer.graphics.length`, 0)
}

func (b *tab) featureOpensItsRow() {
	// The row starts out of sight.
	const row = `el("row-A222")`
	const inSight = `(({ top, bottom }, list) => top >= list.top - 1 && bottom <= list.bottom + 1)(` + row + `.getBoundingClientRect(), el("rows").getBoundingClientRect())`
	b.want(inSight, false)
	var at screenPoint
	b.read(`pointOf(`+row+`)`, &at)
	b.clickMap(at)
	b.want(`openRows()`, []string{"row-A222"})
	b.want(inSight, true)
	b.want(`words(el("map")).includes(`+row+`.description) && atRest()`, true)
}

func (b *tab) rowFliesAndTheListFollows() {
	const row = `el("row-A220")`
	b.clickMiddle(row)
	b.want(`(({ x, y }) => Math.hypot(x - el("map").clientWidth / 2, y - el("map").clientHeight / 2) < 3)(await pointOf(`+row+`)) && Math.round(el("map").scale)`, 12000)
	b.want(`(await agreed()).length < 20 && openRows()`, []string{"row-A220"})
	b.want(`words(el("map")).includes(`+row+`.description)`, true)

	b.clickMap(screenPoint{20, 400})
	b.want(`[openRows(), words(el("map")).includes(`+row+`.description)]`, []any{[]string{}, false})
	b.want(`firstLayers.every((layer) => el("map").map.layers.includes(layer))`, true)
	b.wantQuiet()
}

func (b *tab) zoneOutlivesThePage() {
	b.do(chromedp.Reload())
	b.run(defineDispatch)
	b.want(`(await drawn("zones")).length`, 1)
	b.clickMiddle(`el("zone-1").querySelector("calcite-action")`)
	b.want(`[(await drawn("zones")).length, el("zones").querySelectorAll("calcite-list-item").length]`, []int{0, 0})
	b.wantQuiet()
}
