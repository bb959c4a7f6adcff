package recipes

import (
	"errors"
	"net/http"

	"github.com/a-h/templ"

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
