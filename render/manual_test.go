package render_test

import (
	"bytes"
	"go/format"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/a-h/templ/generator"
	"github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

func readFiles(t *testing.T, paths ...string) string {
	t.Helper()
	var all []byte
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, content...)
	}
	return string(all)
}

func TestTheManualQuotesCodeThatRuns(t *testing.T) {
	examples := readFiles(t, "example_test.go", "arcgis/example_test.go")
	sources := map[string]string{
		"templ":  readFiles(t, "testdata/pages/manual.templ"),
		"go":     examples + readFiles(t, "htmltemplate_test.go", "live/livetest/handler_test.go"),
		"gohtml": readFiles(t, "testdata/pages/wells.gohtml"),
		"text":   strings.ReplaceAll(examples, "// Output: ", ""),
		"html":   mustRender(t, templ.Join(pages.Page(), pages.Refresh(), pages.ScaleBar(), pages.Corners(), on("4.33", pages.Corners()))),
	}
	squeeze := func(text string) string {
		return betweenTags.ReplaceAllString(strings.Join(strings.Fields(text), " "), "><")
	}
	manual := readFiles(t, "../docs/rendering.md", "../docs/sdk.md", "../docs/html-template.md", "../docs/testing.md")
	blocks := regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$").FindAllStringSubmatch(manual, -1)
	if len(blocks) == 0 {
		t.Fatal("found no snippet")
	}
	for _, block := range blocks {
		language, snippets := block[1], block[2:]
		if language == "text" {
			snippets = strings.Split(block[2], "\n")
		}
		for _, snippet := range snippets {
			if !strings.Contains(squeeze(sources[language]), squeeze(snippet)) {
				t.Errorf("no compiled source or real output has this %s:\n%s", language, snippet)
			}
		}
	}
}

func TestFixturesAreGenerated(t *testing.T) {
	paths, err := filepath.Glob("testdata/pages/*.templ")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found %q, %v", paths, err)
	}
	for _, path := range paths {
		file, err := parser.ParseString(readFiles(t, path))
		if err != nil {
			t.Fatal(err)
		}
		var code bytes.Buffer
		if _, err := generator.Generate(file, &code, generator.WithFileName(filepath.Base(path))); err != nil {
			t.Fatal(err)
		}
		want, err := format.Source(code.Bytes())
		if err != nil {
			t.Fatal(err)
		}
		if got := readFiles(t, strings.TrimSuffix(path, ".templ")+"_templ.go"); got != string(want) {
			t.Errorf("%s has changed; run templ generate -include-version=false in its folder", path)
		}
	}
}
