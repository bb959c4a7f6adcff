package lint_test

import (
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestAdviceOnImports(t *testing.T) {
	const calcite = "@esri/calcite-components"
	for _, test := range []struct{ version, forced, text, want string }{
		{"5.1.2", "", `import "C/dist/calcite/calcite.css"`, `removed in Calcite 5.0; use "C/main.css"`},
		{"3.3.3", "5.1", `import "C/dist/calcite/calcite.css"`, `use "C/main.css"`},
		{"^3.0.0", "", `import "C/dist/components/calcite-chip.js"`, `use "C/components/calcite-chip"`},
		{"5.1.2", "", `import "C/components/calcite-modal"`, `use "C/components/calcite-dialog"`},
		{"5.1.2", "", `import "C/components/calcite-buton"`, `did you mean "C/components/calcite-button"?`},
		{"5.1.2", "", `import "C/components/arcgis-map"`, `<arcgis-map> is in @arcgis/map-components`},
		{"5.1.2", "", `import "C/components/calcite-icon"; document.createElement("calcite-chip")`, `add import "C/components/calcite-chip"`},
		{"2.13.2", "", `import "C/dist/components/calcite-icon"; document.createElement("calcite-chip")`, `add import "C/dist/components/calcite-chip"`},
		{"5.1.2", "5.1", `import "@arcgis/core/widgets/Legend.js"`, `use <arcgis-legend>`},
		{"5.1.2", "5.1", `import "@arcgis/core/widgets/TimeZoneLabel.js"`, `use <arcgis-time-zone-label>`},
	} {
		// The file on disk differs, as that of an unsaved buffer does.
		fixture.Files{"package.json": `{"dependencies": {"` + calcite + `": "` + test.version + `"}}`, "a.js": `import "` + calcite + `/loader"`}.Enter(t)
		found := mustCheck(t, newLinter(t, test.forced), "a.js", strings.ReplaceAll(test.text, "C/", calcite+"/"))
		if len(found) != 1 || !strings.HasSuffix(found[0].Message, strings.ReplaceAll(test.want, "C/", calcite+"/")) {
			t.Errorf("%s on %s: got %v, want %s", test.text, test.version, found, test.want)
		}
	}
}
