package browser

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func init() {
	const htmx4 = "/npm/htmx.org@4.0.1/"
	web.Handle("cdn.jsdelivr.net"+htmx4, http.StripPrefix(htmx4, http.FileServer(http.Dir("node_modules/htmx4"))))
}

// defineDispatch reads the example's state from what the SDK draws and the list shows.
const defineDispatch = defineWords + `;
	window.layerOf = (id) => el("map").map.findLayerById(id);
	// A layer's view knows what is drawn, but holds only the fields that drawing needs.
	window.drawn = async (id) => {
		const { extent, spatialReference } = el("map"), layer = layerOf(id);
		const objectIds = await (await el("map").whenLayerView(layer)).queryObjectIds({ geometry: extent });
		if (objectIds.length === 0) return [];
		return (await layer.queryFeatures({ objectIds, outFields: ["*"], returnGeometry: true, outSpatialReference: spatialReference })).features;
	};
	window.rows = () => [...el("rows").querySelectorAll("calcite-list-item")].filter((row) => row.checkVisibility({ visibilityProperty: true }));
	window.atRest = () => el("map").stationary && !document.querySelector(".htmx-request");
	// Resolves to the incidents in view, if the map and the list have the same ones.
	window.agreed = async () => {
		const incidents = (await drawn("incidents")).map((feature) => feature.attributes);
		const same = String(incidents.map((i) => i.summary + i.address).sort()) === String(rows().map((row) => row.label + row.description).sort());
		return same && atRest() && incidents;
	};
	window.pointOf = async (id) => {
		const { label, description } = el("row-" + id);
		const feature = (await drawn("incidents")).find(({ attributes }) => attributes.address === description && attributes.summary === label);
		return el("map").toScreen(feature.geometry);
	};
	window.isNear = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 3;
	window.selection = () => atRest() && [JSON.parse(el("selection").value).sort(), rows().filter((row) => row.selected).map((row) => row.id).sort()];
	window.litRows = () => rows().filter((row) => getComputedStyle(row).position === "sticky").map((row) => row.id);
	window.cardText = () => document.querySelector(".card")?.checkVisibility() ? document.querySelector(".card").textContent : "";
	window.sketch = document.querySelector("arcgis-sketch")`

// A calcite-list-item takes its label alone for its name, and leaves out its description.
const listItemName = "label-content-name-mismatch"

// The stories share a page, as one user's visit does, since starting it is the slow part.
func TestDispatch(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := visit(t, "about:blank")
			// The map fits the town to the size that it starts with.
			b.do(b.viewport(1280, 750), chromedp.Navigate(startExample(t, "dispatch", release)))
			b.run(defineDispatch)
			b.want(`el("extent").value !== "" && (await agreed()).length`, 24)
			b.run(`window.firstLayers = el("map").map.layers.toArray()`)
			b.want(`[el("map").getAttribute("arcgis-templ-state"), document.querySelectorAll("#map > div > svg circle").length >= 24]`, []any{"drawn", true})

			b.vehiclesMoveUntilHidden()
			b.wantAccessible(listItemName)
			b.pointingLightsTheOtherSide()
			b.severalAreSelectedAndResolved(release)
			b.popupResolvesItsIncident()
			b.incidentIsOpenedByKeyboard()
			b.incidentIsMoved()
			b.zoneIsReshaped()
			b.zoneIsDrawnAndDeleted()
			b.formFiltersAndRestyles()
			b.want(`firstLayers.every((layer) => el("map").map.layers.includes(layer))`, true)
			b.sharedURLOpensTheSameMap()
		})
	}
}

func (b *tab) incidentAt(id int) (at screenPoint) {
	b.t.Helper()
	b.want(fmt.Sprintf(`atRest() && !!(window.lastPoint = await pointOf(%d))`, id), true)
	b.read(`lastPoint`, &at)
	return at
}

// mouseOnMap sends one event of the mouse, and lets the view see it.
func (b *tab) mouseOnMap(kind input.DispatchMouseEventType, at screenPoint, options ...chromedp.MouseOption) {
	b.t.Helper()
	var corner screenPoint
	b.read(`el("map").getBoundingClientRect()`, &corner)
	b.do(chromedp.MouseEvent(kind, corner.X+at.X, corner.Y+at.Y, options...))
	b.run(`for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)`)
}

// dragHandle drags a handle of the feature that is being edited, and ends the edit with a click in the sea.
func (b *tab) dragHandle(from, to screenPoint) {
	b.t.Helper()
	b.want(`[sketch.state, atRest(), el("map").view.updating]`, []any{"active", true, false})
	b.mouseOnMap(input.DispatchMouseEventTypeMouseMoved, from)
	b.want(`/move|pointer|grab/.test(el("map").view.cursor) || String(el("map").view.cursor)`, true)
	b.mouseOnMap(input.DispatchMouseEventTypeMousePressed, from, chromedp.ButtonLeft, chromedp.ClickCount(1))
	// The first move only starts the drag, and the handle keeps that distance from the pointer.
	const start = 5
	to.Y -= start
	for _, at := range []screenPoint{{from.X, from.Y - start}, to} {
		b.mouseOnMap(input.DispatchMouseEventTypeMouseMoved, at, chromedp.ButtonLeft)
	}
	b.mouseOnMap(input.DispatchMouseEventTypeMouseReleased, to, chromedp.ButtonLeft, chromedp.ClickCount(1))
	b.run(`window.clickEnded = false; el("map").view.on("click", () => clickEnded = true)`)
	b.clickMap(openSea)
	b.want(`sketch.state === "ready" && sketch.layer.graphics.length`, 0)
	// Until then the sketch is still looking under the click, and would cancel the next edit.
	b.want(`clickEnded`, true)
}

var openSea = screenPoint{860, 600}

func (b *tab) vehiclesMoveUntilHidden() {
	b.run(`window.places = async () => (await drawn("vehicles")).map(({ geometry }) => geometry.x + " " + geometry.y)`)
	b.want(`(window.before = await places()).length`, 8)
	b.want(`(await places()).map((place) => before.includes(place))`, make([]bool, 8))

	// With the vehicles hidden, the view comes to rest even on a slow machine.
	const expand = `deep(shown(document.querySelector("arcgis-expand")), "calcite-action, calcite-button")[0]`
	b.clickMiddle(expand)
	b.clickMiddle(`deep(document.querySelector("arcgis-layer-list"), "[data-layer-id=vehicles] > calcite-action")[0]`)
	b.want(`layerOf("vehicles").visible`, false)
	b.clickMiddle(expand)
}

func (b *tab) pointingLightsTheOtherSide() {
	// The row of incident 2 starts out of sight.
	const inSight = `(({ top, bottom }, list) => top >= list.top - 1 && bottom <= list.bottom + 1)(el("row-2").getBoundingClientRect(), el("rows").getBoundingClientRect())`
	b.want(inSight, false)
	b.mouseOnMap(input.DispatchMouseEventTypeMouseMoved, b.incidentAt(2))
	b.want(`litRows()`, []string{"row-2"})
	b.want(inSight, true)

	b.pointAtRow(22)
	b.want(`litRows()`, []string{})
	b.mouseOnMap(input.DispatchMouseEventTypeMouseMoved, openSea)
	b.want(`layerOf("ring").graphics.length`, 0)
}

// pointAtRow also waits for the ring around the row's incident.
func (b *tab) pointAtRow(id int) {
	b.t.Helper()
	var row screenPoint
	b.read(fmt.Sprintf(`el("row-%d").getBoundingClientRect()`, id), &row)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, row.X+150, row.Y+20))
	b.wantRing(id)
}

func (b *tab) wantRing(id int) {
	b.t.Helper()
	b.want(fmt.Sprintf(`(({ x, y }) => layerOf("ring").graphics.map(({ geometry }) => isNear(el("map").toScreen(geometry), { x, y })))(await pointOf(%d))`, id), []bool{true})
}

func (b *tab) severalAreSelectedAndResolved(release string) {
	b.clickMiddle(`el("row-23")`)
	b.want(`selection()`, [][]string{{"23"}, {"row-23"}})
	b.do(chromedp.KeyEvent(kb.ArrowDown))
	b.wantRing(22)
	b.do(chromedp.KeyEvent(kb.Enter))
	b.want(`selection()`, [][]string{{"22", "23"}, {"row-22", "row-23"}})
	b.clickMap(b.incidentAt(20))
	three := [][]string{{"20", "22", "23"}, {"row-20", "row-22", "row-23"}}
	b.want(`selection()`, three)
	b.want(`cardText().includes(el("row-20").description) && atRest()`, true)

	b.pointAtRow(19)
	b.want(`selection()`, three)
	if *screenshot != "" {
		b.run(`layerOf("vehicles").visible = true`)
		b.want(`(window.before = await places()).length`, 8)
		b.want(`(await places()).some((place) => before.includes(place))`, false)
		b.capture(release)
		b.run(`layerOf("vehicles").visible = false`)
	}
	b.clickMiddle(`el("resolve-selected")`)
	b.want(`[(await agreed()).length, selection(), cardText()]`, []any{21, [][]string{{}, {}}, ""})
}

func (b *tab) openCard(id int) {
	b.t.Helper()
	row := fmt.Sprintf(`el("row-%d")`, id)
	b.clickMiddle(row + `.querySelector("calcite-action")`)
	b.want(`cardText().includes(`+row+`.description) && words(el("map")).includes(`+row+`.label) && atRest()`, true)
}

func (b *tab) popupResolvesItsIncident() {
	b.openCard(18)
	b.wantAccessible(listItemName)
	b.want(`getComputedStyle(el("resolve")).backgroundColor`, "rgb(143, 199, 255)")
	b.clickMiddle(`el("resolve")`)
	b.want(`[document.querySelector("#row-18, .card"), (await agreed()).length]`, []any{nil, 20})
}

func (b *tab) incidentIsOpenedByKeyboard() {
	b.run(`el("map").view.focus()`)
	b.press(kb.PageDown, kb.Enter)
	b.want(`[selection()[1]?.length, !!document.activeElement.querySelector(":scope > .card")]`, []any{1, true})
	b.press(kb.Escape)
	b.want(`[cardText(), deep(el("map"), "[role=application]")[0].matches(":focus")]`, []any{"", true})
	b.clickMiddle(`el("clear")`)
	b.want(`selection()`, [][]string{{}, {}})
}

func (b *tab) incidentIsMoved() {
	b.openCard(24)
	b.clickMiddle(`el("move")`)
	b.want(`cardText()`, "")
	from := b.incidentAt(24)
	to := screenPoint{from.X - 40, from.Y - 30}
	b.dragHandle(from, to)
	b.want(fmt.Sprintf(`isNear(await pointOf(24), { x: %v, y: %v })`, to.X, to.Y), true)
	// The notice must not open over the buttons of the zones.
	b.want(`(({ left, width }) => width > 0 && left > el("zones").getBoundingClientRect().right || left)(deep(el("notice"), ".container")[0].getBoundingClientRect())`, true)
}

func (b *tab) zoneIsReshaped() {
	b.run(`window.firstLabel = el("zone-1").label; window.zoneCorners = async () =>
		(await drawn("zones"))[0].geometry.rings[0].map(([x, y]) => el("map").toScreen({ type: "point", x, y, spatialReference: el("map").spatialReference }))`)
	var from screenPoint
	b.read(`(await zoneCorners()).sort((a, b) => a.y - b.y)[0]`, &from)
	to := screenPoint{from.X, from.Y - 60}
	b.clickMiddle(`el("zone-1").querySelector("calcite-action")`)
	b.dragHandle(from, to)
	b.want(fmt.Sprintf(`(await zoneCorners()).some((corner) => isNear(corner, { x: %v, y: %v }))`, to.X, to.Y), true)
	b.want(`el("zone-1").label !== firstLabel`, true)
}

func (b *tab) zoneIsDrawnAndDeleted() {
	b.clickMiddle(`deep(sketch, "calcite-action").find((action) => /polygon/i.test(action.text))`)
	b.want(`sketch.state`, "active")
	b.drawCorners(screenPoint{130, 300}, screenPoint{290, 250}, screenPoint{280, 420})
	b.do(chromedp.KeyEvent(kb.Enter))
	b.want(`[!!document.querySelector("#zone-2"), (await drawn("zones")).length]`, []any{true, 2})
	b.clickMiddle(`el("zone-2").querySelector("calcite-action[icon=trash]")`)
	b.want(`[!!document.querySelector("#zone-2"), (await drawn("zones")).length]`, []any{false, 1})
}

func (b *tab) formFiltersAndRestyles() {
	b.want(`selection()`, [][]string{{}, {}})
	b.clickMiddle(`el("search")`)
	b.do(chromedp.KeyEvent("R'S r"))
	b.want(`[...new Set((await agreed()).map((i) => i.address.replace(/\d+ /, "")))]`, []string{"Cooper's Row"})
	b.run(`await el("style").setFocus()`)
	b.do(chromedp.KeyEvent(kb.ArrowDown))
	b.want(`layerOf("incidents").renderer.field`, "minutes")
}

func (b *tab) sharedURLOpensTheSameMap() {
	b.run(`await el("map").goTo({ center: [-40.004, 35.994], scale: 25000 }, { animate: false })`)
	b.want(`(({ searchParams }) => atRest() && !searchParams.get("visible").includes("vehicles") &&
		Math.abs(searchParams.get("extent").split(",")[0] - el("map").toMap({ x: 0, y: 0 }).longitude) < 1e-4)(new URL(location))`, true)
	var shared struct {
		URL  string
		Rows []string
	}
	b.read(`({ url: location.href, rows: rows().map((row) => row.id) })`, &shared)
	b.wantQuiet()

	// The blank page between keeps the browser from taking this for a reload.
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(shared.URL))
	b.run(defineDispatch)
	b.want(`el("map").ready && (await agreed()) && rows().map((row) => row.id)`, shared.Rows)
	b.want(`[el("map").center.longitude.toFixed(3), el("map").center.latitude.toFixed(3), Math.round(el("map").scale / 100)]`, []any{"-40.004", "35.994", 250})
	b.want(`["zones", "incidents", "vehicles"].map((id) => layerOf(id).visible)`, []bool{true, true, false})
	b.want(`[layerOf("incidents").renderer.field, el("style").value, el("search").value]`, []string{"minutes", "wait", "R'S r"})
	b.wantQuiet()
}
