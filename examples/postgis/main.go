// Postgis serves one table of PostGIS as a map in two ways: as rows, and as vector tiles.
// docs/database.md explains it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"github.com/a-h/templ"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/arcgistempl/arcgis-templ/render"
)

//go:generate go run github.com/a-h/templ/cmd/templ@v0.3.1118 generate -path .

func main() {
	address := flag.String("addr", "localhost:8080", "the address to listen on")
	release := flag.String("release", "5.1", "the release of the ArcGIS Maps SDK")
	database := flag.String("database", "", "the URL of a database that has schema.sql")
	flag.Parse()

	log.SetFlags(0)
	pool, err := pgxpool.New(context.Background(), *database)
	if err != nil {
		log.Fatal(err)
	}
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Listening on http://%s\n", listener.Addr())
	server := http.Server{Handler: routes(pool, *release), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.Serve(listener))
}

type app struct{ db *pgxpool.Pool }

func routes(db *pgxpool.Pool, release string) http.Handler {
	a, mux := app{db}, http.NewServeMux()
	mux.Handle("GET /{$}", handler(a.showRows))
	mux.Handle("GET /assets.geojson", handler(a.serveRows))
	mux.Handle("GET /tiled", templ.Handler(tiledPage()))
	mux.Handle("GET /tiles/{z}/{x}/{y}", handler(a.serveTile))
	mux.Handle("GET /filter", handler(filter))
	mux.Handle("POST /popup", handler(a.openPopup))
	return render.SDK{Release: release, ExplicitScript: true}.Middleware(mux)
}

var errBadRequest = errors.New("the request cannot be read")

// A handler's error is logged, since one from the database is not for visitors to read.
type handler func(http.ResponseWriter, *http.Request) error

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch err := h(w, r); {
	case err == nil, r.Context().Err() != nil:
	case errors.Is(err, errBadRequest):
		http.Error(w, errBadRequest.Error(), http.StatusBadRequest)
	default:
		log.Print(err)
		http.Error(w, "the server failed", http.StatusInternalServerError)
	}
}
