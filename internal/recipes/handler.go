package recipes

import (
	"errors"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A handler returns what to send, or what is wrong with the request.
type handler func(*http.Request) (templ.Component, error)

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	answer, err := h(r)
	switch {
	case errors.Is(err, live.ErrEmpty): // A click missed, or the map is not ready.
		w.WriteHeader(http.StatusNoContent)
	case err != nil:
		templ.Handler(problem(err.Error()), templ.WithStatus(http.StatusBadRequest)).ServeHTTP(w, r)
	default:
		templ.Handler(answer).ServeHTTP(w, r)
	}
}

// serveFeatures serves a table as GeoJSON.
func serveFeatures[Row any](table func() []Row) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		text, err := layers.FeaturesOf(table()).MarshalJSON()
		if err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
		w.Header().Set("Content-Type", "application/geo+json")
		_, _ = w.Write(text) // The browser may have left.
	}
}
