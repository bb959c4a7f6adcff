package main

import (
	"time"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

const landColor = "#151b23"

var looks = map[string]struct {
	icon  string
	color layers.Color
}{
	"Fire":    {calcite.IconExclamationMarkTriangle, "#ff7a59"},
	"Medical": {calcite.IconMedical, "#4fd6b0"},
	"Traffic": {calcite.IconCar, "#ffd166"},
}

// renderers holds the styles that the user can give the incidents.
var renderers = map[string]layers.Renderer{
	"kind": layers.UniqueValueRenderer{Field: "kind", Values: []layers.UniqueValue{
		{Value: "Fire", Symbol: dot(looks["Fire"].color, 12)},
		{Value: "Medical", Symbol: dot(looks["Medical"].color, 12)},
		{Value: "Traffic", Symbol: dot(looks["Traffic"].color, 12)},
	}},
	"wait": layers.ClassBreaksRenderer{Field: "minutes", Breaks: []layers.ClassBreak{
		{MaxValue: 20, Symbol: dot("#9db4d0", 9)},
		{MaxValue: 40, Symbol: dot("#f3a6c8", 13)},
		{MaxValue: 24 * 60, Symbol: dot("#ff4d8d", 17)},
	}},
}

func dot(color layers.Color, size float64) layers.Symbol {
	return layers.MarkerSymbol{Color: color, Size: &size, Outline: &layers.Outline{Color: landColor, Width: new(1.5)}}
}

var unlisted = map[string]any{"listMode": "hide"}

func townLayer(name string, symbol layers.Symbol) layers.Layer {
	return layers.GeoJSON{URL: "/town/" + name, Copyright: "Invented data", Renderer: layers.SimpleRenderer{Symbol: symbol}, Extra: unlisted}
}

// mapLayers returns the layers as a board has them, bottom first.
func (s *store) mapLayers(b board) ([]layers.Layer, error) {
	clause, args := b.where()
	where, err := live.Where(clause, args...)
	noOutline := &layers.Outline{Style: layers.LineNone}

	return []layers.Layer{
		townLayer("blocks", layers.FillSymbol{Color: "#212a35", Outline: noOutline}),
		townLayer("parks", layers.FillSymbol{Color: "#1f3b33", Outline: noOutline}),
		townLayer("water", layers.FillSymbol{Color: "#0f2c45", Outline: &layers.Outline{Color: "#1d4666", Width: new(1.0)}}),
		townLayer("avenues", layers.LineSymbol{Color: "#46546a", Width: new(1.75)}),
		layers.GeoJSON{
			ID: "zones", Title: "Zones", Visible: b.shows("zones"), Features: layers.FeaturesOf(s.allZones()), GeometryType: layers.GeometryPolygon,
			Renderer: layers.SimpleRenderer{Symbol: layers.FillSymbol{
				Color: "rgb(178 148 255 / 18%)", Outline: &layers.Outline{Color: "#b294ff", Width: new(1.5), Style: layers.LineDash},
			}},
		},
		layers.GeoJSON{
			ID: "incidents", Title: "Incidents", Visible: b.shows("incidents"), Features: layers.FeaturesOf(s.allIncidents()),
			DefinitionExpression: where,
			Renderer:             renderers[b.style],
			PopupTemplate:        &layers.PopupTemplate{Title: "{summary}"},
		},
		layers.GeoJSON{
			ID: "vehicles", Title: "Vehicles", Visible: b.shows("vehicles"), Features: layers.FeaturesOf(town.Vehicles(time.Now())),
			Renderer: layers.SimpleRenderer{
				Symbol:          layers.MarkerSymbol{Path: "M8 0 L15 18 L8 14 L1 18 Z", Color: "white", Size: new(13.0), Outline: noOutline},
				VisualVariables: []layers.VisualVariable{{Type: "rotation", Field: "heading"}},
			},
		},
		// The sketch draws here. A layer of its own making would show in the layer list.
		layers.Graphics{ID: "drafts", Extra: unlisted},
		layers.Graphics{ID: "ring", Extra: unlisted, Renderer: layers.SimpleRenderer{
			Symbol: layers.MarkerSymbol{Color: "transparent", Size: new(26.0), Outline: &layers.Outline{Color: "white", Width: new(2.0)}},
		}},
	}, err
}
