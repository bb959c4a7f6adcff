package browser

import (
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/render"
)

func eachRelease(t *testing.T, test func(*testing.T, *tab, *components.Release)) {
	t.Helper()
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			specs, err := components.Lookup(release)
			if err != nil {
				t.Fatal(err)
			}
			b := open(t, release, render.Script(), onStage())
			b.run(`await Promise.all(["arcgis-map", "calcite-chip"].map((tag) => customElements.whenDefined(tag)))`)
			test(t, b, specs)
		})
	}
}

func TestInventoryKnowsTheDOM(t *testing.T) {
	var names []string
	open(t, releases[0], render.Script()).read(`(function own(o) {
		return o ? [...Object.getOwnPropertyNames(o), ...own(Object.getPrototypeOf(o))] : [];
	})(HTMLElement.prototype)`, &names)
	if unknown := slices.DeleteFunc(slices.Clone(names), facts.IsDOMMember); len(names) == 0 || len(unknown) > 0 {
		t.Errorf("of %d members, these are not known: %v", len(names), unknown)
	}
}

// What a script can find on an element must never be called unknown, and each listed method must be there.
func TestInventoryKnowsTheMembers(t *testing.T) {
	eachRelease(t, func(t *testing.T, b *tab, specs *components.Release) {
		t.Helper()
		for tag := range strings.FieldsSeq(`arcgis-map arcgis-expand arcgis-search arcgis-legend calcite-button calcite-input calcite-list calcite-dialog`) {
			b.run(`await stage(el("stage"), '<` + tag + ` id="a"></` + tag + `>')`)
			var names []string
			b.read(`[el("a"), Object.getPrototypeOf(el("a"))].flatMap(Object.getOwnPropertyNames).filter((name) => /^[a-z]\w+$/.test(name))`, &names)
			for _, name := range names {
				if !facts.IsDOMMember(name) && !inventory.HasMember(specs, tag, name) {
					t.Errorf("<%s> has %s", tag, name)
				}
			}
			methods := append(inventory.Methods(specs, tag), "componentOnReady")
			b.want(jsonText(t, methods)+`.filter((name) => typeof el("a")[name] !== "function")`, []string{})
		}
	})
}

func TestInventoryKnowsTheDefaultSlots(t *testing.T) {
	eachRelease(t, func(t *testing.T, b *tab, specs *components.Release) {
		t.Helper()
		markup := `<calcite-panel><p></p></calcite-panel>`
		for _, tag := range specs.Tags() {
			if element := specs.Element(tag); strings.HasPrefix(tag, "calcite-") && element.Documented && !inventory.HasDefaultSlot(specs, tag) {
				markup += within(tag, "<p></p>")
			}
		}
		b.run(`await stage(el("stage"), ` + jsonText(t, markup) + `)`)
		b.want(`[...el("stage").children].filter((e) => !e.shadowRoot || e.querySelector("p").assignedSlot).map((e) => e.localName)`, []string{"calcite-panel"})
	})
}

func TestEveryIconDraws(t *testing.T) {
	eachRelease(t, func(t *testing.T, b *tab, specs *components.Release) {
		t.Helper()
		b.run(`await stage(el("stage"), "<calcite-icon></calcite-icon>");
		for (const icon of ` + jsonText(t, append(inventory.Icons(specs), "Layers")) + `) {
			el("stage").append(Object.assign(document.createElement("calcite-icon"), { icon, preload: true }));
			if (el("stage").childElementCount % 200 === 0) await new Promise((done) => setTimeout(done, 500));
		}`)
		b.want(`[...el("stage").children].filter((e) => e.icon && e.icon !== "blank" && !e.shadowRoot?.querySelector("path[d*='1'], path[d*='2']")).map((e) => e.icon)`, []string{"Layers"})
	})
}

func TestAStylesheetAloneReadsAnAttribute(t *testing.T) {
	eachRelease(t, func(_ *testing.T, b *tab, _ *components.Release) {
		b.run(`await stage(el("stage"), '<calcite-label id="a" disabled>A</calcite-label><calcite-label id="b">B</calcite-label>')`)
		b.want(`["a", "b"].map((id) => getComputedStyle(el(id).shadowRoot.firstElementChild).opacity < 1)`, []bool{true, false})
		b.want(`"disabled" in el("a")`, false)
	})
}
