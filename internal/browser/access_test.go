package browser

import (
	"slices"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

const accessProbe = `
window.surface = (id = "map") => deep(el(id), "[role=application]")[0];
window.said = () => surface().parentNode.querySelector(":scope > [role=status]")?.textContent;
window.hitID = () => el("hit").value && JSON.parse(el("hit").value).id`

func TestAMapHasAName(t *testing.T) {
	named := func(id string, attributes templ.Attributes, children ...templ.Component) templ.Component {
		view := mapProps(id)
		view.Attrs = attributes
		return with(arcgis.Map(view), children...)
	}
	body := templ.Join(templ.Raw(`<h1 id="title">Pipes</h1>`), named("plain", nil), named("pictured", nil, picture.Preview(picture.Options{Alt: "Wells"})),
		named("labelled", templ.Attributes{"aria-label": "Roads"}), named("titled", templ.Attributes{"aria-labelledby": "title"}))
	forEachLiveRelease(t, body, func(b *tab) {
		b.run(accessProbe)
		b.want(`["plain", "pictured", "labelled", "titled"].map((id) => surface(id)?.ariaLabel)`, []string{"Map", "Wells", "Roads", "Pipes"})
		b.wantQuiet()
	})
}

// tabToTheMap presses Tab until the map has the focus.
func (b *tab) tabToTheMap() {
	b.t.Helper()
	b.run(accessProbe)
	b.want(`el("map").ready && !el("map").view.updating`, true)
	for presses, hasFocus := 0, false; !hasFocus; presses++ {
		if presses == 10 {
			b.t.Fatal("Tab does not reach the map")
		}
		b.press(kb.Tab)
		b.read(`surface().matches(":focus")`, &hasFocus)
	}
}

// press sends keys with no pause between them.
func (b *tab) press(keys ...string) {
	b.t.Helper()
	for _, key := range keys {
		b.do(chromedp.KeyEvent(key))
	}
}

func keyboardMap(layer layers.Layer) templ.Component {
	view := mapProps("map", layer)
	view.Bind = []render.Binding{live.Hit("a", "hit"), live.Selection("a", "chosen"), live.Click("place")}
	return templ.Join(arcgis.Map(view), inputs("hit", "chosen", "place"), templ.Raw(`<button id="after">After</button>`))
}

func TestFeaturesAreChosenByKeyboard(t *testing.T) {
	// The second lies under the third, the fourth has no symbol, and the last is out of view.
	wells := layers.GeoJSON{ID: "a", Data: collect(
		spot("1", 1, `"name": "A", "kind": "x"`), spot("2", -3, `"name": "B", "kind": "x"`), spot("3", -3, `"name": "<b>C</b>", "kind": "x"`),
		spot("4", 2, `"name": "D", "kind": "y"`), shaped("5", square(5), `"name": "E", "kind": "x"`), spot("6", 60, `"name": "F", "kind": "x"`),
	), Renderer: layers.UniqueValueRenderer{Field: "kind", Values: []layers.UniqueValue{{Value: "x", Symbol: disc("red", 10)}}}}
	for _, release := range allReleases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, keyboardMap(wells))
			b.run(liveProbe + dataProbe)
			b.want(`isUnder("a", 1)`, true)
			b.tabToTheMap()
			b.want(`said()`, "Page Down: next feature. Enter: choose.")
			b.press(kb.PageDown, kb.PageDown, kb.Enter)
			b.want(`[said(), hitID(), el("chosen").value, rounded(el("place").value).geometry.coordinates]`, []any{"B (2/4)", 2, `["2"]`, []int{-3, 0}})
			b.press(kb.PageDown, kb.Enter, kb.PageUp, kb.Enter, kb.PageUp, kb.PageUp, kb.Enter)
			b.want(`[said(), hitID(), el("chosen").value]`, []any{"E (4/4)", 5, `["3","5"]`})
			if !slices.Contains(releases, release) {
				return
			}

			b.insert(with(live.Popup("map", "a", "5"), templ.Raw(`<button id="inside">Inside</button>`)))
			b.want(`document.activeElement === el("inside").parentNode`, true)
			b.press(kb.Tab)
			b.want(`document.activeElement.id`, "inside")
			b.insert(with(live.Popup("map", "a", "5"), templ.Raw(`<p id="thanks">Thanks</p>`)))
			b.want(`document.activeElement === el("thanks").parentNode`, true)
			b.press(kb.Escape)
			b.want(`[!popup(), surface().matches(":focus")]`, []bool{true, true})

			b.press(kb.PageDown, kb.Enter)
			b.want(`hitID()`, 1)
			b.insert(with(live.Popup("map", "a", "1"), templ.Raw(`<p id="first">First</p>`)))
			b.want(`document.activeElement === el("first").parentNode`, true)
			b.update(live.Select("a", ""))
			b.want(`[!popup(), surface().matches(":focus")]`, []bool{true, true})

			b.update(live.SetLayer("a", "popupTemplate", layers.PopupTemplate{Title: "Well {NAME}"}), live.Select("a", "1"))
			b.want(`[!!popup(), surface().matches(":focus"), el("map").matches(":focus-within")]`, []bool{true, false, true})
			b.press(kb.Escape)
			b.want(`[!popup(), surface().matches(":focus")]`, []bool{true, true})
			b.press(kb.PageDown, kb.PageDown)
			b.want(`said()`, "Well <b>C</b> (3/4)")

			// A user who has gone on keeps the focus.
			b.press(kb.Enter)
			b.want(`hitID()`, 3)
			b.run(`el("after").focus()`)
			b.insert(with(live.Popup("map", "a", "3"), templ.Raw(`<p id="late">Late</p>`)))
			b.want(`el("late").checkVisibility() && await new Promise((resolve) => setTimeout(() => resolve(document.activeElement.id), 300))`, "after")
			b.wantQuiet()
		})
	}
}

func TestAPointerBringsNoRing(t *testing.T) {
	forEachDataRelease(t, keyboardMap(spots("a", 10, spot("1", 3, ""))), func(b *tab) {
		b.run(accessProbe)
		b.clickFeature("a", 3)
		b.want(`[hitID(), said() ?? "nothing"]`, []any{1, "nothing"})
		b.press(kb.Enter, kb.PageDown)
		b.want(`[said(), hitID(), el("chosen").value]`, []any{"1 (1/1)", 1, `["1"]`})
		b.clickMap(b.screenAt(-3))
		b.want(`[hitID(), said() ?? "nothing"]`, []any{"", "nothing"})
	})
}

func TestTheKeyboardClicksTheMiddleOfTilesAndStepsThroughGraphics(t *testing.T) {
	tiles := newTileServer(spot("7", 0, `"key": 7`)).layer(dots(10))
	tiles.ID = "a"
	forEachDataRelease(t, keyboardMap(tiles), func(b *tab) {
		b.want(`isUnder("a", 0)`, true)
		b.tabToTheMap()
		b.press(kb.Enter)
		b.want(`hitID()`, "7")

		var list []layers.Graphic
		for i, longitude := range []float64{60, 2} {
			list = append(list, layers.Graphic{Geometry: layers.LonLat(longitude, 0), Symbol: disc("red", 10), Attributes: props{"id": 10 + i}})
		}
		b.update(live.Put(layers.Graphics{ID: "a", Graphics: list}))
		b.want(`isUnder("a", 2)`, true)
		b.press(kb.PageDown, kb.Enter)
		b.want(`[said(), hitID()]`, []any{"11 (1/1)", 11})
		b.press(kb.ArrowDown, kb.Enter)
		b.want(`hitID()`, "")
		b.wantQuiet()
	})
}

// wantAccessible runs axe-core on the page, and wants no other faults than those that are known to be in the SDK's own markup.
func (b *tab) wantAccessible(known ...string) {
	b.t.Helper()
	b.run(fileText(b.t, "node_modules/axe-core/axe.min.js"))
	type fault struct{ Rule, Target, Summary string }
	var faults []fault
	// What is still fading in lacks contrast.
	isSound := eventually(func() bool {
		b.read(`(await axe.run({ preload: false })).violations.flatMap(({ id, nodes }) =>
			nodes.map(({ target, failureSummary }) => ({ rule: id, target: target.flat().join(" >> "), summary: failureSummary })))`, &faults)
		faults = slices.DeleteFunc(faults, func(f fault) bool { return slices.Contains(known, f.Rule) })
		return len(faults) == 0
	})
	if !isSound {
		b.t.Errorf("axe-core found %+v", faults)
	}
}
