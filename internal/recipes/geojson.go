package recipes

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func point(longitude, latitude float64) json.RawMessage {
	return fmt.Appendf(nil, `{"type": "Point", "coordinates": [%g, %g]}`, longitude, latitude)
}

// A collection is written as a GeoJSON FeatureCollection.
type collection []live.Feature

func (c collection) MarshalJSON() ([]byte, error) {
	features := append([]live.Feature{}, c...) // Never null.
	return json.Marshal(map[string]any{"type": "FeatureCollection", "features": features})
}

func serveFeatures(features func() collection) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/geo+json")
		_ = json.NewEncoder(w).Encode(features()) // The browser may have left.
	}
}
