package recipes

import (
	"fmt"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

var styles = map[string]layers.Renderer{
	"plain": allBlue,
	"status": layers.UniqueValueRenderer{Field: "status", Values: []layers.UniqueValue{
		{Value: "open", Symbol: dot("green")},
		{Value: "closed", Symbol: dot("red")},
	}},
}

func restyle(r *http.Request) (templ.Component, error) {
	renderer, ok := styles[r.FormValue("style")]
	if !ok {
		return nil, fmt.Errorf("there is no style %q", r.FormValue("style"))
	}
	return live.Update("map", live.SetLayer("wells", "renderer", renderer)), nil
}
