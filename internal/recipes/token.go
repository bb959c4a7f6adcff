package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func (a *app) showPipes(r *http.Request) (templ.Component, error) {
	token, err := a.token(r.Context())
	if err != nil {
		return layout(a.noToken(err)), nil
	}
	return layout(pipesPage(token)), nil
}

func (a *app) renewToken(r *http.Request) (templ.Component, error) {
	if f, err := live.ParseFailure(r.FormValue("failure")); err != nil || f.Name != "pipes" {
		return a.logFailure(r)
	}
	token, err := a.token(r.Context())
	if err != nil {
		return a.noToken(err), nil
	}
	return live.Update("map", live.SetLayer("pipes", "apiKey", token), live.Refresh("pipes")), nil
}

// noToken keeps the cause in the log, since it may name the server's credentials.
func (a *app) noToken(err error) templ.Component {
	a.log.Error("getting a token", "error", err)
	return problem("The pipes are not available.")
}
