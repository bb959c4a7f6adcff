package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) closeChosen(r *http.Request) (templ.Component, error) {
	ids, err := live.ParseIDs(r.FormValue("ids"))
	if err != nil {
		return nil, err
	}
	closed, err := a.wells.close(ids...)
	return live.Update("map", live.Upsert("wells", layers.FeaturesOf(closed)), live.Highlight("wells")), err
}
