package browser

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	covered "github.com/arcgistempl/arcgis-templ/internal/controls"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestNativeChangeFiresOnceWithTheNewValue(t *testing.T) {
	type changeCase struct{ markup, keys, value string }
	cases := []changeCase{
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
		{`<calcite-autocomplete name="v"><calcite-autocomplete-item value="a" heading="a"></calcite-autocomplete-item></calcite-autocomplete>`, kb.ArrowDown + "\r", "a"},
		{`<calcite-input-time-picker name="v" value="10:30"></calcite-input-time-picker>`, kb.ArrowUp + "\r", "11:30"},
		{`<calcite-input-time-zone name="v" mode="name" value="Africa/Cairo"></calcite-input-time-zone>`, kb.ArrowDown + kb.ArrowDown + "\r", "Africa/Casablanca"},
		// These are no part of a form, so their own value is read.
		{`<calcite-date-picker value="2024-05-06"></calcite-date-picker>`, "", "2024-05-07"},
		{`<calcite-date-picker range min="2024-05-01" max="2024-05-31"></calcite-date-picker>`, "", "2024-05-07,"},
		{`<calcite-color-picker value="#000000"></calcite-color-picker>`, kb.ArrowUp, "#141414"},
	}
	for tag := range covered.Change {
		if !slices.ContainsFunc(cases, func(c changeCase) bool { return strings.Contains(c.markup, "</"+tag+">") }) {
			t.Errorf("<%s> has no case", tag)
		}
	}
	mark := slices.Collect(maps.Keys(live.NativeChange()))[0]
	forEachLiveRelease(t, templ.Raw(`<div `+mark+`><form id="form" `+mark+`></form></div><form id="other"></form>`), func(b *tab) {
		b.run(`window.seen = [];
		document.addEventListener("submit", (event) => event.preventDefault());
		document.addEventListener("change", ({ target }) => seen.push(String(target.name ? new FormData(target.closest("form")).getAll("v") : target.value)))`)
		use := func(form, markup, keys string) {
			b.run(`await customElements.whenDefined("calcite-switch"); await stage(el("` + form + `"), ` + jsonText(b.t, markup) + `);
			seen.length = 0; await el("` + form + `").firstChild.setFocus()`)
			for _, key := range keys {
				b.do(chromedp.KeyEvent(string(key)))
			}
			if keys == "" {
				b.run(`deep(el("form").firstChild, "calcite-date-picker-day").find((day) => day.day === 7).click()`)
			}
			b.run(`await new Promise((resolve) => setTimeout(resolve, 300))`)
		}
		for _, c := range cases {
			use("form", c.markup, c.keys)
			b.want(`seen // `+c.markup, []string{c.value})
		}
		use("other", cases[0].markup, " ")
		b.want(`[el("other").firstChild.checked, seen]`, []any{true, []string{}})
	})
}
