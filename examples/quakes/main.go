// Quakes serves a map of earthquakes, with no JavaScript of its own and no API key.
//
//	go run ./examples/quakes
//
// The islands and their earthquakes are invented: world.go makes them from a fixed seed.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math"
	"net"
	"net/http"
	"os"
	"strconv"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

//go:generate go run github.com/a-h/templ/cmd/templ@v0.3.1118 generate -path .

func main() {
	address := flag.String("addr", "localhost:8080", "the address to listen on")
	release := flag.String("release", "5.1", "the release of the ArcGIS Maps SDK")
	printPage := flag.Bool("print", false, "write the page to standard output and exit")
	flag.Parse()

	log.SetFlags(0)
	sdk := render.SDK{Release: *release, Theme: render.Dark}
	if err := sdk.Validate(); err != nil {
		log.Fatal(err)
	}
	if *printPage {
		if err := page().Render(render.WithSDK(context.Background(), sdk), os.Stdout); err != nil {
			log.Fatal(err)
		}
		return
	}
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Listening on http://%s\n", listener.Addr())
	server := http.Server{Handler: sdk.Middleware(routes()), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.Serve(listener))
}

func routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", templ.Handler(page()))
	mux.Handle("GET /quakes.geojson", geoJSON(quakes))
	mux.Handle("GET /terrain.geojson", geoJSON(terrain()))
	mux.HandleFunc("POST /nearest", serveNearest)
	return mux
}

func serveNearest(w http.ResponseWriter, r *http.Request) {
	lon, lonErr := strconv.ParseFloat(r.FormValue("lon"), 64)
	lat, latErr := strconv.ParseFloat(r.FormValue("lat"), 64)
	if lonErr != nil || latErr != nil || !(math.Abs(lon) <= 180 && math.Abs(lat) <= 90) {
		http.Error(w, "lon and lat must be a longitude and a latitude, in degrees", http.StatusBadRequest)
		return
	}
	templ.Handler(detail(nearestQuake(place{lon, lat}))).ServeHTTP(w, r)
}

func geoJSON[Row any](rows []Row) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/geo+json")
		if err := json.NewEncoder(w).Encode(layers.FeaturesOf(rows)); err != nil {
			log.Print(err)
		}
	}
}
