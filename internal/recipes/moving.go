package recipes

import (
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

func streamTrucks(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for tick := time.Tick(time.Second); ; {
		update := live.Update("map", live.Upsert("trucks", trucksAt(time.Now())))
		html, err := templ.ToGoHTML(r.Context(), update)
		if err != nil {
			slog.Error("rendering the trucks", "error", err)
			return
		}
		fmt.Fprintf(w, "data: %s\n\n", html)
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-tick:
		case <-r.Context().Done():
			return
		}
	}
}

// trucksAt stands in for a fleet's trackers. Two trucks drive round the town.
func trucksAt(now time.Time) collection {
	sin, cos := math.Sincos(float64(now.UnixMilli()) / 10_000)
	return collection{
		{ID: "A", Geometry: point(17.15+0.02*cos, 60.68+0.01*sin)},
		{ID: "B", Geometry: point(17.15-0.02*cos, 60.68-0.01*sin)},
	}
}
