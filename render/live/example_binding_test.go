package live_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A click on a well fills the form field whose id is "well". ParseFeature reads it.
func ExampleHit() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Hit("wells", "well")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"event":"arcgisViewClick","field":"well","reads":"hit","layer":"wells"}]}'></arcgis-map>
}

// Each move of the map fills the form field whose id is "bbox". ParseExtent reads it.
func ExampleExtent() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Extent("bbox")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"field":"bbox","reads":"extent"}]}'></arcgis-map>
}

func ExampleSketch() {
	show(arcgis.Sketch(arcgis.SketchProps{Bind: []render.Binding{live.Sketch("shape")}}))
	// Output: <arcgis-sketch data-arcgis-templ='{"bind":[{"event":"arcgisCreate","field":"shape","reads":"sketch"}]}'></arcgis-sketch>
}

// The end of an edit fills the form field whose id is "moved". ParseFeature reads it.
func ExampleEdited() {
	show(arcgis.Sketch(arcgis.SketchProps{Bind: []render.Binding{live.Edited("moved")}}))
	// Output: <arcgis-sketch data-arcgis-templ='{"bind":[{"event":"arcgisUpdate","field":"moved","reads":"edited"}]}'></arcgis-sketch>
}

// The form field whose id is "pointed" holds the id of the well under the pointer.
func ExampleHover() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Hover("wells", "pointed")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"field":"pointed","reads":"hover","layer":"wells"}]}'></arcgis-map>
}

// The form field whose id is "chosen" holds the ids of the highlighted wells. ParseIDs reads it.
func ExampleSelection() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Selection("wells", "chosen")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"field":"chosen","reads":"selection","layer":"wells"}]}'></arcgis-map>
}

// The form field whose id is "shown" holds the ids of the visible layers. ParseIDs reads it.
func ExampleVisible() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Visible("shown")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"field":"shown","reads":"visible"}]}'></arcgis-map>
}

// Each failure of the map fills the form field whose id is "failure".
func ExampleErrors() {
	show(arcgis.Map(arcgis.MapProps{Bind: []render.Binding{live.Errors("failure")}}))
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"field":"failure","reads":"errors"}]}'></arcgis-map>
}

// It can go on any element around the controls. On a form in a templ file, write
// <form { live.NativeChange()... }>.
func ExampleNativeChange() {
	show(calcite.Panel(calcite.PanelProps{Attrs: live.NativeChange()}))
	// Output: <calcite-panel data-arcgis-templ-change></calcite-panel>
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

func ExampleFeature_Point() {
	well, err := live.ParseFeature(`{"type":"Feature","id":7,"geometry":{"type":"Point","coordinates":[17.15,60.68]}}`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(well.Point())
	// Output: 17.15 60.68 true
}
