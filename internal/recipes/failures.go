package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) logFailure(r *http.Request) (templ.Component, error) {
	f, err := live.ParseFailure(r.FormValue("failure"))
	if err != nil {
		return nil, err
	}
	a.log.Warn("a map failed", "kind", f.Kind, "name", f.Name, "message", f.Message)
	return problem("Part of the map could not be shown."), nil
}
