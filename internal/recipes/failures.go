package recipes

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/a-h/templ"
)

type failure struct{ Kind, Name, Message string }

func parseFailure(text string) (f failure, err error) {
	if err := json.Unmarshal([]byte(text), &f); err != nil {
		return f, fmt.Errorf("the failure cannot be read: %w", err)
	}
	return f, nil
}

func (a *app) logFailure(r *http.Request) (templ.Component, error) {
	f, err := parseFailure(r.FormValue("failure"))
	if err != nil {
		return nil, err
	}
	a.log.Warn("a map failed", "kind", f.Kind, "name", f.Name, "message", f.Message)
	return problem("Part of the map could not be shown."), nil
}
