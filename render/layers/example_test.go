package layers_test

import (
	"encoding/json"
	"fmt"
	"log"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func Example() {
	trees := layers.GeoJSON{
		Title: "Trees",
		URL:   "/trees.geojson",
		Renderer: layers.UniqueValueRenderer{Field: "kind", Values: []layers.UniqueValue{
			{Value: "oak", Symbol: layers.MarkerSymbol{Color: "green", Size: new(8.0)}},
		}},
		PopupTemplate: &layers.PopupTemplate{Title: "{kind}"},
		Extra:         map[string]any{"blendMode": "multiply"},
	}
	data, err := json.Marshal(trees)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
	// Output:
	// {"blendMode":"multiply","popupTemplate":{"title":"{kind}"},"renderer":{"field":"kind","type":"unique-value","uniqueValueInfos":[{"symbol":{"color":"green","size":8,"type":"simple-marker"},"value":"oak"}]},"title":"Trees","type":"geojson","url":"/trees.geojson"}
}

func ExampleDefinition() {
	saved := `{"version": 1, "layers": [{"type": "csv", "url": "/stops.csv", "refreshInterval": 5}]}`
	var d layers.Definition
	if err := json.Unmarshal([]byte(saved), &d); err != nil {
		log.Fatal(err)
	}
	d.Layers = append(d.Layers, layers.Graphics{Title: "Notes"})
	data, err := json.Marshal(d)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
	// Output:
	// {"layers":[{"refreshInterval":5,"type":"csv","url":"/stops.csv"},{"title":"Notes","type":"graphics"}],"version":1}
}

func ExampleDefinition_fault() {
	saved := `{"version": 1, "layers": [{"type": "group", "layers": [{"type": "csv"}]}]}`
	fmt.Println(json.Unmarshal([]byte(saved), new(layers.Definition)))
	// Output:
	// layers[0].layers[0]: a csv layer needs url or portalItem
}

func ExampleRESTSymbol() {
	pin := layers.Graphic{
		Geometry: layers.LonLat(8.54, 47.37),
		Symbol:   layers.RESTSymbol{JSON: []byte(`{"type": "esriSMS", "color": [255, 0, 0, 128]}`)},
	}
	data, err := json.Marshal(pin)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
	// Output:
	// {"geometry":{"latitude":47.37,"longitude":8.54,"type":"point"},"symbol":{"json":{"type":"esriSMS","color":[255,0,0,128]},"type":"rest-symbol"}}
}

func ExampleFieldTable() {
	wells := layers.GeoJSON{
		URL:      "/wells.geojson",
		Cluster:  &layers.Cluster{Radius: 60},
		TimeInfo: &layers.TimeInfo{StartField: "drilled"},
		PopupTemplate: &layers.PopupTemplate{
			Title:    "{name}",
			Elements: []layers.PopupElement{layers.FieldTable(layers.FieldInfo{FieldName: "depth", Label: "Depth"})},
			Actions:  []layers.PopupAction{{ID: "close-well", Title: "Close the well", Icon: "lock"}},
		},
	}
	data, err := json.Marshal(wells.PopupTemplate.Elements)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
	// Output:
	// [{"fieldInfos":[{"fieldName":"depth","label":"Depth"}],"type":"fields"}]
}

// A popup shows a feature's values as text, except those that Markup names.
func ExamplePopupTemplate_markup() {
	popup := layers.PopupTemplate{Title: "{name}", Content: "{description}", Markup: []string{"description"}}
	saved, _ := json.Marshal(popup)
	fmt.Println(string(saved))
	// Output: {"content":"{description}","markupFields":["description"],"title":"{name}","typed":["markupFields"]}
}

func ExampleFeaturesOf() {
	type Hydrant struct {
		ID        int64     `json:"id" geo:"id"`
		Lon       float64   `geo:"lon"`
		Lat       float64   `geo:"lat"`
		Status    string    `json:"status"`
		Flow      *float64  `json:"flow"`
		Installed time.Time `json:"installed" geo:"day"`
	}
	rows := []Hydrant{{7, 17.15, 60.68, "open", nil, time.Date(1998, 3, 1, 0, 0, 0, 0, time.UTC)}}
	hydrants := layers.GeoJSON{ID: "hydrants", Features: layers.FeaturesOf(rows)}
	data, err := json.Marshal(hydrants.Features)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))
	// Output:
	// {"type":"FeatureCollection","features":[{"type":"Feature","id":7,"geometry":{"type":"Point","coordinates":[17.15,60.68]},"properties":{"id":7,"status":"open","flow":null,"installed":"1998-03-01"}}]}
}
