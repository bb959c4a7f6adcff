package browser

import (
	"maps"
	"slices"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestNativeChangeFiresOnceWithTheNewValue(t *testing.T) {
	controls := []struct{ markup, keys, value string }{
		{`<calcite-checkbox name="v" value="yes"></calcite-checkbox>`, " ", "yes"},
		{`<calcite-switch name="v" value="yes"></calcite-switch>`, " ", "yes"},
		{`<calcite-slider name="v" value="5"></calcite-slider>`, kb.ArrowRight, "6"},
		{`<calcite-input name="v"></calcite-input>`, "ab\t", "ab"},
		{`<calcite-input-text name="v"></calcite-input-text>`, "ab\t", "ab"},
		{`<calcite-input-number name="v"></calcite-input-number>`, "12\t", "12"},
		{`<calcite-text-area name="v"></calcite-text-area>`, "ab\t", "ab"},
		{`<calcite-input-date-picker name="v"></calcite-input-date-picker>`, "5/6/2024\r", "2024-05-06"},
		{`<calcite-rating name="v"></calcite-rating>`, "3", "3"},
		{`<calcite-select name="v"><calcite-option value="a">a</calcite-option><calcite-option value="b">b</calcite-option></calcite-select>`, "b", "b"},
		{`<calcite-segmented-control name="v"><calcite-segmented-control-item value="a" checked>a</calcite-segmented-control-item>` +
			`<calcite-segmented-control-item value="b">b</calcite-segmented-control-item></calcite-segmented-control>`, kb.ArrowRight, "b"},
		{`<calcite-radio-button-group name="v"><calcite-radio-button value="a" checked></calcite-radio-button>` +
			`<calcite-radio-button value="b"></calcite-radio-button></calcite-radio-button-group>`, kb.ArrowRight, "b"},
		{`<calcite-combobox name="v" selection-mode="single"><calcite-combobox-item value="a" heading="a" text-label="a"></calcite-combobox-item></calcite-combobox>`, kb.ArrowDown + "\r", "a"},
	}
	mark := slices.Collect(maps.Keys(live.NativeChange()))[0]
	forEachLiveRelease(t, templ.Raw(`<div `+mark+`><form id="form" `+mark+`></form></div><form id="other"></form>`), func(b *tab) {
		b.run(`window.seen = [];
		document.addEventListener("submit", (event) => event.preventDefault());
		document.addEventListener("change", (event) => seen.push(new FormData(event.target.closest("form")).getAll("v").join()))`)
		use := func(form, markup, keys string) {
			b.run(`await customElements.whenDefined("calcite-switch"); await stage(el("` + form + `"), ` + jsonText(b.t, markup) + `);
			seen.length = 0; await el("` + form + `").firstChild.setFocus()`)
			for _, key := range keys {
				b.do(chromedp.KeyEvent(string(key)))
			}
			b.run(`await new Promise((resolve) => setTimeout(resolve, 300))`)
		}
		for _, c := range controls {
			use("form", c.markup, c.keys)
			b.want(`seen // `+c.markup, []string{c.value})
		}
		use("other", controls[0].markup, " ")
		b.want(`[el("other").firstChild.checked, seen]`, []any{true, []string{}})
	})
}
