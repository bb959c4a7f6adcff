package layers_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// These pages have a test of their own, or only a contributor's commands. Every other is checked here.
var testedElsewhere = strings.Fields(`rendering sdk html-template testing getting-started recipes bundling
	installing editors linting code frameworks baseline rules output upgrading browser-tests`)

func TestManualQuotesCodeThatRuns(t *testing.T) {
	words := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	read := func(name string) string {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	const suite = "../../internal/browser/"
	sources := words(read("example_test.go") + read("../../examples/quakes/page.templ") + read("../testdata/pages/live.templ") +
		read("../../examples/postgis/rows.go") + read("../../examples/postgis/tiles.go") +
		read("../picture/example_test.go") + read("../../internal/recipes/link.templ") +
		read(suite+"page_test.go") + read(suite+"registry_test.go") + read(suite+"manual_test.go"))
	pages, err := filepath.Glob("../../docs/*.md")
	if len(pages) == 0 {
		t.Fatalf("found no page: %v", err)
	}
	for _, page := range pages {
		if slices.Contains(testedElsewhere, strings.TrimSuffix(filepath.Base(page), ".md")) {
			continue
		}
		blocks := strings.Split(read(page), "```")
		for i := 1; i < len(blocks); i += 2 {
			if _, snippet, _ := strings.Cut(blocks[i], "\n"); !strings.Contains(sources, words(snippet)) {
				t.Errorf("no example or test holds this snippet of %s:\n%s", page, snippet)
			}
		}
	}
}
