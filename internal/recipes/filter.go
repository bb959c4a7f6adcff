package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func filter(r *http.Request) (templ.Component, error) {
	return live.Update("map", live.Filter("wells", "status IN (?)", r.URL.Query()["status"])), nil
}

func search(r *http.Request) (templ.Component, error) {
	name := live.Contains(r.FormValue("name"))
	return live.Update("map", live.Filter("wells", "LOWER(name) LIKE LOWER(?)", name)), nil
}
