package lint_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
)

func TestMarkupFindingsGiveTheWayOut(t *testing.T) {
	const old = `<script src="https://js.arcgis.com/4.33/"></script>`
	for markup, want := range map[string]string{
		`<calcite-navigation-logo alt="Harbour"></calcite-navigation-logo>`:           `screen readers is "label"`,
		`<calcite-icon icon="close"></calcite-icon>`:                                  `did you mean "x"?`,
		`<calcite-icon icon="esri-icon-layers"></calcite-icon>`:                       `did you mean "layers"?`,
		`<calcite-notice icon="true"></calcite-notice>`:                               `write icon alone`,
		`<calcite-select label="A"><option></option></calcite-select>`:                `use <calcite-option>`,
		old + `<arcgis-map><arcgis-legend class="wide"></arcgis-legend></arcgis-map>`: `add slot="bottom-left", its default corner before 4.34`,
		`<script src="https://js.arcgis.com/calcite-components/4.33/a.js"></script>`:  `is 3.2.1`,
	} {
		found := mustCheck(t, newLinter(t, "5.1"), "", markup)
		if !slices.ContainsFunc(found, func(d lint.Diagnostic) bool { return strings.Contains(d.Message, want) }) {
			t.Errorf("%s: got %v, want %s", markup, found, want)
		}
	}
}
