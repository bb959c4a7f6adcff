package render_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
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
		{"templ", func(w io.Writer) error { return byHand(city).Render(context.Background(), w) }},
		{"typed", func(w io.Writer) error { return typed(city).Render(context.Background(), w) }},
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

// race runs batches of the contenders in turn, so that a busy moment slows them alike.
// It reports each one's median time for one write, and that time over the first's.
func race(b *testing.B, batch int, all []contender) {
	b.Helper()
	times := make([][]time.Duration, len(all))
	for b.Loop() {
		for i, c := range all {
			// Each pays for its own garbage.
			runtime.GC()
			start := time.Now()
			for range batch {
				if err := c.write(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
			times[i] = append(times[i], time.Since(start))
		}
	}
	median := func(i int) float64 {
		slices.Sort(times[i])
		return float64(times[i][len(times[i])/2]) / float64(batch)
	}
	b.ReportMetric(0, "ns/op")
	for i, c := range all {
		if b.ReportMetric(median(i), c.name+"-ns"); i > 0 {
			b.ReportMetric(median(i)/median(0), c.name+"/"+all[0].name)
		}
	}
}

func BenchmarkRender(b *testing.B) {
	for _, contest := range contests {
		b.Run(contest.name, func(b *testing.B) { race(b, 20_000, contest.contenders) })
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
				t.Errorf("%s/%s wrote\n%s\nand templ wrote\n%s", contest.name, c.name, got, want)
			}
		}
	}
}

// These are plain structs, the fastest form for json.Marshal.
type (
	wellCollection struct {
		Type     string `json:"type"`
		Features []well `json:"features"`
	}
	well struct {
		Type     string `json:"type"`
		Geometry struct {
			Type        string     `json:"type"`
			Coordinates [2]float64 `json:"coordinates"`
		} `json:"geometry"`
		Properties struct {
			Name  string `json:"name"`
			Depth int    `json:"depth"`
		} `json:"properties"`
	}
)

// wells returns the same points for json.Marshal and as graphics. Positions have six decimals.
func wells(count int) (wellCollection, []layers.Graphic) {
	random := rand.New(rand.NewPCG(1, 2))
	degrees := func(limit int) float64 { return float64(random.IntN(2*limit*1e6)-limit*1e6) / 1e6 }
	features, graphics := make([]well, count), make([]layers.Graphic, count)
	for i := range features {
		f, longitude, latitude := &features[i], degrees(180), degrees(90)
		f.Type, f.Geometry.Type, f.Geometry.Coordinates = "Feature", "Point", [2]float64{longitude, latitude}
		f.Properties.Name, f.Properties.Depth = fmt.Sprint("Well ", i), random.IntN(1000)
		graphics[i] = layers.Graphic{
			Geometry:   layers.LonLat(longitude, latitude),
			Attributes: props{"name": f.Properties.Name, "depth": f.Properties.Depth},
		}
	}
	return wellCollection{"FeatureCollection", features}, graphics
}

func mapOf(layer layers.Layer) templ.Component {
	return using(render.SDK{ExplicitScript: true}, arcgis.Map(arcgis.MapProps{Layers: []layers.Layer{layer}}))
}

// BenchmarkPoints renders a map of 50,000 points, beside json.Marshal making their GeoJSON.
func BenchmarkPoints(b *testing.B) {
	collection, graphics := wells(50_000)
	data, err := json.Marshal(collection)
	if err != nil {
		b.Fatal(err)
	}
	type row struct {
		Lon   float64 `geo:"lon"`
		Lat   float64 `geo:"lat"`
		Name  string  `json:"name"`
		Depth int     `json:"depth"`
	}
	var rows []row
	for _, f := range collection.Features {
		rows = append(rows, row{f.Geometry.Coordinates[0], f.Geometry.Coordinates[1], f.Properties.Name, f.Properties.Depth})
	}
	all := []contender{
		{"json.Marshal", func(w io.Writer) error {
			made, err := json.Marshal(collection)
			if err == nil {
				_, err = w.Write(made)
			}
			return err
		}},
		{"rows", func(w io.Writer) error {
			return mapOf(layers.GeoJSON{Features: layers.FeaturesOf(rows)}).Render(b.Context(), w)
		}},
		{"geojson", func(w io.Writer) error { return mapOf(layers.GeoJSON{Data: data}).Render(b.Context(), w) }},
		{"graphics", func(w io.Writer) error { return mapOf(layers.Graphics{Graphics: graphics}).Render(b.Context(), w) }},
	}
	race(b, 3, all)
	for _, c := range all[1:] {
		var written bytes.Buffer
		if err := c.write(&written); err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(float64(written.Len())/float64(len(data)), c.name+"-size")
	}
}

func TestInlineGeoJSONIsWrittenAtItsOwnSize(t *testing.T) {
	collection, _ := wells(100)
	collection.Features[0].Properties.Name = `O'Hara "&amp;" <b>`
	data, err := json.Marshal(collection)
	if err != nil {
		t.Fatal(err)
	}
	markup := mustRender(t, mapOf(layers.GeoJSON{Data: data}))
	if len(markup) > len(data)*105/100 {
		t.Errorf("%d bytes of GeoJSON became %d of markup", len(data), len(markup))
	}
	if payload := attributes(parse(t, markup)[0])[script.Attribute]; !strings.Contains(payload, string(data)) {
		t.Errorf("the payload lacks the data: %.300s", payload)
	}
}
