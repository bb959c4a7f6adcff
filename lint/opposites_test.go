package lint_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
)

func TestNoAdviceIsTheOppositeOfWhatWasWritten(t *testing.T) {
	const isDefault = "remove it, since what it asks for is the default"
	script := func(statement string) string {
		return `<script type="module">document.querySelector("arcgis-expand").` + statement + `</script>`
	}
	for _, test := range []struct{ release, text, ending string }{
		{"5.1", `<arcgis-expand close-on-esc></arcgis-expand>`, isDefault},
		{"5.1", `<arcgis-expand close-on-esc="true"></arcgis-expand>`, isDefault},
		{"4.33", `<arcgis-expand focus-trap-enabled></arcgis-expand>`, isDefault},
		{"5.1", `<arcgis-features closed></arcgis-features>`, isDefault},
		{"5.1", `<arcgis-expand close-on-esc="false"></arcgis-expand>`, "write close-on-esc-disabled alone in its place"},
		{"5.1", `<arcgis-expand close-on-esc="{{.Closes}}"></arcgis-expand>`, `give "close-on-esc-disabled" the opposite value instead`},
		{"5.1", script("closeOnEsc = true"), `give "closeOnEscDisabled" the opposite value instead`},
		{"5.1", script(`setAttribute("close-on-esc", "")`), `give "close-on-esc-disabled" the opposite value instead`},
		{"5.1", `<calcite-color-picker hide-hex></calcite-color-picker>`, `use "hex-disabled"`},
	} {
		found := mustCheck(t, newLinter(t, test.release), "", test.text)
		if !slices.ContainsFunc(found, func(d lint.Diagnostic) bool { return strings.HasSuffix(d.Message, test.ending) && d.Fix == nil }) {
			t.Errorf("%s on %s: got %v", test.text, test.release, found)
		}
	}
}

func TestNoFixTouchesABooleanThatDefiesItsSpecs(t *testing.T) {
	for _, test := range []struct{ release, tag, attribute string }{
		{"4.32", "arcgis-expand", "focus-trap-enabled"},
		{"4.33", "arcgis-expand", "focus-trap-enabled"},
		{"", "arcgis-expand", "focus-trap-enabled"},
		{"4.31", "arcgis-feature-table", "table-disabled"},
		{"4.32", "arcgis-value-picker", "can-play"},
	} {
		for _, format := range []string{
			`<%s %s="false"></%[1]s>`, `<%s %s="{{.On}}"></%[1]s>`,
			`<script type="module">document.querySelector("%s").setAttribute("%s", false)</script>`,
		} {
			text := fmt.Sprintf(format, test.tag, test.attribute)
			found := mustCheck(t, newLinter(t, test.release), "", text)
			at := slices.IndexFunc(found, func(d lint.Diagnostic) bool { return d.Rule == "boolean-value" })
			if at < 0 || found[at].Fix != nil {
				t.Errorf("%s on %q: %v", text, test.release, found)
			}
		}
	}
}
