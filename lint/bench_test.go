package lint_test

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

// BenchmarkGrowth checks each shape of input at two sizes, and reports the time
// and memory at ten times the size as multiples of the small one's.
func BenchmarkGrowth(b *testing.B) {
	repeat := func(head, format string) func(int) fixture.Files {
		return func(count int) fixture.Files {
			var text strings.Builder
			text.WriteString(head)
			for i := range count {
				fmt.Fprintf(&text, format, i)
			}
			return fixture.Files{"page.html": text.String()}
		}
	}
	const whole = "<!doctype html>"
	shapes := []struct {
		name  string
		files func(count int) fixture.Files
	}{
		{"references", repeat(whole, "<arcgis-map id=m%d></arcgis-map><arcgis-legend reference-element=m%[1]d></arcgis-legend>\n")},
		{"selectors", repeat(whole, "<arcgis-map class=m%d></arcgis-map><arcgis-legend reference-element=arcgis-map.m%[1]d></arcgis-legend>\n")},
		{"selectors-in-a-partial", repeat("", "<arcgis-map class=m%d></arcgis-map><arcgis-legend reference-element=arcgis-map.m%[1]d></arcgis-legend>\n")},
		{"attribute-selectors", repeat(whole, "<arcgis-map data-n=%d></arcgis-map><arcgis-legend reference-element='[data-n=\"%[1]d\"]'></arcgis-legend>\n")},
		{"dead-references", repeat("", "<arcgis-map id=m%d-{{.}}></arcgis-map><p id={{.}}></p><arcgis-legend reference-element=x%[1]d></arcgis-legend>\n")},
		{"findings", repeat(whole, "<arcgis-map id=a zom=%d popup-disabled=false /><arcgis-legend></arcgis-legend>\n")},
		{"unclosed", repeat(whole, "<div><calcite-chip>%d</div>\n")},
		{"ignores", repeat(whole, "<!-- arcgis-lint-ignore unknown-attribute --><arcgis-map zom=%d></arcgis-map>\n")},
		{"one-line", repeat(whole, "é<arcgis-map popup-disabled=%d></arcgis-map>")},
		{"partials", func(count int) fixture.Files {
			files := fixture.Files{}
			for i := range count / 5 {
				files[fmt.Sprintf("p%d.html", i)] = fmt.Sprintf("<arcgis-map id=m%d></arcgis-map><arcgis-legend position=top-left reference-element=m%d></arcgis-legend>", i, i/2)
			}
			return files
		}},
	}
	for _, shape := range shapes {
		b.Run(shape.name, func(b *testing.B) {
			linter := newLinter(b, "")
			var folders [2]string
			for i, count := range []int{5_000, 50_000} {
				shape.files(count).Enter(b)
				folders[i], _ = os.Getwd()
			}
			var seconds, allocated [2]float64
			for b.Loop() {
				for i, folder := range folders {
					var before, after runtime.MemStats
					runtime.GC()
					runtime.ReadMemStats(&before)
					start := time.Now()
					for result := range linter.CheckPaths(folder) {
						if result.Err != nil {
							b.Fatal(result.Err)
						}
					}
					seconds[i] += time.Since(start).Seconds()
					runtime.ReadMemStats(&after)
					allocated[i] += float64(after.TotalAlloc - before.TotalAlloc)
				}
			}
			b.ReportMetric(seconds[1]/seconds[0], "x-time")
			b.ReportMetric(allocated[1]/allocated[0], "x-memory")
		})
	}
}
