package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) countDrilled(r *http.Request) (templ.Component, error) {
	years, err := live.ParseTimeExtent(r.FormValue("years"))
	drilled := a.wells.where(func(w well) bool {
		return !w.Drilled.Before(years.Start) && (years.End.IsZero() || !w.Drilled.After(years.End))
	})
	return drilledCount(len(drilled)), err
}
