package live_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A click on a well fills the form field whose id is "well". [ParseFeature] reads it.
func ExampleHit() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Hit("wells", "well")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"event":"arcgisViewClick","field":"well","reads":"hit","layer":"wells"}]}'></arcgis-map>
}

// Each move of the map fills the form field whose id is "bbox". [ParseExtent] reads it.
func ExampleExtent() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Extent("bbox")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"field":"bbox","reads":"extent"}]}'></arcgis-map>
}

func ExampleSketch() {
	show(arcgis.Sketch(arcgis.SketchProps{Bind: []render.Binding{live.Sketch("shape")}}))
	// Output: <arcgis-sketch data-arcgis-templ='{"bind":[{"event":"arcgisCreate","field":"shape","reads":"sketch"}]}'></arcgis-sketch>
}

func ExampleParseFeature() {
	// In a handler, this is r.FormValue("well").
	posted := `{"type":"Feature","id":7,"geometry":{"type":"Point","coordinates":[17.15,60.68]},"properties":{"price":12.50}}`

	well, err := live.ParseFeature(posted)
	switch {
	case errors.Is(err, live.ErrEmpty):
		fmt.Println("The click missed.")
	case err != nil:
		fmt.Println("Bad request:", err)
	default:
		longitude, latitude, _ := well.Point()
		fmt.Println(well.ID, longitude, latitude, well.Properties["price"])
	}
	// Output: 7 17.15 60.68 12.50
}

func ExampleParseExtent() {
	extent, err := live.ParseExtent("17.1,60.65,17.25,60.7")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(extent.XMin, extent.YMin, extent.XMax, extent.YMax)

	_, err = live.ParseExtent("17.1,60.65,17.25,607")
	fmt.Println(err)
	// Output:
	// 17.1 60.65 17.25 60.7
	// live.ParseExtent: north: 607 is not between -90 and 90 degrees
}

func ExampleParseIDs() {
	ids, err := live.ParseIDs(`[7, "12B", 9007199254740993]`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%q\n", ids)
	// Output: ["7" "12B" "9007199254740993"]
}
