package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) openPopup(r *http.Request) (templ.Component, error) {
	clicked, err := live.ParseFeature(r.FormValue("well"))
	if err != nil {
		return nil, err
	}
	w, err := a.wells.find(clicked.ID)
	return wellPopup(w), err
}

func (a *app) closeWell(r *http.Request) (templ.Component, error) {
	closed, err := a.wells.close(r.FormValue("id"))
	return live.Update("map", live.Upsert("wells", layers.FeaturesOf(closed)), live.Select("wells", "")), err
}
