package lsp_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/a-h/templ/lsp/protocol"
)

// longFile returns about 2,000 lines in blocks of ten, and starts a new
// template after every so many blocks. Its sixth line can be typed in.
func longFile(name string, blocksPerTemplate int) string {
	var text strings.Builder
	isTempl, value := strings.HasSuffix(name, ".templ"), `"{{.Name}}"`
	if text.WriteString("package p\n\n"); isTempl {
		value = "{ name }"
	}
	for i := range 200 {
		if isTempl && i%blocksPerTemplate == 0 {
			if i > 0 {
				text.WriteString("}\n")
			}
			fmt.Fprintf(&text, "templ Part%d(name string) {\n", i)
		}
		fmt.Fprintf(&text, `<section class="card">
	<h2 title=%s>Map %d</h2>
	<p>Some words about it.</p>
	<p>Some more words.</p>
	<arcgis-map id="map-%[2]d" basemap="topo-vector" zoom="4">
		<arcgis-zoom slot="top-left"></arcgis-zoom>
	</arcgis-map>
	<arcgis-legend reference-element="map-%[2]d"></arcgis-legend>
	<calcite-button scale="s">Open</calcite-button>
</section>
`, value, i)
	}
	return text.String() + "<arcgis-map zom></arcgis-map>\n}\n"
}

// typeOnce makes a change that no earlier one made, and waits for its diagnostics.
func typeOnce(c *client, name string, count int) {
	line := protocol.Range{Start: protocol.Position{Line: 5}, End: protocol.Position{Line: 5, Character: 99}}
	c.change(name, &line, fmt.Sprintf(`<p id="p%d">Words.</p>`, count))
	c.expect(name, "unknown-attribute")
}

func BenchmarkChangeToDiagnostics(b *testing.B) {
	for _, test := range []struct {
		name   string
		blocks int
	}{{"page.gohtml", 0}, {"40-templates.templ", 5}, {"1-template.templ", 200}} {
		b.Run(test.name, func(b *testing.B) {
			c := start(b, nil)
			c.open(test.name, longFile(test.name, test.blocks))
			for count := 0; b.Loop(); count++ {
				typeOnce(c, test.name, count)
			}
		})
	}
}

func TestMemoryStaysFlat(t *testing.T) {
	c := start(t, nil)
	text, _, _ := strings.Cut(longFile("page.templ", 1), "templ Part2(")
	c.open("page.templ", text+"templ Last() {\n<arcgis-map zom/>\n}\n")
	var live []uint64
	for count := range 10_001 {
		if typeOnce(c, "page.templ", count); count == 100 || count == 10_000 {
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			live = append(live, stats.HeapAlloc)
		}
	}
	// Keeping even 30 bytes of each edit would show.
	if live[1] > live[0]+256<<10 {
		t.Errorf("the heap grew from %d to %d bytes", live[0], live[1])
	}
}
