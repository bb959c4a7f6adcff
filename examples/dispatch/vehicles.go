package main

import (
	"fmt"
	"log"
	"net/http"
	"strings"
	"time"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// serveVehicles sends an update each second, as a server-sent event that htmx puts in the page.
func serveVehicles(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	w.Header().Set("Cache-Control", "no-store")
	for tick := time.Tick(time.Second); ; {
		var html strings.Builder
		if err := live.Update("map", live.Upsert("vehicles", layers.FeaturesOf(town.Vehicles(time.Now())))).Render(r.Context(), &html); err != nil {
			log.Print(err)
			return
		}
		// An update is one line, as an event's data must be.
		_, err := fmt.Fprintf(w, "data: %s\n\n", &html)
		if err != nil || http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-tick:
		case <-r.Context().Done():
			return
		}
	}
}
