package browser

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
)

// A pairing is markup that works, and others like it that misplaced-element says
// do not. Tags that begin with a dash are Calcite's, and #a is the item.
type pairing struct {
	act, works string // a statement to run once, and an expression
	right      string
	wrong      []string
}

const (
	clickItem  = `el("a").click()`
	clickInner = `el("a").shadowRoot.querySelector(".container, .header-content").click()`
	isSelected = `el("a").selected`
	isListed   = `deep(el("o").shadowRoot ? el("o").shadowRoot.querySelector("select") : el("o"), "option").length > 0`
	anOption   = `<-option id="a">A</-option>`
	aMenuItem  = `<-dropdown-item>A</-dropdown-item>` // with an id, it might be a command
	menuItem   = `document.querySelector("calcite-dropdown-item")`
	twoTitles  = `<-tab-title>B</-tab-title><-tab-title id="a">A</-tab-title>`
	twoTabs    = `<-tab>B</-tab><-tab id="t">A</-tab>`
)

func within(start, content string) string {
	tag, _, _ := strings.Cut(start, " ")
	return "<" + start + ">" + content + "</" + tag + ">"
}

// childOf pairs an item with its owner, against the same in a wrapper and, unless it works alone, on its own.
func childOf(owner, item, act, works string, alone bool) pairing {
	p := pairing{act, works, within(owner+` id="o"`, item), []string{within(owner+` id="o"`, within("div", item))}}
	if !alone {
		p.wrong = append(p.wrong, within(`div id="o"`, item))
	}
	return p
}

func inSelect(content ...string) []string {
	for i := range content {
		content[i] = within(`-select id="o"`, content[i])
	}
	return content
}

func inTable(p pairing) pairing {
	p.right, p.wrong = within("-table", p.right), []string{within("-table", p.wrong[0]), within("-table", p.wrong[1])}
	return p
}

var pairings = []pairing{
	childOf("-select", anOption, "", isListed, false),
	childOf("-select", within("-option-group", anOption), "", isListed, false),
	{"", isListed, inSelect(within("-option-group", anOption))[0], inSelect(
		`<option>A</option>`, `<optgroup><option>A</option></optgroup>`, `<-combobox-item></-combobox-item>`,
		within("-option-group", `<option>A</option>`), within("-option-group", within("div", anOption)),
	)},
	{"", isListed, `<select id="o"><option>A</option></select>`, []string{within(`select id="o"`, anOption)}},
	{"", `el("o").value === "a"`, `<-combobox id="o"><-combobox-item value="a" selected></-combobox-item></-combobox>`, []string{
		`<-combobox id="o"><-option value="a" selected></-option></-combobox>`, `<-combobox id="o"><option value="a" selected></option></-combobox>`,
		`<-combobox id="o"></-combobox><-combobox-item value="a" selected></-combobox-item>`,
	}},
	childOf("-segmented-control", `<-segmented-control-item id="a" value="a">A</-segmented-control-item>`, clickItem, `el("a").checked`, false),
	{menuItem + ".click()", menuItem + ".selected", within("-dropdown open", within("-dropdown-group", aMenuItem)), []string{
		within("-dropdown open", aMenuItem), within("-split-button", aMenuItem), aMenuItem,
	}},
	childOf("-dropdown open", within("-dropdown-group", aMenuItem), menuItem+".click()", `el("o").selectedItems.length > 0`, true),
	{clickItem, `el("t").selected`, within("-tabs", within(`-tab-nav slot="title-group"`, twoTitles)+twoTabs), []string{
		within("-tabs", within(`-tab-nav slot="title-group"`, within("div", twoTitles))+twoTabs), within("-tabs", twoTitles+twoTabs), twoTitles + twoTabs,
		within("-tab-nav", twoTitles) + twoTabs,
	}},
	{clickItem, isSelected, `<-tree><div><-tree-item id="a">A</-tree-item></div></-tree>`, []string{`<-tree-item id="a">A</-tree-item>`}},
	{clickInner, `el("a").expanded`, `<-accordion><div><-accordion-item id="a"></-accordion-item></div></-accordion>`, []string{`<-accordion-item id="a"></-accordion-item>`}},
	childOf("-stepper", `<-stepper-item></-stepper-item><-stepper-item id="a"></-stepper-item>`, `await el("o").nextStep?.()`, isSelected, false),
	childOf("-carousel", `<-carousel-item id="a">A</-carousel-item>`, "", `el("a").offsetHeight > 0`, false),
	childOf("-table numbered", `<-table-row id="a"><-table-cell>A</-table-cell></-table-row>`, "", `el("a").positionAll === 0`, false),
	{"", `el("a").positionAll === 0`, `<-table><tbody><-table-row id="a"></-table-row></tbody></-table>`, nil},
	inTable(childOf("-table-row", `<-table-cell>A</-table-cell>`, "", `el("o").cellCount === 1`, false)),
	inTable(childOf("-table-row", `<-table-header></-table-header>`, "", `el("o").cellCount === 1`, false)),
	{"", `document.getElementById("a") !== null`, `<-table><-table-row id="a"></-table-row></-table>`, []string{
		`<-table><tr id="a"></tr></-table>`, `<-table><thead id="a"><tr></tr></thead></-table>`, `<-table><tbody id="a"><tr></tr></tbody></-table>`,
		`<-table><-table-row><td id="a"></td></-table-row></-table>`, `<-table><-table-row><th id="a"></th></-table-row></-table>`,
	}},
	childOf(`-chip-group selection-mode="multiple"`, `<-chip id="a">A</-chip>`, clickInner, isSelected, true),
	childOf(`-tile-group selection-mode="multiple"`, `<-tile id="a"></-tile>`, clickInner, isSelected, true),
	childOf(`-card-group selection-mode="multiple"`, `<-card id="a"></-card>`, "", `el("a").selectionMode === "multiple"`, true),
}

func TestMisplacedElementsDoNotWork(t *testing.T) {
	dash := regexp.MustCompile(`(</?)-(\w)`)
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, render.Script(), onStage())
			b.run(`await customElements.whenDefined("calcite-chip")`)
			for _, p := range pairings {
				for i, markup := range append([]string{p.right}, p.wrong...) {
					markup = dash.ReplaceAllString(markup, "${1}calcite-$2")
					checkFindings(t, release, markup, []string{"", "misplaced-element"}[min(i, 1)])
					// Owners find their items after they load, and a wrong page may only be slow.
					const pause = `await new Promise((done) => setTimeout(done, 150));`
					b.run(`await stage(el("stage"), ` + jsonText(t, markup) + `);` + pause + p.act + `;` + pause)
					b.want(fmt.Sprintf("!!(%s) // %s", p.works, markup), i == 0)
				}
			}
		})
	}
}

func TestAWidgetWithNoSlotLosesItsCorner(t *testing.T) {
	for release, want := range map[string]string{"4.33": "top-left", "5.1": "unplaced"} {
		t.Run(release, func(t *testing.T) {
			open(t, release, templ.Raw(fmt.Sprintf(placed, "")), render.Script()).want(whereShown, want)
		})
	}
}
