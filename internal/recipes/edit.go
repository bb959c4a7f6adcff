package recipes

import (
	"errors"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) beginMove(r *http.Request) (templ.Component, error) {
	w, err := a.wells.find(r.FormValue("id"))
	return live.Update("map", live.Edit("wells", w.ID)), err
}

func (a *app) saveMove(r *http.Request) (templ.Component, error) {
	edited, err := live.ParseFeature(r.FormValue("well"))
	if err != nil {
		return nil, err
	}
	longitude, latitude, ok := edited.Point()
	if !ok {
		return nil, errors.New("a well must be a point")
	}
	moved, err := a.wells.move(edited.ID, longitude, latitude)
	return live.Update("map", live.Upsert("wells", layers.FeaturesOf(moved))), err
}
