package recipes

import (
	"encoding/json"
	"errors"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

var zoneLayer = layers.GeoJSON{ID: "zones", Title: "Zones", URL: "/zones.geojson"}

func (a *app) saveZone(r *http.Request) (templ.Component, error) {
	// The field holds a bare geometry. Inside a feature, ParseFeature can check it.
	text, err := json.Marshal(live.Feature{Geometry: json.RawMessage(r.FormValue("shape"))})
	if err != nil {
		return nil, errors.New("the shape is not JSON")
	}
	drawn, err := live.ParseFeature(string(text))
	if err != nil {
		return nil, err
	}
	if drawn.Geometry == nil {
		return nil, errors.New("the shape is missing")
	}
	return live.Update("map", live.Upsert("zones", a.zones.add(drawn.Geometry))), nil
}
