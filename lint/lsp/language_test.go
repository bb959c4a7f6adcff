package lsp_test

import (
	"context"
	"fmt"
	"log"
	"path/filepath"
	"strings"
	"testing"

	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
	"github.com/arcgistempl/arcgis-templ/lint/lsp"
)

func inTempl(body string) string {
	return "package p\n\nimport \"github.com/arcgistempl/arcgis-templ/render/arcgis\"\n\ntempl A() {\n" + body + "\n}\n"
}

func TestCompletion(t *testing.T) {
	const old = `<script src="https://js.arcgis.com/4.33/"></script>`
	for _, test := range []struct{ text, pick, result, absent string }{
		{"<|", "arcgis-map", "<arcgis-map", "arcgis-placement"},
		{"<p>é</p><arcgis-le|gnd>", "arcgis-legend", "<p>é</p><arcgis-legend>", ""},
		{old + "<arc|", "arcgis-placement", old + "<arcgis-placement", "arcgis-popup"},
		{`<arcgis-map zoom="3" pop|`, "popup-disabled", `<arcgis-map zoom="3" popup-disabled`, "zoom"},
		{"<arcgis-map\n  | scale=\"3\"></arcgis-map>", "zoom", "<arcgis-map\n  zoom scale=\"3\"></arcgis-map>", "scale"},
		{"<arcgis-map |\n<p></p>", "zoom", "<arcgis-map zoom\n<p></p>", "suspended"},
		{`<calcite-button scale="|`, "l", `<calcite-button scale="l`, ""},
		{`<calcite-button scale=|`, "l", `<calcite-button scale="l"`, ""},
		{`<arcgis-map basemap="to|po"></arcgis-map>`, "topo-vector", `<arcgis-map basemap="topo-vector"></arcgis-map>`, ""},
		{"<arcgis-map>\n<div slot=\"|\n</arcgis-map>", "top-end", "<arcgis-map>\n<div slot=\"top-end\n</arcgis-map>", ""},
		{`<arcgis-map><div slot="|"></div></arcgis-map>`, "top-end", `<arcgis-map><div slot="top-end"></div></arcgis-map>`, ""},
		{"<arcgis-legend reference-element=\"|\n<arcgis-map id=\"later\"></arcgis-map><p id=\"text\"></p>", "later", "", "text"},
		{`<arcgis-legend reference-element="|"></arcgis-legend>`, "shared", "", ""},
		{"<!-- <arcgis-map |", "", "", "zoom"},
		{"<script>a <|", "", "", "arcgis-map"},
		{"<arcgis-map>text |", "", "", "zoom"},
	} {
		for _, name := range []string{"a.html", "a.gohtml", "a.component.html", "a.templ"} {
			wrap := func(text string) string { return "{{if .A}}\n" + text + "\n{{end}}" }
			if name == "a.templ" {
				wrap = inTempl
			}
			complete(t, name, wrap(test.text), test.pick, test.absent, func(got string) bool { return test.result == "" || got == wrap(test.result) })
		}
	}
	for name, text := range map[string]string{
		"actions.gohtml": `<arcgis-map><arcgis-zoom {{if gt .A 1}}label="{{print "a>b"}}"{{end}} slot="|`,
		"typed.templ":    inTempl("@arcgis.Map(arcgis.MapProps{}) {\n<arcgis-zoom label={ f(a > b) } slot=\"|\n}"),
		"branch.templ":   inTempl("<arcgis-map>\nif a <b {\n<arcgis-zoom\nif c > d {\nlabel=\"x\"\n}\nslot=\"|\n></arcgis-zoom>\n}\n</arcgis-map>"),
	} {
		complete(t, name, text, "top-left", "", func(string) bool { return true })
	}
}

func complete(t *testing.T, name, marked, pick, absent string, right func(string) bool) {
	t.Helper()
	c := start(t, fixture.Files{"layout.gohtml": `<arcgis-map id="shared"></arcgis-map>`})
	picked := pick == ""
	for _, item := range ask[protocol.CompletionList](c, protocol.MethodTextDocumentCompletion, c.openAt(name, marked)).Items {
		if item.Label == absent {
			t.Errorf("%s: %q offers %s", name, marked, absent)
		}
		if item.Label == pick {
			picked = right(edited(strings.Replace(marked, "|", "", 1), *item.TextEdit.TextEdit))
		}
	}
	if !picked {
		t.Errorf("%s: %q does not complete to %s", name, marked, pick)
	}
}

func TestHover(t *testing.T) {
	c := start(t, nil)
	for marked, wants := range map[string][]string{
		`<arcgis-map popup-dis|abled/>`:                 {"boolean", "Default: `false`", "`popupDisabled`, not reflected", " to 5.1", "https://developers.arcgis.com/"},
		`<arcgis-map item-id="|"/>`:                     {"`itemId`, reflected"},
		`<arcgis-zoom pos|ition="top-left"/>`:           {"4.30 to 4.34", "use `slot`"},
		`<arcgis-m|ap/>`:                                {"`top-left`", "4.30 to 5.1"},
		`@arcgis.Map(arcgis.MapProps{Zo|om: new(1.0)})`: {"number"},
	} {
		hover := ask[protocol.Hover](c, protocol.MethodTextDocumentHover, c.openAt("a.templ", inTempl(marked)))
		for _, want := range wants {
			if !strings.Contains(hover.Contents.Value, want) {
				t.Errorf("%s: no %q in %q", marked, want, hover.Contents.Value)
			}
		}
	}
	if hover := ask[*protocol.Hover](c, protocol.MethodTextDocumentHover, c.openAt("a.html", "<d|iv>")); hover != nil {
		t.Errorf("a div has %v", hover)
	}
}

func TestDefinition(t *testing.T) {
	c := start(t, fixture.Files{"my layout.templ": inTempl(`  @arcgis.Map(arcgis.MapProps{ID: "far"})`)})
	for reference, want := range map[string]string{"far": "my layout.templ 5:3", "#near": "a.html 1:2", "gone": ""} {
		at := c.openAt("a.html", `<arcgis-legend reference-element="|`+reference+"\"></arcgis-legend>\né<arcgis-map id=near></arcgis-map>")
		got := ""
		for _, found := range ask[[]protocol.Location](c, protocol.MethodTextDocumentDefinition, at) {
			got += fmt.Sprintf("%s %d:%d", filepath.Base(found.URI.Filename()), found.Range.Start.Line, found.Range.Start.Character)
		}
		if got != want {
			t.Errorf("%s is at %q, want %q", reference, got, want)
		}
	}
}

func ExampleServe() {
	const request = `{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`
	in := strings.NewReader(fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(request), request))
	var out strings.Builder
	if err := lsp.Serve(context.Background(), in, &out, lint.Options{}); err != nil {
		log.Fatal(err)
	}
	_, response, _ := strings.Cut(out.String(), "\r\n\r\n")
	fmt.Println(strings.Contains(response, `"hoverProvider":true`))
	// Output: true
}
