package main

import "github.com/arcgistempl/arcgis-templ/render/layers"

const landColor = "#151b23"

func townLayers() []layers.Layer {
	part := func(name string, symbol layers.Symbol) layers.Layer {
		return layers.GeoJSON{ID: name, URL: "/town/" + name, Copyright: "Invented data", Renderer: layers.SimpleRenderer{Symbol: symbol}}
	}
	area := func(color layers.Color) layers.Symbol {
		return layers.FillSymbol{Color: color, Outline: &layers.Outline{Style: layers.LineNone}}
	}
	return []layers.Layer{
		part("blocks", area("#212a35")),
		part("parks", area("#1f3b33")),
		part("water", layers.FillSymbol{Color: "#0f2c45", Outline: &layers.Outline{Color: "#1d4666", Width: new(1.0)}}),
		part("avenues", layers.LineSymbol{Color: "#46546a", Width: new(1.75)}),
	}
}

// There may be no zones yet, from which the SDK could learn the geometry type.
var zoneLayer = layers.GeoJSON{
	ID:           "zones",
	GeometryType: layers.GeometryPolygon,
	Renderer: layers.SimpleRenderer{Symbol: layers.FillSymbol{
		Color:   "rgb(178 148 255 / 18%)",
		Outline: &layers.Outline{Color: "#b294ff", Width: new(1.5), Style: layers.LineDash},
	}},
}

var incidentLayer = layers.GeoJSON{
	ID: "incidents",
	Renderer: layers.UniqueValueRenderer{Field: "kind", Values: kindSymbols(), VisualVariables: []layers.VisualVariable{{
		Type: "size", Field: "priority", Stops: []layers.Stop{{Value: 1, Size: new(16.0)}, {Value: 2, Size: new(10.0)}},
	}}},
	PopupTemplate: &layers.PopupTemplate{Title: "{summary}", Content: "{address}"},
}

func kindSymbols() (values []layers.UniqueValue) {
	for _, k := range kinds {
		symbol := layers.MarkerSymbol{Color: k.color, Outline: &layers.Outline{Color: landColor, Width: new(1.5)}}
		values = append(values, layers.UniqueValue{Value: k.name, Symbol: symbol})
	}
	return values
}

var vehicleLayer = layers.GeoJSON{
	ID: "vehicles",
	Renderer: layers.SimpleRenderer{
		Symbol: layers.MarkerSymbol{
			Path: "M8 0 L15 18 L8 14 L1 18 Z", Color: "white", Size: new(13.0),
			Outline: &layers.Outline{Color: landColor, Width: new(1.0)},
		},
		VisualVariables: []layers.VisualVariable{{Type: "rotation", Field: "heading"}},
	},
}
