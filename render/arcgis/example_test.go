package arcgis_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// In a templ file, the children go between braces after the call.
func ExampleMap() {
	view := arcgis.Map(arcgis.MapProps{ID: "city", Basemap: "topo-vector", Zoom: new(11.0), PopupDisabled: true})
	ctx := templ.WithChildren(context.Background(), arcgis.Zoom(arcgis.ZoomProps{Slot: "top-left"}))
	if err := view.Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <arcgis-map id="city" basemap="topo-vector" popup-disabled zoom="11"><arcgis-zoom slot="top-left"></arcgis-zoom></arcgis-map>
}

func ExampleMap_error() {
	err := arcgis.Map(arcgis.MapProps{Center: []float64{34.05, -118.24}}).Render(context.Background(), os.Stdout)
	fmt.Println(err)
	// Output: <arcgis-map> Center: "34.05,-118.24" has a latitude of -118.24, beyond the pole; longitude comes first
}

func ExampleLayerList() {
	list := arcgis.LayerList(arcgis.LayerListProps{ReferenceElement: "city", SelectionMode: arcgis.LayerListSelectionModeMultiple})
	if err := list.Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <arcgis-layer-list reference-element="city" selection-mode="multiple"></arcgis-layer-list>
}
