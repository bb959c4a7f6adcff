package recipes

import (
	"net/http"
	"strings"
	"unicode/utf8"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func nameField(name, fault string) calcite.InputTextProps {
	field := calcite.InputTextProps{ID: "name", Name: "name", Label: "Name", Value: name, ValidationMessage: fault}
	if fault != "" {
		field.Status = "invalid"
	}
	return field
}

func (a *app) openDialog(r *http.Request) (templ.Component, error) {
	clicked, err := live.ParseFeature(r.FormValue("well"))
	if err != nil {
		return nil, err
	}
	w, err := a.wells.find(clicked.ID)
	return renameDialog(w.ID, w.Name, ""), err
}

func (a *app) renameWell(r *http.Request) (templ.Component, error) {
	id, typed := r.FormValue("id"), r.FormValue("name")
	name := strings.TrimSpace(typed)
	if length := utf8.RuneCountInString(name); length == 0 || length > 20 {
		return renameDialog(id, typed, "A name has 1 to 20 letters."), nil
	}
	renamed, err := a.wells.rename(id, name)
	return live.Update("map", live.Upsert("wells", layers.FeaturesOf(renamed))), err
}
