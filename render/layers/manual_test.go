package layers_test

import (
	"os"
	"strings"
	"testing"
)

func TestManualQuotesCodeThatRuns(t *testing.T) {
	words := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	read := func(name string) string {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	sources := words(read("example_test.go") + read("../../examples/quakes/page.templ") + read("../testdata/pages/live.templ") +
		read("../../internal/browser/page_test.go") + read("../../internal/browser/registry_test.go"))
	for _, page := range []string{"layers", "saved-maps", "properties", "bindings", "live", "script", "security"} {
		blocks := strings.Split(read("../../docs/"+page+".md"), "```")
		if len(blocks) == 1 {
			t.Errorf("%s.md has no snippet", page)
		}
		for i := 1; i < len(blocks); i += 2 {
			if _, snippet, _ := strings.Cut(blocks[i], "\n"); !strings.Contains(sources, words(snippet)) {
				t.Errorf("no example or test holds this snippet of %s.md:\n%s", page, snippet)
			}
		}
	}
}
