// Dispatch serves a live map of incidents and vehicles, with no JavaScript of its own and no API key.
//
//	go run -C examples/dispatch .
//
// The town and all that happens in it are invented, from a fixed seed.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"github.com/arcgistempl/arcgis-templ/render"
)

//go:generate go run github.com/a-h/templ/cmd/templ@v0.3.1118 generate -path .

func main() {
	address := flag.String("addr", "localhost:8080", "the address to listen on")
	release := flag.String("release", "5.1", "the release of the ArcGIS Maps SDK")
	flag.Parse()

	log.SetFlags(0)
	if err := (render.SDK{Release: *release}).Validate(); err != nil {
		log.Fatal(err)
	}
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Listening on http://%s\n", listener.Addr())
	server := http.Server{Handler: routes(*release), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.Serve(listener))
}
