package lint_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func checkedNames(t *testing.T, paths ...string) string {
	t.Helper()
	var names []string
	for result := range newLinter(t, "").CheckPaths(paths...) {
		if result.Err != nil {
			result.File += "!"
		}
		names = append(names, result.File)
	}
	return strings.Join(names, " ")
}

func TestWalk(t *testing.T) {
	files := fixture.Files{
		".gitignore":        "# built\r\n/dist\r\n*.gen.html\r\n!keep.gen.html\r\ncache/\r\nall/**\r\n!all/but.html\r\n{a,b}.html\r\n",
		".git/info/exclude": "mine.html\n",
		"web/.gitignore":    "local.html\n!again.gen.html\n",
	}
	for name := range strings.FieldsSeq(`a.html a/b.TEMPL a-b.htm app.astro App.vue.tmpl dist/a.html web/dist/a.html x.gen.html keep.gen.html
		web/cache/a.html web/local.html local.html web/again.gen.html web/x.gen.html all/a.html all/but.html mine.html
		node_modules/a.html web/vendor/a.html .hidden/a.gohtml`) {
		files[name] = ""
	}
	files.Enter(t)
	for paths, want := range map[string]string{
		".":                           ".hidden/a.gohtml a-b.htm a.html a/b.TEMPL all/but.html keep.gen.html local.html web/again.gen.html web/dist/a.html",
		"./web/":                      "web/again.gen.html web/dist/a.html",
		"web/vendor x.gen.html":       "web/vendor/a.html x.gen.html",
		"a.html ./a.html a gone.html": "a.html a/b.TEMPL gone.html!",
		"app.astro":                   "app.astro!",
	} {
		if got := checkedNames(t, strings.Fields(paths)...); got != want {
			t.Errorf("%s: got %s\nwant %s", paths, got, want)
		}
	}
}

func TestLinks(t *testing.T) {
	fixture.Files{"real/a.html": ""}.Enter(t)
	for link, target := range map[string]string{"real/loop": "..", "self.html": "self.html", "b.html": "real/a.html", "folder": "real"} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip(err)
		}
	}
	if got, want := checkedNames(t, ".", "folder"), "b.html folder/a.html real/a.html self.html!"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestStoppingEarlyAndRunningAtOnce(t *testing.T) {
	files := fixture.Files{"layout.gohtml": `<arcgis-map id="main"></arcgis-map>`}
	for i := range 300 {
		files[fmt.Sprintf("part%03d.html", i)] = `<arcgis-legend reference-element="main" zom></arcgis-legend>`
	}
	files.Enter(t)
	linter := newLinter(t, "")
	var group sync.WaitGroup
	for stop := range 8 {
		group.Go(func() {
			seen := 0
			for result := range linter.CheckPaths(".") {
				if want := min(seen, 1); len(result.Diagnostics) != want {
					t.Errorf("%s: %v", result.File, result.Diagnostics)
				}
				if seen++; seen == 50*stop {
					break
				}
			}
		})
	}
	group.Wait()
}

// A run parses the first few megabytes once for both check and index, and the rest apart.
func TestFilesBeyondWhatARunKeepsAreJudgedAlike(t *testing.T) {
	const legends = `<arcgis-legend reference-element="first"></arcgis-legend><arcgis-legend reference-element="last"></arcgis-legend>
		<arcgis-legend reference-element="none"></arcgis-legend>`
	files := fixture.Files{"go.mod": "", "a.html": `<arcgis-map id="first"></arcgis-map>` + legends, "z.html": `<arcgis-map id="last"></arcgis-map>` + legends}
	for i := range 8 {
		files[fmt.Sprintf("m%d.html", i)] = strings.Repeat("filler ", 1<<18)
	}
	files.Enter(t)
	var got []string
	for result := range newLinter(t, "").CheckPaths(".") {
		for _, finding := range result.Diagnostics {
			got = append(got, fmt.Sprintf("%s:%d", result.File, finding.Line))
		}
	}
	if fmt.Sprint(got) != "[a.html:2 z.html:2]" {
		t.Errorf("got %v", got)
	}
}

func TestAnUnmarkedFolderIsOneProjectFromAnywhere(t *testing.T) {
	site := t.TempDir()
	t.Chdir(site)
	fixture.Files{
		"old/index.html":     `<!doctype html><script src="https://js.arcgis.com/calcite-components/1.0.7/calcite.esm.js" type="module"></script><script src="js/main.js"></script>`,
		"old/js/main.js":     `document.querySelector("calcite-loader").active = true`,
		"layout/map.gohtml":  `<arcgis-map id="main"></arcgis-map>`,
		"parts/side.gohtml":  `<arcgis-legend reference-element="main"></arcgis-legend>`,
		"parts/wrong.gohtml": `<arcgis-legend reference-element="mian"></arcgis-legend>`,
	}.Write(t)
	for _, start := range []string{site, t.TempDir(), filepath.Join(site, "parts")} {
		t.Chdir(start)
		for _, paths := range [][]string{{site}, {filepath.Join(site, "old", "js"), site}} {
			var got []string
			for result := range newLinter(t, "").CheckPaths(paths...) {
				for _, finding := range result.Diagnostics {
					got = append(got, filepath.Base(result.File)+" "+finding.Rule)
				}
			}
			if want := []string{"wrong.gohtml unresolved-reference"}; !slices.Equal(got, want) {
				t.Errorf("%s from %s: got %q, want %q", paths, start, got, want)
			}
		}
	}
}
