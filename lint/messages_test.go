package lint_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestMessagesSayWhatIsSo(t *testing.T) {
	style := func(declaration string) string { return "<style>a { " + declaration + " }</style>" }
	control := func(tag string) string {
		return "package p\n\ntempl A() {\n<!DOCTYPE html>\n<html><" + tag + ` hx-trigger="change"></` + tag + "></html>\n}\n"
	}
	for _, test := range []struct{ release, name, text, ending string }{
		{"5.1", "a.html", style("--calcite-color-danger-pres: red"), `did you mean "--calcite-color-status-danger-press"?`},
		{"4.33", "a.html", style("--calcite-color-danger-pres: red"), `did you mean "--calcite-color-status-danger-press"?`},
		{"5.1", "a.html", style("--calcite-color-brand-hovr: red"), `did you mean "--calcite-color-brand-hover"?`},
		{"5.1", "a.html", style("--calcite-color-status-info-press: red"), "it is still defined, but the components stopped reading it in Calcite 5.0"},
		{"5.1", "a.html", style("color: var(--calcite-ui-foreground-2)"), `it was removed in Calcite 5.0; use "--calcite-color-foreground-2"`},
		{"4.33", "a.templ", control("calcite-switch"), "or spread live.NativeChange() around it"},
		{"4.31", "a.html", `<arcgis-map popup-disabled="false"></arcgis-map>`, "after an upgrade makes popupDisabled true on <arcgis-map>, because a boolean attribute is true when present; remove it"},
		{"4.33", "a.templ", control("calcite-radio-button-group"), "or spread live.NativeChange() around it"},
		{"4.33", "a.templ", control("calcite-tile-select"), `use "calciteTileSelectChange"`},
	} {
		fixture.Files{}.Enter(t)
		found := mustCheck(t, newLinter(t, test.release), test.name, test.text)
		if !slices.ContainsFunc(found, func(d lint.Diagnostic) bool { return strings.HasSuffix(d.Message, test.ending) }) {
			t.Errorf("%s on %s: got %v", test.text, test.release, found)
		}
	}
}

func TestCalcitesOwnStylesheetIsNotJudgedInsideASites(t *testing.T) {
	old, _ := components.Lookup("4.33")
	var copied strings.Builder
	copied.WriteString(":not([calcite-hydrated]):is(calcite-modal, calcite-tip) { visibility: hidden }\n:root {\n")
	for _, name := range inventory.CSSProperties(old) {
		if defined, _ := inventory.CSSProperty(old, name); defined && strings.HasPrefix(name, "--calcite-") {
			copied.WriteString("  " + name + ": 0;\n")
		}
	}
	copied.WriteString("}\n.calcite-typography { font: var(--calcite-never-set) }\n")
	const own = ":root { --calcite-ui-brand: teal }\n.card { --calcite-color-danger: red }\ncalcite-modal { top: 0 }\n"
	fixture.Files{}.Enter(t)
	for _, text := range []string{own + copied.String(), copied.String() + own} {
		var culprits []string
		for _, found := range mustCheck(t, newLinter(t, "5.1"), "site.css", text) {
			culprits = append(culprits, found.Excerpt.Fault)
		}
		if want := []string{"--calcite-ui-brand", "--calcite-color-danger", "calcite-modal"}; !slices.Equal(culprits, want) {
			t.Errorf("got %v, want %v", culprits, want)
		}
	}
}

func TestUnsafeFixesMakeTheLikeliestEdit(t *testing.T) {
	for text, want := range map[string]string{
		`<arcgis-map popup-disabled="{{.Off}}"></arcgis-map>`:                `<arcgis-map {{if .Off}}popup-disabled{{end}}></arcgis-map>`,
		"<div>\n  <calcite-card>\n    <p>A</p> <p>B</p>\n  <p>C</p>\n</div>": "<div>\n  <calcite-card>\n    <p>A</p> <p>B</p></calcite-card>\n  <p>C</p>\n</div>",
		"<div>\r  <calcite-card>\r    <p>A</p>\r  <p>C</p>\r</div>":          "<div>\r  <calcite-card>\r    <p>A</p></calcite-card>\r  <p>C</p>\r</div>",
	} {
		found := mustCheck(t, newLinter(t, "5.1"), "", text)
		if len(found) != 1 || safetyOf(found[0]) != "unsafe" || apply(text, found[0].Fix) != want {
			t.Errorf("%q: got %v", text, found)
		}
	}
}

func TestAForcedReleaseBringsItsOwnCalcite(t *testing.T) {
	fixture.Files{"package.json": `{"dependencies": {"@esri/calcite-components": "2.13.2"}}`}.Enter(t)
	for release, want := range map[string]int{"": 1, "4.33": 0} {
		if found := mustCheck(t, newLinter(t, release), "a.html", `<calcite-autocomplete label="A"></calcite-autocomplete>`); len(found) != want {
			t.Errorf("release %q: got %v", release, found)
		}
	}
}
