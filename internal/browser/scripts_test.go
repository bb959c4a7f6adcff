package browser

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// reports says whether a rule has a finding in a page of a release.
func reports(t *testing.T, release, rule, html string) bool {
	t.Helper()
	return slices.ContainsFunc(findingsIn(t, release, html), func(finding lint.Diagnostic) bool { return finding.Rule == rule })
}

// Each listener is on a switch of its own, and fires exactly if the linter is quiet about it.
func TestListenersFireUnlessReported(t *testing.T) {
	htmx := []string{
		`hx-on:click="HEARD"`, `hx-on:calciteSwitchChange="HEARD"`, `hx-on:calcite-switch-change="HEARD"`, `hx-on:change="HEARD"`,
		`SENDS hx-trigger="calciteSwitchChange"`, `SENDS hx-trigger="calciteSwitchChanged"`, `SENDS hx-trigger="calciteswitchchange"`, `SENDS hx-trigger="change"`,
	}
	for library, listeners := range map[string][]string{
		"htmx.org/dist/htmx.js": htmx,
		"htmx4/dist/htmx.js":    htmx,
		"alpinejs/dist/cdn.js": {
			`@calcite-switch-change.camel="HEARD"`, `@calciteSwitchChange="HEARD"`, `x-on:calcite-switch-change="HEARD"`, `@calciteSwitchChange.camel="HEARD"`,
			`@change="HEARD"`, `onclick="HEARD"`, `oncalciteSwitchChange="HEARD"`, `onchange="HEARD"`,
		},
	} {
		t.Run(library, func(t *testing.T) {
			heard := make(chan string, 100)
			address := serve(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { heard <- r.URL.Query().Get("by") }))
			var switches, want []string
			// The last is heard after all the others would have been.
			for i, listener := range append(slices.Clone(listeners), `onclick="setTimeout(() => HEARD, 300)"`) {
				url := fmt.Sprintf("%s?by=s%d", address, i)
				listener = strings.NewReplacer("HEARD", "fetch('"+url+"')", "SENDS", `hx-swap="none" hx-get="`+url+`"`).Replace(listener)
				switches = append(switches, fmt.Sprintf(`<calcite-switch id="s%d" label="A" %s></calcite-switch>`, i, listener))
				if !reports(t, "5.1", "unknown-event", switches[i]) {
					want = append(want, fmt.Sprint("s", i))
				}
			}
			b := visit(t, serve(text("text/html", `<!doctype html><script type="module" src="https://js.arcgis.com/5.1/"></script>`+
				`<script defer src="https://npm.test/`+library+`"></script><main x-data>`+strings.Join(switches, "<br>")+`</main>`)))
			b.want(`document.querySelectorAll("[calcite-hydrated]").length`, len(switches))
			for i := range switches {
				b.operate(fmt.Sprint("s", i), "")
			}
			var got []string
			eventually(func() bool {
				for len(heard) > 0 {
					got = append(got, <-heard)
				}
				return slices.Contains(got, want[len(want)-1]) && len(got) >= len(want)
			})
			if slices.Sort(got); !slices.Equal(got, want) || len(want) == len(switches) {
				t.Errorf("heard %v, and the linter is quiet about %v of\n%s", got, want, strings.Join(switches, "\n"))
			}
		})
	}
}

// operate types in a control as a user would or, given no keys, clicks it or one of its days.
func (b *tab) operate(id, keys string) {
	b.t.Helper()
	if keys != "" {
		b.run(`await el("` + id + `").setFocus()`)
		for _, key := range keys {
			b.do(chromedp.KeyEvent(string(key)))
			b.run(`await new Promise((done) => setTimeout(done, 60))`)
		}
		return
	}
	var box struct{ X, Y, Width, Height float64 }
	b.read(`(deep(el("`+id+`"), "calcite-date-picker-day")[10] ?? el("`+id+`")).getBoundingClientRect().toJSON()`, &box)
	b.do(chromedp.MouseClickXY(box.X+box.Width/2, box.Y+box.Height/2))
}

// controls says how to edit each element for which the linter reports a native event.
var controls = map[string]struct{ rest, keys string }{
	"autocomplete":       {`><calcite-autocomplete-item heading="A" value="a"></calcite-autocomplete-item>`, "a" + kb.ArrowDown + "\r"},
	"checkbox":           {">", " "},
	"color-picker":       {">", kb.ArrowDown},
	"combobox":           {`><calcite-combobox-item heading="A" value="a"></calcite-combobox-item>`, kb.ArrowDown + kb.ArrowDown + "\r"},
	"date-picker":        {`value="2026-03-18">`, ""},
	"input":              {">", "1\t"},
	"input-date-picker":  {">", "3/18/2026\r"},
	"input-number":       {">", "1\t"},
	"input-text":         {">", "1\t"},
	"input-time-picker":  {`value="10:30">`, kb.ArrowUp + "\r"},
	"input-time-zone":    {">", kb.ArrowDown + kb.ArrowDown + kb.ArrowDown + "\r"},
	"radio-button":       {">", " "},
	"radio-button-group": {`><calcite-radio-button value="a" checked></calcite-radio-button><calcite-radio-button value="b"></calcite-radio-button>`, kb.ArrowRight},
	"rating":             {">", "3"},
	"segmented-control":  {`><calcite-segmented-control-item value="a" checked></calcite-segmented-control-item><calcite-segmented-control-item value="b"></calcite-segmented-control-item>`, kb.ArrowRight},
	"select":             {`><calcite-option>A</calcite-option><calcite-option>B</calcite-option>`, kb.ArrowDown},
	"slider":             {">", kb.ArrowRight},
	"switch":             {">", " "},
	"text-area":          {">", "1\t"},
	"tile-select":        {`type="checkbox" heading="A">`, " "},
}

func TestControlsSendNoNativeEventThatIsReported(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			specs, _ := components.Lookup(release)
			b := open(t, release, render.Script(), templ.Raw(`<div id="stage"></div><input>`))
			b.run(`window.heard = new Set(); for (const type of ["change", "input"]) document.addEventListener(type, () => heard.add(type))`)
			for _, tag := range specs.Tags() {
				silent := slices.DeleteFunc([]string{"change", "input"}, func(event string) bool {
					return !reports(t, release, "unknown-event", fmt.Sprintf(`<%s hx-trigger="%s"></%[1]s>`, tag, event))
				})
				control, known := controls[strings.TrimPrefix(tag, "calcite-")]
				if len(silent) == 0 || !known {
					if len(silent) > 0 || known {
						t.Errorf("<%s>: reported %v, operated %t", tag, silent, known)
					}
					continue
				}
				b.run(`await customElements.whenDefined("` + tag + `"); await stage(el("stage"), ` + jsonText(t, "<"+tag+` id="a" name="a" `+control.rest+"</"+tag+">") + `);
					heard.clear(); el("a").addEventListener("` + attrs.Camel(tag) + `Change", () => setTimeout(() => heard.add("own"), 100))`)
				b.operate("a", control.keys)
				b.want(`[heard.has("own"), `+jsonText(t, silent)+`.filter((type) => heard.has(type))] // `+tag, []any{true, []string{}})
			}
		})
	}
}

// scriptClaims holds, for each rule, scripts that it must and must not report.
var scriptClaims = func() map[string][]string {
	const (
		view  = `const map = document.querySelector("arcgis-map"); `
		chip  = `const chip = document.querySelector("calcite-chip"); `
		icon  = `const icon = document.querySelector("calcite-icon"); `
		waits = `; await new Promise((done) => setTimeout(done, 500)); `
	)
	return map[string][]string{
		"unknown-member": {
			view + `return typeof map.goTo({ scale: 90 }) === "object"`, view + `return typeof map.goto({ scale: 90 }) === "object"`,
			view + `await map.addLayers([]); return true`, view + `return map.layers.length === 0`, view + `return map.map.layers.length === 0`,
		},
		"unknown-module": {
			`await import("@arcgis/core/core/promiseUtils.js"); return true`, `await import("@arcgis/core/promiseUtils.js"); return true`,
			`await import("@arcgis/core/core/PromiseUtils.js"); return true`,
		},
		"unknown-event": {
			view + `let heard; map.addEventListener("arcgisViewChange", () => heard = true); await map.goTo({ scale: 900 }, { animate: false })` + waits + `return heard`,
			view + `let heard; map.addEventListener("arcgisViewChanged", () => heard = true); await map.goTo({ scale: 9000 }, { animate: false })` + waits + `return heard`,
		},
		"unreflected-attribute": {
			chip + `let seen; new MutationObserver(() => seen = true).observe(chip, { attributeFilter: ["scale"] }); chip.scale = "l"` + waits + `return seen`,
			view + `let seen; new MutationObserver(() => seen = true).observe(map, { attributeFilter: ["updating"] }); map.scale = 99` + waits + `return seen`,
		},
		"unknown-css-property": {
			chip + `chip.style.setProperty("--calcite-color-brand", "rgb(1, 2, 3)")` + waits + `return deep(chip, "*").some((part) => getComputedStyle(part).backgroundColor === "rgb(1, 2, 3)")`,
			chip + `chip.style.setProperty("--calcite-ui-brand", "rgb(4, 5, 6)")` + waits + `return deep(chip, "*").some((part) => getComputedStyle(part).backgroundColor === "rgb(4, 5, 6)")`,
			`return getComputedStyle(document.body).getPropertyValue("--calcite-ui-foreground-2") !== ""`,
		},
		"unknown-icon": {
			icon + `icon.icon = "layers"` + waits + `return deep(icon, "path[d^=m i]").length > 0`,
			`const icon = document.createElement("calcite-icon"); icon.icon = "zoom-in"; document.body.prepend(icon)` + waits + `return deep(icon, "path[d^=m i]").length > 0`,
		},
		"boolean-value":  {chip + `chip.setAttribute("closable", false); return !chip.closable`, chip + `chip.toggleAttribute("closable", false); return !chip.closable`},
		"attribute-case": {view + `map.setAttribute("popupDisabled", ""); return map.popupDisabled`},
	}
}()

// Each script's result is true exactly if the linter is quiet about it.
func TestScriptsWorkUnlessReported(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			// The stand-in CDN bundles only some modules, so these come from the package itself.
			core := "core-" + release + ".test/"
			web.Handle(core, http.FileServer(http.Dir("sdk/"+release+"/node_modules/@arcgis/core")))
			imports := trusted(`<script nonce="NONCE" type="importmap">{"imports": {"@arcgis/core/": "https://` + core + `"}}</script>`)
			b := page{sdk: render.SDK{Release: release}, head: templ.Join(imports, render.Head()), body: templ.Join(arcgis.Map(mapProps("map")), templ.Raw(`<calcite-chip kind="brand">A</calcite-chip><calcite-icon preload></calcite-icon>`))}.open(t)
			b.want(`el("map").ready`, true)
			for rule, list := range scriptClaims {
				for _, script := range list {
					got, _ := b.eval(script)
					if reported := reports(t, release, rule, `<script>(async () => {`+script+`})</script>`); reported == (got == "true") {
						t.Errorf("%s\ngives %q, and %s reports it: %t", script, got, rule, reported)
					}
				}
			}
		})
	}
}
