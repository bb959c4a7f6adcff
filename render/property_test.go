package render_test

import (
	"context"
	"encoding/json"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(4, 30)) }

func pick[T any](r *rand.Rand, items []T) T { return items[r.IntN(len(items))] }

var awkward = []string{
	`"`, "'", "`", "<", ">", "&", "=", "/", `\`, " ", "\t", "\n", "\r", "\r\n", "\f", "\x01", "\x7f", "\u0085", "\u2028", "\ufeff", "\ufffd",
	"&amp;", "&#13;", "&copy", "</script>", "<!--", "-->", `" onclick="`, "{{", "a", "é", "\u212a", "😀", ":", ",", "\x00", "\xff",
}

func randomText(r *rand.Rand) string {
	var b strings.Builder
	for range 1 + r.IntN(6) {
		if r.IntN(5) == 0 {
			b.WriteRune(r.Int32N(utf8.MaxRune))
		} else {
			b.WriteString(pick(r, awkward))
		}
	}
	return b.String()
}

func checkSurvives(t *testing.T, text string) {
	t.Helper()
	c := using(render.SDK{ExplicitScript: true}, calcite.Combobox(calcite.ComboboxProps{
		ID: text, Class: text, Slot: text, Lang: text, Label: text,
		Attrs: templ.Attributes{"data-text": text},
		Props: props{"placeholder": text, "value": []string{text}},
	}))
	if strings.Contains(text, "\x00") {
		wantError(t, c, "<calcite-combobox>", "NUL")
		return
	}
	markup := mustRender(t, c)
	nodes := parse(t, markup)
	if len(nodes) != 1 || len(nodes[0].Attr) != 8 || nodes[0].FirstChild != nil {
		t.Fatalf("%q changed the structure: %s", text, markup)
	}
	for name, got := range attributes(nodes[0]) {
		want := text
		if name == script.Attribute {
			var payload struct{ Props struct{ Value [1]string } }
			if err := json.Unmarshal([]byte(got), &payload); err != nil {
				t.Fatal(err)
			}
			// JSON replaces bytes that are not UTF-8, as a browser does everywhere.
			got, want = payload.Props.Value[0], string([]rune(text))
		}
		if got != want {
			t.Errorf("%s reads back as %q, want %q", name, got, want)
		}
	}
}

// checkName tries text as part of an attribute's name: it is refused, or it is that one attribute.
func checkName(t *testing.T, text string) {
	t.Helper()
	markup, err := tryRender(mapWith(templ.Attributes{"data-" + text: "v"}))
	if err != nil {
		return
	}
	nodes := parse(t, markup)
	if len(nodes) != 1 || len(nodes[0].Attr) != 1 || !strings.EqualFold(nodes[0].Attr[0].Key, "data-"+text) || nodes[0].Attr[0].Val != "v" {
		t.Errorf("the name %q gave %s", text, markup)
	}
}

func TestAnyStringSurvives(t *testing.T) {
	r := seeded()
	for range 3000 {
		text := randomText(r)
		checkSurvives(t, text)
		checkName(t, text)
	}
}

func FuzzText(f *testing.F) {
	for _, text := range awkward {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if text == "" {
			t.Skip("an empty field is not written")
		}
		checkSurvives(t, text)
		checkName(t, text)
	})
}

func TestAnyFiniteNumberSurvives(t *testing.T) {
	r := seeded()
	for range 3000 {
		number := pick(r, []float64{math.Float64frombits(r.Uint64()), r.NormFloat64(), float64(r.Int64())})
		c := arcgis.Map(arcgis.MapProps{Scale: &number})
		if math.IsNaN(number) {
			wantError(t, c, "Scale")
			continue
		}
		text := parse(t, mustRender(t, c))[0].Attr[0].Val
		if got, err := strconv.ParseFloat(text, 64); err != nil || got != number {
			t.Errorf("%v was written as %s", number, text)
		}
	}
}

// A typed center skips the spec's check when it is plainly right. Element does not.
func TestCentersAgreeWithTheSpec(t *testing.T) {
	r := seeded()
	for range 3000 {
		center := []float64{r.Float64()*400 - 200, r.Float64()*400 - 200}
		got, gotErr := tryRender(arcgis.Map(arcgis.MapProps{Center: center}))
		want, wantErr := tryRender(render.Element("arcgis-map", props{"center": center}))
		if got != want || (gotErr == nil) != (wantErr == nil) {
			t.Errorf("typed: %s, %v\nElement: %s, %v", got, gotErr, want, wantErr)
		}
	}
}

// Worth most under -race. The goroutines share components, contexts and caches.
func TestManyGoroutines(t *testing.T) {
	page := templ.Join(pages.Page(), pages.Corners(), pages.Constrained(), pages.Refresh(), pages.Nesting(),
		inMap(calcite.Tile(calcite.TileProps{Slot: "own"}), arcgis.Weather(arcgis.WeatherProps{Slot: "top-end"})))
	var wg sync.WaitGroup
	for _, release := range components.Releases() {
		shared := render.WithSDK(context.Background(), render.SDK{Release: release.Name(), Locale: "he"})
		results := make([]string, 8)
		var group sync.WaitGroup
		for i := range results {
			group.Go(func() {
				for range 20 {
					var b strings.Builder
					if err := page.Render(templ.InitializeContext(shared), &b); err != nil {
						t.Error(err)
					}
					results[i] += b.String()
				}
			})
		}
		wg.Go(func() {
			group.Wait()
			alone, _ := tryRender(using(render.SDK{Release: release.Name(), Locale: "he"}, page))
			for _, result := range results {
				if result != strings.Repeat(alone, 20) {
					t.Errorf("%s: a page differs from the one rendered alone", release.Name())
				}
			}
		})
	}
	wg.Wait()
}
