package render_test

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func TestPayloads(t *testing.T) {
	roads := []layers.Layer{layers.Feature{URL: "/roads"}}
	zoom := []render.Binding{{Property: "zoom", Field: "z"}}
	for want, same := range map[string][]templ.Component{
		`{"props":{"constraints":{"minZoom":4}}}`: {
			arcgis.Map(arcgis.MapProps{Props: props{"constraints": props{"minZoom": 4}}}),
			render.Element("arcgis-map", props{"constraints": map[string]int{"minZoom": 4}}),
		},
		`{"props":{"closable":false}}`: {
			arcgis.ViewPopover(arcgis.ViewPopoverProps{Closable: new(false)}),
			arcgis.ViewPopover(arcgis.ViewPopoverProps{Attrs: templ.Attributes{"closable": false}}),
			render.Element("arcgis-view-popover", props{"closable": false}),
		},
		`{"props":{"basemap":{"title":"Own"}}}`: {render.Element("arcgis-map", props{"basemap": props{"title": "Own"}})},
		`{"props":{"value":["a","b"]}}`:         {calcite.Combobox(calcite.ComboboxProps{Props: props{"value": []string{"a", "b"}}})},
		`{"props":{"required":true}}`:           {calcite.Rating(calcite.RatingProps{Props: props{"required": true}})},
		`{"props":{"popup":null}}`:              {render.Element("arcgis-map", props{"popup": nil})},
		`{"layers":[{"type":"feature","url":"/roads"}]}`: {
			arcgis.Map(arcgis.MapProps{Layers: roads}),
			arcgis.Scene(arcgis.SceneProps{Layers: roads}),
			on("4.30", render.Element("arcgis-map", props{"layers": roads})),
		},
		`{"bind":[{"property":"zoom","field":"z"}]}`: {
			arcgis.Map(arcgis.MapProps{Bind: zoom}),
			render.Element("arcgis-map", props{"bind": zoom}),
		},
		`{"bind":[{"event":"arcgisViewClick","detail":"x","field":"x"}]}`: {
			arcgis.Map(arcgis.MapProps{Bind: []render.Binding{{Event: arcgis.EventViewClick, Detail: "x", Field: "x"}}}),
		},
	} {
		for _, c := range same {
			nodes := parse(t, mustRender(t, c))
			if len(nodes) != 2 || nodes[0].FirstChild.Data != script.Text() {
				t.Fatalf("%s: want the script and one element, got %d elements", want, len(nodes))
			}
			if got := attributes(nodes[1]); len(got) != 1 || got[script.Attribute] != want {
				t.Errorf("got %v, want %s", got, want)
			}
		}
	}
}

func TestBadLayersAndBindings(t *testing.T) {
	refused(t, arcgis.Map(arcgis.MapProps{Layers: []layers.Layer{layers.Graphics{}, nil}}), "<arcgis-map> layers[1]")
	for want, binding := range map[string]render.Binding{
		`did you mean "arcgisViewClick"?`: {Event: "arcgisviewclick", Field: "f"},
		`no event "calciteInputChange"`:   {Event: calcite.EventInputChange, Field: "f"},
		`did you mean "center"?`:          {Property: "centre.x", Field: "f"},
		"names no form field":             {Property: "zoom"},
	} {
		refused(t, arcgis.Map(arcgis.MapProps{Bind: []render.Binding{binding}}), "<arcgis-map>", "ind[0]", want)
	}
}
