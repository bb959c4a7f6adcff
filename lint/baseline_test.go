package lint_test

import (
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestTheLibraryUsesABaselineOnlyWhenAsked(t *testing.T) {
	const entry = `","rule":"unknown-attribute","tag":"arcgis-map","text":"zom"}` + "\n"
	page := []byte("<arcgis-map zom></arcgis-map>")
	fixture.Files{".arcgis-lint-baseline.jsonl": "{\"version\":1}\n" + `{"file":"a.html` + entry + `{"file":"-` + entry}.Enter(t)
	for use, want := range map[bool]int{false: 1, true: 0} {
		linter, err := lint.New(lint.Options{UseBaseline: use})
		if err != nil {
			t.Fatal(err)
		}
		if found, err := linter.Check("a.html", page); err != nil || len(found) != want {
			t.Errorf("UseBaseline %t: %v, %v", use, found, err)
		}
		// This is what linttest calls.
		if found, err := linter.CheckRendered(page); err != nil || len(found) != 1 {
			t.Errorf("UseBaseline %t, a rendered page: %v, %v", use, found, err)
		}
	}
}
