package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"io/fs"
	"net/http"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/render"
)

//go:embed style.css
var styles []byte

func routes(release string) http.Handler {
	s := newStore()
	mux := http.NewServeMux()
	for pattern, h := range map[string]handler{
		"GET /{$}":                   s.home,
		"GET /incidents":             s.filter,
		"GET /style":                 restyle,
		"GET /hover":                 hover,
		"GET /ring":                  s.ring,
		"GET /ring/{id}":             s.ring,
		"POST /hit":                  s.hit,
		"GET /incidents/{id}/popup":  s.popup,
		"GET /incidents/{id}/toggle": s.toggle,
		"GET /incidents/clear":       s.clearSelection,
		"POST /resolve":              s.resolve,
		"POST /resolve/{id}":         s.resolve,
		"GET /incidents/{id}/edit":   edit("incidents"),
		"GET /zones/{id}/edit":       edit("zones"),
		"POST /edited":               s.saveEdit,
		"POST /zones":                s.draw,
		"DELETE /zones/{id}":         s.erase,
	} {
		mux.Handle(pattern, h)
	}
	mux.HandleFunc("GET /vehicles", serveVehicles)
	mux.HandleFunc("GET /style.css", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/css")
		_, _ = w.Write(styles) // The browser may have left.
	})
	mux.HandleFunc("GET /town/", func(w http.ResponseWriter, r *http.Request) {
		file, err := townFile(r.Context(), r.URL.Path)
		if err != nil {
			http.Error(w, err.Error(), http.StatusNotFound)
			return
		}
		w.Header().Set("Content-Type", "application/geo+json")
		_, _ = w.Write(file) // The browser may have left.
	})
	// The page has the browser script, so no fragment need carry it.
	sdk := render.SDK{Release: release, Theme: render.Dark, ExplicitScript: true}
	return http.NewCrossOriginProtection().Handler(http.MaxBytesHandler(sdk.Middleware(mux), 256<<10))
}

func (s *store) home(r request) (templ.Component, error) {
	r.board.selected = nil // A new map has none.
	list, err := s.mapLayers(r.board)
	return page(r, list, s.allIncidents(), s.allZones()), err
}

var basemap = town.Basemap()

// townFile returns a layer of the town, for the browser and for the map's preview.
func townFile(_ context.Context, path string) ([]byte, error) {
	features, ok := basemap[strings.TrimPrefix(path, "/town/")]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return json.Marshal(features)
}
