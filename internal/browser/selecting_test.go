package browser

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestAPopupShowsTheServersMarkup(t *testing.T) {
	wells := spots("wells", 10, spot("3", 0, `"name": "A"`), spot("1", 3, `"name": "B"`))
	wells.PopupTemplate = &layers.PopupTemplate{Title: "Well {name}"}
	p := mapProps("map", wells, layers.Graphics{ID: "marks", Graphics: []layers.Graphic{graphicAt(-3, nil)}})
	p.Style = "height:460px"
	closed := serve(text("text/html", renderText(t, render.SDK{}, "", live.Update("map", live.Delete("wells", "1")))))
	card := func(layer, id string) templ.Component {
		return with(live.Popup("map", layer, id), templ.Raw(`<button class="card" hx-post="`+closed+`" hx-target="#stage">`+layer+id+`</button>`))
	}
	head := templ.Join(headWith("htmx.org/dist/htmx.min.js", "idiomorph/dist/idiomorph.min.js"), trusted(`<style nonce="NONCE">.card { color: rgb(1, 2, 3) }</style>`))
	for _, c := range popupKinds {
		t.Run(c.name, func(t *testing.T) {
			sdk, view := render.SDK{Release: c.release, ExplicitScript: true}, with(arcgis.Map(p), c.children...)
			b := page{sdk: sdk, head: head, body: templ.Join(view, onStage(), card("wells", "3"))}.open(t)
			b.run(liveProbe + dataProbe)
			const cards = `[...document.querySelectorAll(".card")].map((card) => card.checkVisibility() && card.textContent + " " + getComputedStyle(card).color)`
			const leftBehind = `[popup(), document.querySelector("[data-arcgis-templ-popup]"), deep(document.body, "slot[name^=arcgis-templ]").length]`
			b.want(`[`+cards+`, popupWords().includes("Well A")]`, []any{[]string{"wells3 rgb(1, 2, 3)"}, true})
			// An answer that comes at once must outlast the SDK's own answer to the click, also when that is slow.
			b.run(`const slow = el("map").popupElement, answer = slow?.handleViewClick.bind(slow);
			if (slow) Object.defineProperty(slow, "handleViewClick", { configurable: true, value: (click) =>
				new Promise((resolve) => setTimeout(resolve, 1000)).then(() => answer(click)).finally(() => window.isAnswered = true) });
			else window.isAnswered = true`)
			b.run(`el("map").addEventListener("arcgisViewClick", () => el("stage").insertAdjacentHTML("beforeend", ` + jsonText(t, renderText(t, sdk, "", card("wells", "1"))) + `), { once: true });
			await el("map").closePopup()`)
			b.clickFeature("marks", -3)
			b.want(`window.isAnswered && [`+cards+`, atRest()]`, []any{[]string{"wells1 rgb(1, 2, 3)"}, true})
			b.run(`await el("map").closePopup()`)
			b.want(leftBehind, []any{nil, nil, 0})

			for _, next := range [][2]string{{"marks", "1"}, {"wells", "1"}} {
				b.run(`await htmx.ajax("GET", "` + serve(text("text/html", renderText(t, sdk, "", card(next[0], next[1])))) + `", "#stage")`)
				b.want(cards, []string{next[0] + next[1] + " rgb(1, 2, 3)"})
			}
			b.run(`Idiomorph.morph(el("map"), ` + jsonText(t, renderText(t, sdk, "", view)) + `)`)
			b.update(live.Upsert("wells", collect(spot("1", 1, `"name": "C", "more": 1`))))
			b.want(`[`+cards+`, popupWords().includes("Well C"), atRest()]`, []any{[]string{"wells1 rgb(1, 2, 3)"}, true, true})
			b.clickMiddle(`document.querySelector(".card")`)
			b.want(`[await names("wells"), `+leftBehind+`]`, []any{"A", []any{nil, nil, 0}})
			b.wantQuiet()

			b.insert(card("wells", "9"))
			b.wantFailure(`no feature with the id "9"`)
			b.want(leftBehind, []any{nil, nil, 0})
		})
	}
}

// pointAt moves the mouse to a longitude on the equator, and returns where that is in the page.
func (b *tab) pointAt(longitude float64, options ...chromedp.MouseOption) screenPoint {
	b.t.Helper()
	var corner screenPoint
	b.read(`el("map").getBoundingClientRect()`, &corner)
	at := b.screenAt(longitude)
	at = screenPoint{corner.X + at.X, corner.Y + at.Y}
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at.X, at.Y, options...))
	b.run(`for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame)`)
	return at
}

func selectableRows() []layers.Layer {
	return []layers.Layer{spots("rows", 10, spot("30", 10, `"name": "A"`), spot("1", 13, `"name": "B"`), spot(`"x"`, 7, `"name": "C"`))}
}

// selected gives the field of a Selection, the names of what is highlighted, and how often the field has fired.
const selected = `[el("selection").value, await litNames(), changes.filter((id) => id === "selection").length]`

func TestHoverAndSelectionGiveTheServersIDs(t *testing.T) {
	bind := []render.Binding{live.Hover("rows", "hover"), live.Selection("rows", "selection")}
	for _, view := range []string{"map", "scene"} {
		t.Run(view, func(t *testing.T) {
			forEachDataRelease(t, templ.Join(liveViews[view](selectableRows(), bind), inputs("hover", "selection")), func(b *tab) {
				b.want(`isUnder("rows", 10)`, true)
				b.run(`spyOnHighlights(); window.hovered = []; el("hover").onchange = () => hovered.push(el("hover").value)`)
				for i, longitude := range []float64{10, 11.5, 13} {
					b.pointAt(longitude)
					b.pointAt(longitude + 0.05)
					b.want(`hovered`, []string{"30", "", "1"}[:i+1])
				}
				for i, step := range []struct {
					longitude  float64
					ids, names string
				}{{13, `["1"]`, "B"}, {10, `["1","30"]`, "A B"}, {13, `["30"]`, "A"}} {
					b.clickFeature("rows", step.longitude)
					b.want(selected, []any{step.ids, step.names, i + 1})
				}
				b.update(live.Highlight("rows", "x", "1"))
				b.want(selected, []any{`["x","1"]`, "B C", 3})
				b.update(live.Upsert("rows", collect(spot("5", 16, `"name": "D", "more": 1`))), live.Delete("rows", "1"))
				b.want(selected, []any{`["x"]`, "C", 3})
				b.wantQuiet()
			})
		})
	}
}

func TestATableSharesTheSelectionAndFollowsTheFeatures(t *testing.T) {
	body := templ.Join(
		arcgis.FeatureTable(arcgis.FeatureTableProps{ID: "table", ReferenceElement: "map", Style: "display:block;height:400px", Props: props{"layer": layers.Ref("rows")}}),
		liveViews["map"](selectableRows(), []render.Binding{live.Selection("rows", "selection")}), inputs("selection"))
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			// The table writes style elements that have no nonce, so this page has no policy.
			b := visit(t, serve(text("text/html", renderText(t, render.SDK{Release: release}, "", templ.Join(templ.Raw(`<!doctype html>`), render.Head(), body)))))
			b.run(liveProbe + dataProbe + `;
			window.rows = () => deep(el("table"), "tbody#items > tr:not([hidden])").sort((a, b) => a.ariaRowIndex - b.ariaRowIndex)
				.map((row) => [...row.querySelectorAll("slot")].flatMap((slot) => slot.assignedElements()));
			window.box = (cells) => cells[0].querySelector("vaadin-checkbox")`)
			const ticks = `rows().map((cells) => cells.filter((cell) => cell.checkVisibility())[1]?.textContent.trim() + (box(cells)?.checked ? "+" : "")).join(" ")`
			b.want(ticks, "A B C")
			b.run(`spyOnHighlights()`)
			b.update(live.Highlight("rows", "x", "1"))
			b.want(ticks, "A B+ C+")
			// A new field builds the layer again.
			b.update(live.Upsert("rows", collect(spot("5", 16, `"name": "D", "more": 1`))))
			b.want(ticks, "A B+ C+ D")
			b.update(live.Delete("rows", "1"))
			b.want(`[`+ticks+`, el("selection").value, changes]`, []any{"A C+ D", `["x"]`, []string{}})
			b.want(`el("table").columns.filter(({ hidden }) => !hidden).map(({ fieldName }) => fieldName)`, []string{"name", "more"})
			b.clickMiddle(`box(rows()[0])`)
			b.want(selected, []any{`["x","30"]`, "A C", 1})
			b.wantQuiet()
		})
	}
}

// drag moves the mouse from one longitude to another with its button down.
func (b *tab) drag(from, to float64) {
	b.t.Helper()
	// A sketch is active before its draft is drawn, and a press would then find nothing to drag.
	b.want(fmt.Sprintf(`atRest() && (await el("map").hitTest(screenAt(%v))).results.some(({ layer }) => layer?.type === "graphics")`, from), true)
	at := b.pointAt(from)
	b.want(`atRest()`, true)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, at.X, at.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	for _, part := range []float64{0.2, 0.5, 1} {
		at = b.pointAt(from+(to-from)*part, chromedp.ButtonLeft)
	}
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, at.X, at.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

func TestAnEditPostsTheFeatureAndChangesNothing(t *testing.T) {
	const zone = `{"type":"MultiPolygon","coordinates":[[[[4,0],[6,-2],[6.123456,2],[4,0]]]]}`
	list := []layers.Layer{spots("points", 10, spot("7", 10, `"name": "A", "price": 1.50`)), spots("zones", 20, shaped("2", zone, `"name": "Z"`))}
	// The click that ends an edit is no click on the map, so only the sketch's field may fire.
	view := liveViews["map"](list, []render.Binding{live.Hit("points", "hit")})
	sketch := arcgis.Sketch(arcgis.SketchProps{ID: "sketch", Slot: "bottom-left", Bind: []render.Binding{live.Edited("edited")}, Style: "display:none"})
	forEachDataRelease(t, templ.Join(with(view, sketch), inputs("edited", "hit")), func(b *tab) {
		const state = `[el("sketch").state, el("sketch").layer.graphics.length, changes.length]`
		edit := func(layer, id string, from, to float64, posts int) {
			b.update(live.Edit(layer, id))
			b.want(state, []any{"active", 1, posts})
			b.drag(from, to)
		}
		edit("points", "7", 10, 12, 0)
		b.clickMap(b.screenAt(15))
		b.want(state, []any{"ready", 0, 1})
		b.want(`[rounded(el("edited").value).geometry, el("edited").value.includes('"id":7,') && el("edited").value.includes("1.50"), await colorAt(10)]`,
			[]any{json.RawMessage(`{"type":"Point","coordinates":[12,0]}`), true, red(10)})

		b.run(`document.activeElement.blur()`)
		b.update(live.Edit("points", "7"))
		b.want(`[...`+state+`, atRest()]`, []any{"active", 1, 1, true})
		b.do(chromedp.KeyEvent(kb.Escape))
		b.want(state, []any{"ready", 0, 1})
		edit("points", "7", 10, 8, 1)
		b.do(chromedp.KeyEvent(kb.Escape))
		b.want(state, []any{"ready", 0, 1})

		edit("zones", "2", 4, 3, 1)
		b.clickMap(b.screenAt(15))
		b.want(state, []any{"ready", 0, 2})
		b.want(`(({ type, coordinates }) => [type, [...new Set(coordinates[0][0].map(([x]) => x < 5 ? Math.round(x) : x))].sort()])(JSON.parse(el("edited").value).geometry)`,
			[]any{"MultiPolygon", []float64{3, 6, 6.123456}})
		b.wantQuiet()
	})
}

func TestALayerIsRestyledInPlace(t *testing.T) {
	f := newFeed(spot("1", -3, `"name": "A"`))
	byKind := layers.UniqueValueRenderer{Field: "kind", Values: []layers.UniqueValue{{Value: "van", Symbol: marker(30)}}, DefaultSymbol: marker(40)}
	p := mapProps("map", layers.GeoJSON{ID: "fetched", URL: f.url, Renderer: dots(10)},
		layers.Graphics{ID: "marks", Renderer: byKind, Graphics: []layers.Graphic{graphicAt(6, nil)}}, layers.Graphics{})
	p.Bind = []render.Binding{live.Visible("shown")}
	forEachDataRelease(t, templ.Join(arcgis.Map(p), inputs("shown")), func(b *tab) {
		const colors = `Promise.all([-3, 0, 3, 6].map(colorAt))`
		b.update(live.Upsert("marks", collect(spot(`"a"`, 0, `"kind": "van"`), shaped(`"b"`, square(3), `"kind": "zone"`))))
		b.want(colors, []string{red(10), red(30), red(40), red(50)})
		b.run(noteLayers)
		b.update(live.SetLayer("fetched", "renderer", dots(20)), live.SetLayer("marks", "renderer", dots(60)))
		b.want(colors, []string{red(20), red(60), red(60), red(50)})
		b.want(`[(`+keptLayers+`).split(" ").length, el("shown").value, changes]`, []any{3, `["fetched","marks"]`, []string{}})
		f.wantRequests(b, 1)

		b.run(`layer("fetched").visible = false`)
		b.want(`[el("shown").value, changes]`, []any{`["marks"]`, []string{"shown"}})
		b.wantQuiet()
	})
}
