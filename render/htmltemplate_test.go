package render_test

import (
	"context"
	"fmt"
	"html/template"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

var templates = template.Must(template.New("").Funcs(template.FuncMap{
	"head":   render.Head,
	"update": live.Update,
	"filter": live.Filter,
}).ParseFiles("testdata/pages/wells.gohtml"))

// A page is the dot of every template.
type page struct {
	ctx  context.Context
	Data any
}

// Render writes a component.
func (p page) Render(c templ.Component) (template.HTML, error) {
	return templ.ToGoHTML(p.ctx, c)
}

// Wrap writes a component with the named template as its children.
func (p page) Wrap(c templ.Component, name string) (template.HTML, error) {
	children := templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return templates.ExecuteTemplate(w, name, page{ctx, p.Data})
	})
	return templ.ToGoHTML(templ.WithChildren(p.ctx, children), c)
}

// execute writes one response.
func execute(ctx context.Context, w io.Writer, name string, data any) error {
	return templates.ExecuteTemplate(w, name, page{templ.InitializeContext(ctx), data})
}

func showWells(w http.ResponseWriter, r *http.Request) {
	wells := layers.GeoJSON{ID: "wells", URL: "/wells.geojson"}
	err := execute(r.Context(), w, "page", map[string]any{
		"Title":  "Wells",
		"Map":    arcgis.Map(arcgis.MapProps{ID: "map", Layers: []layers.Layer{wells}}),
		"Legend": arcgis.Legend(arcgis.LegendProps{Slot: arcgis.SlotBottomLeft}),
		"Help":   calcite.Action(calcite.ActionProps{Slot: arcgis.SlotTopRight, Text: "Help"}),
	})
	if err != nil {
		log.Print(err)
	}
}

func TestHTMLTemplateWritesAWholePage(t *testing.T) {
	handler := render.SDK{Release: "4.33", Theme: render.Dark}.Middleware(http.HandlerFunc(showWells))
	for _, nonce := range []string{"", "first", "second"} {
		request, response := httptest.NewRequest(http.MethodGet, "/", nil), httptest.NewRecorder()
		if nonce != "" {
			request = request.WithContext(templ.WithNonce(request.Context(), nonce))
		}
		handler.ServeHTTP(response, request)
		markup := response.Body.String()
		if count := strings.Count(markup, script.Text()); count != 1 {
			t.Errorf("the script is written %d times", count)
		}
		var tags []string
		for _, node := range parse(t, markup) {
			if node.Data == "script" && attributes(node)["nonce"] != nonce {
				t.Errorf("a script has %v; want the nonce %q", node.Attr, nonce)
			}
			if strings.Contains(node.Data, "-") {
				tags = append(tags, node.Parent.Data+">"+node.Data+"."+attributes(node)["class"])
			}
		}
		// The placement shows the release. The theme is only on an element that knows of no parent.
		const want = "body>arcgis-map.calcite-mode-dark arcgis-map>arcgis-legend. arcgis-map>arcgis-placement. arcgis-placement>calcite-action."
		if got := strings.Join(tags, " "); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestHTMLTemplateWritesUpdatesAndErrors(t *testing.T) {
	var b strings.Builder
	if err := execute(t.Context(), &b, "filtered", "' OR <b>"); err != nil {
		t.Fatal(err)
	}
	livetest.Want(t, b.String(), live.Update("map", live.Filter("wells", "depth > ?", "' OR <b>")))
	if err := execute(t.Context(), io.Discard, "filtered", struct{}{}); !strings.Contains(fmt.Sprint(err), `Filter("wells"): argument 1`) {
		t.Errorf("got the error %v", err)
	}
}
