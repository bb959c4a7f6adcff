package browser

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
)

// loadSample puts some widgets and some of Calcite's elements in a map, and returns their tags.
func loadSample(t *testing.T, release string) (*tab, []string) {
	t.Helper()
	tags := []string{"arcgis-legend", "arcgis-zoom", "arcgis-expand", "arcgis-scale-bar", "calcite-button", "calcite-chip", "calcite-panel", "calcite-input"}
	var markup strings.Builder
	for _, tag := range tags {
		fmt.Fprintf(&markup, "<%s></%[1]s>", tag)
	}
	b := open(t, release, render.Script(), templ.Raw(readyMap+">"+markup.String()+"</arcgis-map>"))
	b.want(`el("map").ready`, true)
	b.run(`await Promise.all(` + jsonText(t, tags) + `.map((tag) => document.querySelector(tag).componentOnReady()))`)
	return b, append(tags, "arcgis-map")
}

func TestSelectorsMatchNothingIfReported(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b, tags := loadSample(t, release)
			dead := func(selector string) bool {
				return reports(t, release, "dead-selector", "<style>"+selector+" {}</style>")
			}
			withNoPart := slices.DeleteFunc(slices.Clone(tags), func(tag string) bool { return !dead(tag + "::part(a)") })
			if !slices.Contains(withNoPart, "calcite-button") || !slices.Contains(withNoPart, "arcgis-map") {
				t.Errorf("::part is reported only on %v", withNoPart)
			}
			b.want(jsonText(t, withNoPart)+`.filter((tag) => document.querySelector(tag).shadowRoot?.querySelector("[part], [exportparts]"))`, []string{})

			hiding := slices.DeleteFunc(slices.Clone(tags), func(tag string) bool { return !dead(tag + " .esri-widget") })
			b.want(jsonText(t, append([]string{}, hiding...))+`.filter((tag) => document.querySelector(tag + " [class*=esri-]"))`, []string{})
			for _, selector := range []string{"arcgis-map .esri-ui-corner", "arcgis-map .esri-view-surface"} {
				b.want(`document.querySelector("`+selector+`") === null`, dead(selector))
			}
		})
	}
}

func TestAnEventHasNoDetailIfThatIsReported(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			events := []string{"arcgisViewChange", "arcgisViewClick", "calciteSwitchChange"}
			b := open(t, release, render.Script(), templ.Raw(`<calcite-switch id="a"></calcite-switch>`+readyMap+` style="height: 200px"></arcgis-map>`))
			b.run(`window.details = {}; for (const type of ` + jsonText(t, events) + `) document.addEventListener(type, (event) => details[type] = event.detail)`)
			b.want(`el("map").ready && el("a").hasAttribute("calcite-hydrated")`, true)
			b.operate("a", "")
			b.operate("map", "")
			b.run(`await el("map").goTo({ scale: 900 }, { animate: false })`)
			for _, event := range events {
				script := `<script>addEventListener("` + event + `", (event) => show(event.detail.x))</script>`
				b.want(`"`+event+`" in details && details.`+event+` === null`, reports(t, release, "unknown-member", script))
				b.want(`"`+event+`" in details`, true)
			}
		})
	}
}

func TestADropdownItemWorksAsACommandOutsideAGroup(t *testing.T) {
	const markup = `<calcite-dropdown open><calcite-dropdown-item id="a">A</calcite-dropdown-item></calcite-dropdown>`
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			checkFindings(t, release, markup, "")
			b := open(t, release, render.Script(), templ.Raw(markup))
			b.want(`el("a").hasAttribute("calcite-hydrated")`, true)
			b.run(`document.addEventListener("calciteDropdownItemSelect", () => window.heard = true); el("a").click()`)
			b.want(`[window.heard, el("a").selected]`, []bool{true, false})
		})
	}
}
