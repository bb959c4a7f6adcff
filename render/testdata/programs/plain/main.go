// Plain writes a map with templ alone. It is the baseline for the size of typed.
package main

import (
	"log"
	"net/http"

	"github.com/a-h/templ"
)

func main() {
	page := templ.Raw(`<arcgis-map basemap="topo-vector"></arcgis-map><calcite-button></calcite-button>`)
	log.Fatal(http.ListenAndServe("localhost:8080", templ.Handler(page)))
}
