// Typed is a program that only renders. Tests build it to see what gets linked.
package main

import (
	"log"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
)

func main() {
	page := templ.Join(render.Head(), arcgis.Map(arcgis.MapProps{Basemap: "topo-vector"}), calcite.Button(calcite.ButtonProps{}))
	log.Fatal(http.ListenAndServe("localhost:8080", templ.Handler(page)))
}
