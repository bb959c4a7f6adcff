package main

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"net/http"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

//go:embed style.css
var styles []byte

func routes(release string) http.Handler {
	zones := new(zoneStore)
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", handler(func(w http.ResponseWriter, r *http.Request) error { return servePage(w, r, zones) }))
	mux.Handle("GET /incidents", handler(serveList))
	mux.Handle("GET /incidents/{id}", handler(serveRow))
	mux.Handle("POST /hit", handler(serveHit))
	mux.Handle("POST /zones", handler(zones.serveSave))
	mux.Handle("DELETE /zones/{id}", handler(zones.serveDelete))
	mux.HandleFunc("GET /vehicles", serveVehicles)
	mux.HandleFunc("GET /style.css", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/css")
		_, _ = w.Write(styles) // The browser may have left.
	})
	for name, features := range townFeatures() {
		mux.HandleFunc("GET /town/"+name, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", "application/geo+json")
			if err := json.NewEncoder(w).Encode(features); err != nil {
				log.Print(err)
			}
		})
	}
	// The page has the browser script, so no fragment need carry it.
	sdk := render.SDK{Release: release, Theme: render.Dark, ExplicitScript: true}
	return http.NewCrossOriginProtection().Handler(http.MaxBytesHandler(sdk.Middleware(mux), 256<<10))
}

func servePage(w http.ResponseWriter, r *http.Request, store *zoneStore) error {
	zones := store.all()
	list := townLayers()
	for _, layer := range []struct {
		layers.GeoJSON
		features json.Marshaler
	}{
		{zoneLayer, zoneFeatures(zones...)},
		{incidentLayer, incidentFeatures()},
		{vehicleLayer, vehicleFeatures(time.Now())},
	} {
		var err error
		if layer.Data, err = layer.features.MarshalJSON(); err != nil {
			return err
		}
		list = append(list, layer.GeoJSON)
	}
	templ.Handler(page(list, zones)).ServeHTTP(w, r)
	return nil
}

// A refusal is an error that the user can be told.
type refusal struct {
	status int
	reason string
}

func (e refusal) Error() string { return e.reason }

func refuse(status int, format string, args ...any) error {
	return refusal{status, fmt.Sprintf(format, args...)}
}

// A handler's error becomes an alert, and leaves the request's own target as it was.
type handler func(http.ResponseWriter, *http.Request) error

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	err := r.ParseForm()
	if err != nil {
		err = refuse(http.StatusBadRequest, "The form cannot be read: %v.", err)
	} else if err = h(w, r); err == nil {
		return
	}
	told, ok := errors.AsType[refusal](err)
	if !ok {
		log.Print(err)
		told = refusal{http.StatusInternalServerError, "The server failed."}
	}
	w.Header().Set("HX-Retarget", "#alerts")
	w.Header().Set("HX-Reswap", "innerHTML")
	templ.Handler(alert(told.reason), templ.WithStatus(told.status)).ServeHTTP(w, r)
}
