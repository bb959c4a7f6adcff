package layers_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

const clusteredWells = `"type":"geojson","url":"/a","geometryType":"point",
	"featureReduction":{"type":"cluster","clusterRadius":40},"timeInfo":{"startField":"on"}`

func typedWells() layers.GeoJSON {
	return layers.GeoJSON{
		URL: "/a", GeometryType: layers.GeometryPoint, Cluster: &layers.Cluster{Radius: 40}, TimeInfo: &layers.TimeInfo{StartField: "on"},
		PopupTemplate: &layers.PopupTemplate{Actions: []layers.PopupAction{{ID: "shut"}}},
	}
}

func untypedWells() layers.GeoJSON {
	return layers.GeoJSON{
		URL: "/a", PopupTemplate: &layers.PopupTemplate{Extra: props{"actions": []any{props{"id": "shut"}}}},
		Extra: props{
			"geometryType": "point", "timeInfo": props{"startField": "on"},
			"featureReduction": props{"type": "cluster", "clusterRadius": json.Number("40")},
		},
	}
}

func TestAFieldAndExtraSendTheSame(t *testing.T) {
	for _, wells := range []layers.Layer{typedWells(), untypedWells()} {
		checkSent(t, wells, `{`+clusteredWells+`,"popupTemplate":{"actions":[{"id":"shut"}]}}`)
	}
}

func TestAValueIsLoadedWhereItWasPut(t *testing.T) {
	want := layers.Definition{Layers: []layers.Layer{typedWells(), untypedWells()}}
	if got := load(t, save(t, want)); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestAStrayTypedKeyIsKept(t *testing.T) {
	for _, mark := range []string{`true`, `[]`, `["title"]`, `["timeInfo","timeInfo"]`, `["timeInfo","unknown"]`} {
		saved := []byte(`{"version":1,"layers":[{` + clusteredWells + `,"typed":` + mark + `}]}`)
		checkSameJSON(t, save(t, load(t, saved)), saved)
	}
}

func TestAnUnknownGeometryTypeIsRefused(t *testing.T) {
	_, err := json.Marshal(layers.Definition{Layers: []layers.Layer{layers.GeoJSON{GeometryType: "LineString"}}})
	checkError(t, err, `layers[0].geometryType: `)
	checkError(t, err, `"LineString" is not one of point, multipoint, polyline, polygon`)
}

func TestMarkupAndAGraphicsRendererAreSentAndSaved(t *testing.T) {
	typed := layers.Graphics{
		Renderer: layers.UniqueValueRenderer{Field: "open", Values: []layers.UniqueValue{{Value: false}}},
		Graphics: []layers.Graphic{{PopupTemplate: &layers.PopupTemplate{Markup: []string{"note"}}}},
	}
	untyped := layers.Graphics{
		Extra:    props{"renderer": props{"type": "unique-value", "field": "open", "uniqueValueInfos": []any{props{"value": false}}}},
		Graphics: []layers.Graphic{{PopupTemplate: &layers.PopupTemplate{Extra: props{"markupFields": []any{"note"}}}}},
	}
	want := layers.Definition{Layers: []layers.Layer{typed, untyped}}
	for _, layer := range want.Layers {
		checkSent(t, layer, `{"type":"graphics","graphics":[{"popupTemplate":{"markupFields":["note"]}}],
			"renderer":{"type":"unique-value","field":"open","uniqueValueInfos":[{"value":false}]}}`)
	}
	if got := load(t, save(t, want)); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}
