package linttest_test

import (
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// A recorder is a test that prints its errors instead of failing.
type recorder struct {
	testing.TB
	out io.Writer
}

func (recorder) Helper()                             {}
func (recorder) Context() context.Context            { return context.Background() }
func (recorder) Logf(string, ...any)                 {}
func (r recorder) Errorf(format string, args ...any) { fmt.Fprintf(r.out, format+"\n", args...) }

func ExampleComponent() {
	t := recorder{out: os.Stdout} // in a test, its *testing.T
	id := "map-" + strconv.Itoa(7)
	linttest.Component(t, templ.Join(
		arcgis.Map(arcgis.MapProps{ID: id}),
		arcgis.Legend(arcgis.LegendProps{ReferenceElement: "map7"}),
	))
	// Output:
	// 1:52: error: reference-element "map7" of <arcgis-legend> finds no map; did you mean "map-7"? [unresolved-reference]
	// 	"<arcgis-map id=\"map-7\"></arcgis-map><arcgis-legend reference-element=\"map7\"></arcgis-legend>"
}

func TestFailures(t *testing.T) {
	serve := func(status int, header http.Header, body string) func(testing.TB) {
		return func(tb testing.TB) {
			tb.Helper()
			linttest.Handler(tb, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				maps.Copy(w.Header(), header)
				w.WriteHeader(status)
				_, _ = io.WriteString(w, body)
			}), httptest.NewRequest(http.MethodGet, "/", nil))
		}
	}
	render := func(checker linttest.Checker, component templ.Component) func(testing.TB) {
		return func(tb testing.TB) {
			tb.Helper()
			checker.Component(t.Context(), tb, component)
		}
	}
	var zipped strings.Builder
	zipper := gzip.NewWriter(&zipped)
	if _, err := io.WriteString(zipper, "<arcgis-map />"); err != nil || zipper.Close() != nil {
		t.Fatal("could not compress")
	}
	fragment := arcgis.Legend(arcgis.LegendProps{ReferenceElement: "elsewhere"})
	for _, test := range []struct {
		run  func(testing.TB)
		want string
	}{
		{serve(http.StatusOK, nil, "<arcgis-map></arcgis-map>"), ""},
		{serve(http.StatusOK, nil, `<arcgis-map zoom="{{.Zoom}}"></arcgis-map>`), "invalid-value"},
		{serve(http.StatusOK, http.Header{"Content-Encoding": {"gzip"}}, zipped.String()), "self-closing-tag"},
		{serve(http.StatusOK, nil, `{"a": 1}`), "not HTML"},
		{serve(http.StatusNotFound, nil, "<p>Gone</p>"), "status is 404"},
		{render(linttest.Checker{}, fragment), "unresolved-reference"},
		{render(linttest.Checker{AllowWarnings: true}, fragment), ""},
		{render(linttest.Checker{}, arcgis.Map(arcgis.MapProps{Basemap: "none"})), "rendering failed"},
		{render(linttest.Checker{Options: lint.Options{Release: "x"}}, fragment), "unknown SDK release"},
	} {
		var got strings.Builder
		if test.run(recorder{out: &got}); !strings.Contains(got.String(), test.want) || test.want == "" && got.Len() > 0 {
			t.Errorf("got %q, want %q", got.String(), test.want)
		}
	}
}
