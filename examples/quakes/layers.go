package main

import "github.com/arcgistempl/arcgis-templ/render/layers"

var terrainLayer = layers.GeoJSON{
	Title:     "Islands",
	URL:       "/terrain.geojson",
	Copyright: "Invented data",
	Renderer: layers.SimpleRenderer{
		Symbol: layers.FillSymbol{Outline: &layers.Outline{Width: new(0.0)}},
		VisualVariables: []layers.VisualVariable{{Type: "color", Field: "height", Stops: []layers.Stop{
			{Value: -1500, Color: "#112b3f"},
			{Value: -500, Color: "#1b4a60"},
			{Value: 0, Color: "#55705f"},
			{Value: 1000, Color: "#93a183"},
		}}},
	},
	Extra: map[string]any{"legendEnabled": false, "orderBy": []map[string]string{{"field": "height", "order": "descending"}}},
}

var quakeLayer = layers.GeoJSON{
	ID:    "quakes",
	Title: "Earthquakes",
	URL:   "/quakes.geojson",
	Renderer: layers.ClassBreaksRenderer{
		Field: "depth",
		Breaks: []layers.ClassBreak{
			{MaxValue: 70, Label: "To 70 km", Symbol: dot("rgba(255, 209, 102, 0.85)")},
			{MaxValue: 300, Label: "70 to 300 km", Symbol: dot("rgba(255, 127, 80, 0.85)")},
			{MaxValue: 700, Label: "Deeper", Symbol: dot("rgba(214, 93, 177, 0.85)")},
		},
		VisualVariables: []layers.VisualVariable{{
			Type: "size", Field: "magnitude",
			Stops: []layers.Stop{{Value: 4, Size: new(4.0)}, {Value: 6, Size: new(14.0)}, {Value: 7.5, Size: new(30.0)}},
			Extra: legendTitle("Magnitude"),
		}},
		Extra: legendTitle("Depth"),
	},
}

func dot(color layers.Color) layers.Symbol {
	return layers.MarkerSymbol{Color: color, Outline: &layers.Outline{Color: "#0c2030", Width: new(0.5)}}
}

func legendTitle(title string) map[string]any {
	return map[string]any{"legendOptions": map[string]string{"title": title}}
}
