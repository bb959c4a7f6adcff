package recipes

import (
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

type truck struct {
	Name string  `json:"name" geo:"id"`
	Lon  float64 `geo:"lon"`
	Lat  float64 `geo:"lat"`
}

var truckLayer = layers.GeoJSON{ID: "trucks", Features: layers.FeaturesOf([]truck{}), Renderer: allBlue}

func streamTrucks(w http.ResponseWriter, r *http.Request) {
	for sendEvent(w, r, live.Upsert("trucks", layers.FeaturesOf(trucksAt(time.Now())))) {
		time.Sleep(time.Second)
	}
}

// sendEvent reports whether the browser is still listening.
func sendEvent(w http.ResponseWriter, r *http.Request, change live.Change) bool {
	html, err := templ.ToGoHTML(r.Context(), live.Update("map", change))
	if err != nil {
		slog.Error("rendering an event", "error", err)
		return false
	}
	w.Header().Set("Content-Type", "text/event-stream")
	fmt.Fprintf(w, "data: %s\n\n", html)
	return http.NewResponseController(w).Flush() == nil && r.Context().Err() == nil
}

// trucksAt stands in for a fleet's trackers. Two trucks drive round the town.
func trucksAt(now time.Time) []truck {
	sin, cos := math.Sincos(float64(now.UnixMilli()) / 10_000)
	return []truck{{"A", 17.15 + 0.02*cos, 60.68 + 0.01*sin}, {"B", 17.15 - 0.02*cos, 60.68 - 0.01*sin}}
}

func (a *app) streamWells(w http.ResponseWriter, r *http.Request) {
	// Watching comes first, so that no change falls between the refresh and the stream.
	changes := a.wells.watch(r.Context())
	if !sendEvent(w, r, live.Refresh("wells")) {
		return
	}
	for changed := range changes {
		if !sendEvent(w, r, live.Upsert("wells", layers.FeaturesOf(changed))) {
			return
		}
	}
}
