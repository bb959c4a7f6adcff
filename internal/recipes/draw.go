package recipes

import (
	"encoding/json"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

type zone struct {
	ID    int             `json:"id" geo:"id"`
	Shape json.RawMessage `geo:"geometry"`
}

var zoneLayer = layers.GeoJSON{ID: "zones", Title: "Zones", URL: "/zones.geojson"}

func (a *app) saveZone(r *http.Request) (templ.Component, error) {
	shape, err := live.ParseGeometry(r.FormValue("shape"))
	if err != nil {
		return nil, err
	}
	return live.Update("map", live.Upsert("zones", layers.FeaturesOf(a.zones.add(shape)))), nil
}
