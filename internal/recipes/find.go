package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) listMatches(r *http.Request) (templ.Component, error) {
	return matches(a.wells.named(r.FormValue("name"))), nil
}

func (a *app) goToWell(r *http.Request) (templ.Component, error) {
	w, err := a.wells.find(r.FormValue("id"))
	return live.Update("map", live.Select("wells", w.ID), live.Fit("wells", w.ID)), err
}
