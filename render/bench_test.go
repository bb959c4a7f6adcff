package render_test

import (
	"context"
	"html/template"
	"io"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

var city = pages.City{
	ID: "city", Basemap: "topo-vector", Corner: "bottom-right",
	Center: []float64{-118.24, 34.05}, Zoom: 11, NoPopups: true,
}

const (
	fullTemplate = `<arcgis-map id="{{.ID}}" basemap="{{.Basemap}}" center="{{index .Center 0}},{{index .Center 1}}"` +
		`{{if .NoPopups}} popup-disabled{{end}} zoom="{{.Zoom}}">` +
		`<arcgis-zoom slot="top-left"></arcgis-zoom> <arcgis-legend slot="{{.Corner}}"></arcgis-legend></arcgis-map>` + listTemplate
	sparseTemplate = `<arcgis-map id="{{.ID}}" basemap="topo-vector" popup-disabled zoom="{{.Zoom}}">` +
		`<arcgis-zoom slot="top-left"></arcgis-zoom> <arcgis-legend slot="bottom-right"></arcgis-legend></arcgis-map>` + listTemplate
	listTemplate = `<arcgis-layer-list drag-enabled reference-element="{{.ID}}" selection-mode="multiple"></arcgis-layer-list>`
)

type contender struct {
	name  string
	write func(io.Writer) error
}

func contenders(typed, byHand func(pages.City) templ.Component, source string) []contender {
	goTemplate := template.Must(template.New("").Parse(source))
	return []contender{
		{"typed", func(w io.Writer) error { return typed(city).Render(context.Background(), w) }},
		{"templ", func(w io.Writer) error { return byHand(city).Render(context.Background(), w) }},
		{"html-template", func(w io.Writer) error { return goTemplate.Execute(w, city) }},
	}
}

// Each contest is a map, two widgets and a layer list, with more or fewer values computed.
var contests = []struct {
	name       string
	contenders []contender
}{
	{"seven-values", contenders(pages.Typed, pages.ByHand, fullTemplate)},
	{"three-values", contenders(pages.TypedSparse, pages.ByHandSparse, sparseTemplate)},
}

func BenchmarkRender(b *testing.B) {
	for _, contest := range contests {
		for _, c := range contest.contenders {
			b.Run(contest.name+"/"+c.name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if err := c.write(io.Discard); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func TestBenchmarksWriteTheSameMarkup(t *testing.T) {
	for _, contest := range contests {
		var want string
		for i, c := range contest.contenders {
			got := mustRender(t, templ.ComponentFunc(func(_ context.Context, w io.Writer) error { return c.write(w) }))
			if got = betweenTags.ReplaceAllString(got, "><"); i == 0 {
				want = got
			} else if got != want {
				t.Errorf("%s/%s wrote\n%s\nand typed wrote\n%s", contest.name, c.name, got, want)
			}
		}
	}
}
