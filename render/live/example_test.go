package live_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// show prints what a handler would send, without the browser script.
func show(c templ.Component) {
	ctx := render.WithSDK(context.Background(), render.SDK{ExplicitScript: true})
	if err := c.Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
}

// An update is a component, which a handler renders like any other. What it
// writes is for the browser script alone; package livetest reads it for a test.
func ExampleUpdate() {
	update := live.Update("map", live.Show("wells", true), live.Fit("wells"))
	if err := update.Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"show","name":"wells","value":true},{"op":"fit","name":"wells","value":[]}]}'></template>
}

func ExampleUpdate_error() {
	err := live.Update("map", live.Set("basemp", "osm")).Render(context.Background(), os.Stdout)
	fmt.Println(err)
	// Output: live.Update("map"): Set("basemp"): no component has the property "basemp" in release 5.1; did you mean "basemap"?
}

func ExampleSet() {
	show(live.Update("map", live.Set("basemap", arcgis.BasemapSatellite)))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"set","name":"basemap","value":"satellite"}]}'></template>
}

func ExamplePut() {
	show(live.Update("map", live.Put(layers.GeoJSON{ID: "wells", URL: "/wells.geojson"})))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"put","name":"wells","value":{"id":"wells","type":"geojson","url":"/wells.geojson"}}]}'></template>
}

func ExampleFilter() {
	show(live.Update("map", live.Filter("wells", "depth IN (?)", []int{40, 60})))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"filter","name":"wells","value":"depth IN (40, 60)"}]}'></template>
}

func ExampleUpsert() {
	well := live.Feature{
		ID:         "7",
		Geometry:   json.RawMessage(`{"type":"Point","coordinates":[17.15,60.68]}`),
		Properties: map[string]any{"depth": 40},
	}
	show(live.Update("map", live.Upsert("wells", well)))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"upsert","name":"wells","value":{"data":[{"geometry":{"coordinates":[17.15,60.68],"type":"Point"},"id":"7","properties":{"depth":40},"type":"Feature"}]}}]}'></template>
}

func ExampleDelete() {
	show(live.Update("map", live.Delete("wells", "7", "12")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"delete","name":"wells","value":["7","12"]}]}'></template>
}

func ExampleSelect() {
	show(live.Update("map", live.Select("wells", "7")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"select","name":"wells","value":"7"}]}'></template>
}

func ExampleFit() {
	show(live.Update("map", live.Fit("wells", "7", "12")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"fit","name":"wells","value":["7","12"]}]}'></template>
}

func ExampleGoTo() {
	show(live.Update("map", live.GoTo(layers.LonLat(17.15, 60.68), 50_000)))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"goTo","value":{"geometry":{"latitude":60.68,"longitude":17.15,"type":"point"},"scale":50000}}]}'></template>
}

func ExampleSetLayer() {
	red := layers.SimpleRenderer{Symbol: layers.MarkerSymbol{Color: "red"}}
	show(live.Update("map", live.SetLayer("wells", "renderer", red)))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"setLayer","name":"wells","value":{"property":"renderer","value":{"symbol":{"color":"red","type":"simple-marker"},"type":"simple"}}}]}'></template>
}

func ExampleHighlight() {
	show(live.Update("map", live.Highlight("wells", "7", "12")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"highlight","name":"wells","value":["7","12"]}]}'></template>
}

// The map needs an arcgis-sketch with the binding Edited, which posts the result.
func ExampleEdit() {
	show(live.Update("map", live.Edit("wells", "7")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"edit","name":"wells","value":"7"}]}'></template>
}

// In a templ file, the children are the block that follows the call.
func ExamplePopup() {
	ctx := templ.WithChildren(context.Background(), templ.Raw(`<button hx-post="/wells/7/close">Close</button>`))
	if err := live.Popup("map", "wells", "7").Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <div hidden data-arcgis-templ-popup><button hx-post="/wells/7/close">Close</button><template data-arcgis-templ='{"target":"map","changes":[{"op":"popup","name":"wells","value":"7"}]}'></template></div>
}

// It belongs among the children of a map.
func ExampleLoading() {
	ctx := templ.WithChildren(context.Background(), templ.Raw(`<p>Loading the map</p>`))
	if err := live.Loading().Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <div data-arcgis-templ="{}" data-arcgis-templ-shown="loading"><p>Loading the map</p></div>
}

// It belongs among the children of a map.
func ExampleFallback() {
	ctx := templ.WithChildren(context.Background(), templ.Raw(`<a href="/wells">See the wells as a list</a>`))
	if err := live.Fallback().Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <div data-arcgis-templ="{}" data-arcgis-templ-shown="failed" hidden><a href="/wells">See the wells as a list</a></div>
}

func ExampleShow() {
	show(live.Update("map", live.Show("wells", false)))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"show","name":"wells","value":false}]}'></template>
}

func ExampleRemove() {
	show(live.Update("map", live.Remove("wells")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"remove","name":"wells","value":null}]}'></template>
}

func ExampleRefresh() {
	show(live.Update("map", live.Refresh("wells")))
	// Output: <template data-arcgis-templ='{"target":"map","changes":[{"op":"refresh","name":"wells","value":null}]}'></template>
}
