package lint_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/a-h/templ/generator"
	"github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

// generated returns a folder's Go files, with those that templ makes, by their names.
func generated(t *testing.T, files fixture.Files) map[string]string {
	t.Helper()
	code := map[string]string{}
	for name, text := range files {
		if path.Ext(name) == ".templ" {
			parsed, err := parser.ParseString(text)
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			var out strings.Builder
			if _, err := generator.Generate(parsed, &out); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			name, text = name+".go", out.String()
		}
		code[path.Base(name)] = text
	}
	return code
}

// compile builds files as a package of this module, which only an overlay holds.
func compile(t *testing.T, module string, files fixture.Files) error {
	t.Helper()
	folder, overlay := t.TempDir(), map[string]string{}
	for name, text := range generated(t, files) {
		fixture.Files{filepath.Join(folder, name): text}.Write(t)
		overlay[filepath.Join(module, "overlaid", name)] = filepath.Join(folder, name)
	}
	index, err := json.Marshal(map[string]map[string]string{"Replace": overlay})
	if err != nil {
		t.Fatal(err)
	}
	fixture.Files{filepath.Join(folder, "overlay.json"): string(index)}.Write(t)
	build := exec.Command("go", "build", "-C", module, "-overlay", filepath.Join(folder, "overlay.json"), "./overlaid")
	if out, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	return nil
}

func TestATemplPackageStillCompilesAfterItsSafeFixes(t *testing.T) {
	module, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	cases := fixture.Archives(t, "cases")
	for _, project := range []string{"safety/scopes", "safety/imports", "safety/corners", "safety/unseen"} {
		t.Run(project, func(t *testing.T) {
			files, _ := cases[project].Unmark()
			files.Enter(t)
			if err := compile(t, module, files); err != nil {
				t.Fatalf("before any fix: %v", err)
			}
			fixed := maps.Clone(files)
			for result := range newLinter(t, "5.1").FixPaths(".") {
				if result.Fixed != nil {
					fixed[result.File] = string(result.Fixed)
				}
				// An editor applies one fix at a time.
				for _, found := range mustCheck(t, newLinter(t, "5.1"), result.File, files[result.File]) {
					if safetyOf(found) != "safe" {
						continue
					}
					one := maps.Clone(files)
					one[result.File] = apply(files[result.File], found.Fix)
					if err := compile(t, module, one); err != nil {
						t.Errorf("after the fix of %s: %v", found, err)
					}
				}
			}
			if err := compile(t, module, fixed); err != nil || maps.Equal(files, fixed) {
				t.Errorf("after all fixes, which must change something: %v", err)
			}
		})
	}
}
