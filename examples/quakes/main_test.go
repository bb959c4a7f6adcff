package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render"
)

func post(form string) *http.Request {
	r := httptest.NewRequest(http.MethodPost, "/nearest", strings.NewReader(form))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return r
}

func TestResponsesPassTheLinter(t *testing.T) {
	for _, release := range []string{"4.33", "4.34", "5.0", "5.1"} {
		handler := render.SDK{Release: release}.Middleware(routes())
		linttest.Handler(t, handler, httptest.NewRequest(http.MethodGet, "/", nil))
		linttest.Handler(t, handler, post("lon=-140&lat=0"))
	}
}

func TestNearest(t *testing.T) {
	q := quakes[40]
	for form, want := range map[string]string{
		fmt.Sprintf("lon=%v&lat=%v", q.Lon+0.001, q.Lat): q.Time.Format("2 Jan 2006, 15:04"),
		"lon=-140":       "must be a longitude and a latitude",
		"lon=NaN&lat=0":  "must be a longitude and a latitude",
		"lon=0&lat=-140": "must be a longitude and a latitude",
	} {
		w := httptest.NewRecorder()
		routes().ServeHTTP(w, post(form))
		if !strings.Contains(w.Body.String(), want) {
			t.Errorf("%s: got %s, want it to hold %q", form, w.Body, want)
		}
	}
}
