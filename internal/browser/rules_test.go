package browser

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/render"
)

// A claim is what a rule says that a browser does. The %s in markup is filled
// in a wrong and a right way, and observe tells the two apart.
type claim struct {
	rule, only      string // only names the one release that the claim is about
	markup, observe string
	wrong, right    outcome
}

type outcome struct {
	text string
	want any
}

// readyMap starts the tag of a map that gets ready with no basemap.
const readyMap = `<arcgis-map id="map" center="0,0" scale="9" data-arcgis-templ='{"props":{"spatialReference":{"wkid":3857}}}'`

const (
	mapWith    = `<arcgis-map id="a" %s></arcgis-map>`
	twoChips   = `<calcite-chip id="a" %s <calcite-chip id="b"></calcite-chip>`
	referring  = readyMap + `></arcgis-map><p id="text"></p><arcgis-zoom id="a" reference-element="%s"></arcgis-zoom>`
	placed     = readyMap + `><arcgis-zoom id="a" %s></arcgis-zoom></arcgis-map>`
	boundTo    = `el("map").ready && mapOf("a")`
	whereShown = `el("map").ready && corner("map", "a")`
)

// holdingChip is markup in which a chip stands in an element that is left to fill in, and holds another.
func holdingChip(tag string) string {
	return `<%s><calcite-chip id="a"><` + tag + `></` + tag + `></calcite-chip></%[1]s>`
}

var claims = []claim{
	{"self-closing-tag", "", twoChips, `el("b").parentElement.id`, outcome{`/>`, "a"}, outcome{`></calcite-chip>`, "stage"}},
	{"unclosed-element", "", twoChips, `el("b").parentElement.id`, outcome{`>`, "a"}, outcome{`></calcite-chip>`, "stage"}},
	{"boolean-value", "", mapWith, `el("a").popupDisabled`, outcome{`popup-disabled="false"`, true}, outcome{``, false}},
	{"boolean-value", "", `<calcite-chip id="a" %s></calcite-chip>`, `el("a").closable`, outcome{`closable="false"`, true}, outcome{``, false}},
	{"attribute-case", "", mapWith, `el("a").popupDisabled`, outcome{`popupDisabled`, false}, outcome{`popup-disabled`, true}},
	{"duplicate-attribute", "", mapWith, `el("a").rotation`, outcome{`rotation="3" rotation="5"`, 3}, outcome{`rotation="5"`, 5}},
	{"unknown-attribute", "", mapWith, `el("a").rotation`, outcome{`rotaton="5"`, 0}, outcome{`rotation="5"`, 5}},
	{"unknown-attribute", "5.1", placed, whereShown, outcome{`position="bottom-right"`, "unplaced"}, outcome{`slot="bottom-right"`, "bottom-right"}},
	{"unknown-element", "", `<%s id="a"></%[1]s>`, `el("a").matches(":defined")`, outcome{`arcgis-legned`, false}, outcome{`arcgis-legend`, true}},
	{
		"property-only", "", mapWith, `el("a").view.constraints.rotationEnabled`,
		outcome{`constraints='{"rotationEnabled":false}'`, true},
		outcome{`data-arcgis-templ='{"props":{"constraints":{"rotationEnabled":false}}}'`, false},
	},
	{"invalid-value", "", mapWith, `el("a").center.x === -118`, outcome{`center="[-118, 34]"`, false}, outcome{`center="-118, 34"`, true}},
	{"invalid-value", "", mapWith, `el("a").map.basemap?.id`, outcome{`basemap="topo-vektor"`, nil}, outcome{`basemap="topo-vector"`, "topo-vector"}},
	{"invalid-value", "", `<calcite-slider id="a" max="%s"></calcite-slider>`, `String(el("a").max)`, outcome{`ten`, "NaN"}, outcome{`10`, "10"}},
	{
		"invalid-value", "", `<calcite-button id="a" scale="%s">A</calcite-button>`, `el("a").offsetHeight === 44`,
		outcome{`large`, false}, outcome{`l`, true},
	},
	{"unknown-slot", "5.1", placed, whereShown, outcome{`slot="top-leading"`, "hidden"}, outcome{`slot="top-start"`, "top-left"}},
	{"unknown-slot", "4.33", placed, whereShown, outcome{`slot="bottom-right"`, "top-left"}, outcome{`position="bottom-right"`, "bottom-right"}},
	{
		"unknown-slot", "", `<calcite-card><p id="a" slot="%s">A</p></calcite-card>`, `el("a").checkVisibility()`,
		outcome{`headline`, false}, outcome{`heading`, true},
	},
	{
		"unknown-icon", "", `<calcite-icon id="a" preload icon="%s"></calcite-icon>`, `el("a").shadowRoot.querySelector("path[d^=m i]") !== null`,
		outcome{`zoom-in`, false}, outcome{`magnifyingGlassPlus`, true},
	},
	{
		"unknown-icon", "", `<calcite-notice id="a" open icon%s></calcite-notice>`, `deep(el("a"), "path[d^=m i]").length > 0`,
		outcome{`="true"`, false}, outcome{``, true},
	},
	{"missing-slot", "", `<calcite-notice open><p id="a" %s>A</p></calcite-notice>`, `el("a").checkVisibility()`, outcome{``, false}, outcome{`slot="message"`, true}},
	{
		"misplaced-element", "", `<calcite-panel>%s</calcite-panel>`, `el("a").assignedSlot?.name`,
		outcome{`<div><p id="a" slot="footer">A</p></div>`, nil}, outcome{`<p id="a" slot="footer">A</p>`, "footer"},
	},
	{"misplaced-element", "", holdingChip("div"), `el("a").childElementCount`, outcome{`p`, 0}, outcome{`section`, 1}},
	{"misplaced-element", "", holdingChip("a"), `el("a").childElementCount`, outcome{`a`, 0}, outcome{`section`, 1}},
	{"misplaced-element", "", holdingChip("button"), `el("a").childElementCount`, outcome{`button`, 0}, outcome{`section`, 1}},
	{
		"misplaced-element", "", `<table><tr>%s<calcite-chip id="a"></calcite-chip></tr></table>`, `el("a").parentElement.localName`,
		outcome{``, "div"}, outcome{`<td>`, "td"},
	},
	{
		"invalid-value", "", `<calcite-date-picker id="a" value="%s"></calcite-date-picker>`, `el("a").valueAsDate.getFullYear()`,
		outcome{`03/18/2026`, 3}, outcome{`2026-03-18T14:30:00Z`, 2026},
	},
	{
		"invalid-value", "", `<calcite-input-time-picker id="a" value="%s"></calcite-input-time-picker>`, `el("a").value || ""`,
		outcome{`2:30 PM`, ""}, outcome{`14:30`, "14:30"},
	},
	{
		"invalid-value", "", `<calcite-input id="a" type="date" value="%s"></calcite-input>`, `deep(el("a"), "input[type=date]")[0].value`,
		outcome{`2026-3-18`, ""}, outcome{`2026-03-18`, "2026-03-18"},
	},
	{
		"unresolved-reference", "", `<calcite-label for="%s">Town</calcite-label><calcite-select id="a"></calcite-select>`,
		`deep(el("a"), "select")[0].ariaLabel`, outcome{`b`, ""}, outcome{`a`, "Town"},
	},
	{
		"unresolved-reference", "", `<form id="f"></form><calcite-input-text name="town" value="Faro" form="%s"></calcite-input-text>`,
		`new FormData(el("f")).get("town")`, outcome{`g`, nil}, outcome{`f`, "Faro"},
	},
	{"unresolved-reference", "", referring, boundTo, outcome{`Map`, "none"}, outcome{`map`, "map"}},
	{"unresolved-reference", "", referring, boundTo, outcome{`text`, "none"}, outcome{`arcgis-map`, "map"}},
	{"unresolved-reference", "", referring, boundTo, outcome{`#map[`, "none"}, outcome{`#map`, "map"}},
	{
		"unresolved-reference", "", `<p id="text"></p><calcite-tooltip id="a" reference-element="%s"></calcite-tooltip>`,
		`el("text").hasAttribute("aria-describedby")`, outcome{`#text`, false}, outcome{`text`, true},
	},
	{
		"duplicate-id", "", `<p id="%s"></p>` + strings.Replace(referring, "%s", "map", 1), `document.querySelector("arcgis-map").ready && mapOf("a")`,
		outcome{`map`, "none"}, outcome{`other`, "map"},
	},
}

func findingsIn(t *testing.T, release, html string) []lint.Diagnostic {
	t.Helper()
	linter, err := lint.New(lint.Options{Release: release})
	if err != nil {
		t.Fatal(err)
	}
	findings, err := linter.CheckRendered([]byte("<!doctype html><html><body>" + html + "</body></html>"))
	if err != nil {
		t.Fatal(err)
	}
	return findings
}

// checkFindings checks that the linter's errors for a page are those of one rule, or none.
func checkFindings(t *testing.T, release, html, rule string) {
	t.Helper()
	findings := findingsIn(t, release, html)
	var rules []string
	for _, finding := range findings {
		if finding.Severity == lint.Error {
			rules = append(rules, finding.Rule)
		}
	}
	if strings.Join(slices.Compact(rules), " ") != rule {
		t.Errorf("%s\nhas the findings %v, want %q", html, findings, rule)
	}
}

func TestRulesTellTheTruth(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, render.Script(), onStage())
			b.run(`await Promise.all(["arcgis-map", "calcite-chip"].map((tag) => customElements.whenDefined(tag)))`)
			for _, c := range claims {
				if c.only != "" && c.only != release {
					continue
				}
				for i, o := range []outcome{c.right, c.wrong} {
					markup := fmt.Sprintf(c.markup, o.text)
					checkFindings(t, release, markup, []string{"", c.rule}[i])
					b.run(`await stage(el("stage"), ` + jsonText(t, markup) + `)`)
					// A wrong page may only be slow to do the right thing, so look twice.
					b.want(c.observe+" // "+markup, o.want)
					b.run(`await new Promise((done) => setTimeout(done, 300))`)
					b.want(c.observe+" // "+markup, o.want)
				}
			}
		})
	}
}

// On 4.33 the module is Esri's own CDN build of Calcite. On 5.1 it is our stand-in.
func TestModuleLoaderFailsAsAClassicScript(t *testing.T) {
	loaders := map[string]string{"5.1": "5.1/", "4.33": "calcite-components/3.2.1/calcite.esm.js"}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			load := func(kind, rule string) *tab {
				tag := `<script nonce="NONCE" ` + kind + ` src="https://js.arcgis.com/` + loaders[release] + `"></script>`
				checkFindings(t, release, tag, rule)
				return page{head: trusted(tag), body: templ.Raw(`<calcite-chip id="a"></calcite-chip>`)}.open(t)
			}
			load(`type="module"`, "").want(`el("a").matches(":defined")`, true)
			b := load("", "sdk-script")
			b.wantConsole("SyntaxError")
			b.want(`el("a").matches(":defined")`, false)
		})
	}
}

func TestEveryErrorRuleHasAClaim(t *testing.T) {
	for _, rule := range lint.Rules() {
		claimed := rule.Name == "sdk-script" || scriptClaims[rule.Name] != nil || slices.ContainsFunc(claims, func(c claim) bool { return c.rule == rule.Name })
		if rule.Severity == lint.Error && !claimed {
			t.Errorf("no claim of %s is confirmed in the browser", rule.Name)
		}
	}
}
