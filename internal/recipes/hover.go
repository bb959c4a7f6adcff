package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) lightRow(r *http.Request) (templ.Component, error) {
	return rows(a.wells.all(), r.FormValue("id")), nil
}

func (a *app) lightWell(r *http.Request) (templ.Component, error) {
	if r.FormValue("id") == "" {
		return live.Update("map", live.Highlight("wells")), nil
	}
	w, err := a.wells.find(r.FormValue("id"))
	return live.Update("map", live.Highlight("wells", w.ID)), err
}
