package layers_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// choices lists what the package's interfaces may hold.
var choices = []any{
	layers.Feature{}, layers.GeoJSON{}, layers.CSV{}, layers.Graphics{}, layers.Tile{}, layers.VectorTile{}, layers.MapImage{},
	layers.Imagery{}, layers.WMS{}, layers.WMTS{}, layers.WebTile{}, layers.Scene{}, layers.Group{},
	layers.SimpleRenderer{}, layers.UniqueValueRenderer{}, layers.ClassBreaksRenderer{}, layers.HeatmapRenderer{}, layers.RESTRenderer{},
	layers.MarkerSymbol{}, layers.LineSymbol{}, layers.FillSymbol{}, layers.PictureSymbol{}, layers.TextSymbol{}, layers.RESTSymbol{},
	layers.Point{}, layers.Multipoint{}, layers.Polyline{}, layers.Polygon{}, layers.Extent{}, layers.RESTGeometry{},
}

// A filler sets the fields of a value at random, within the rules of the format.
type filler struct {
	*rand.Rand
	ids int
}

func randomDefinition(seed uint64) layers.Definition {
	f := filler{Rand: rand.New(rand.NewPCG(seed, 0))}
	var d layers.Definition
	f.fill(reflect.ValueOf(&d).Elem(), 0)
	return d
}

func (f *filler) text() string {
	pieces := []string{"a", " ", `"`, `\`, "</script>", "&amp;", "\x00", "\n", "\u2028", "é", "🗺", "{name}", "__proto__"}
	text := ""
	for range 1 + f.IntN(4) {
		text += pieces[f.IntN(len(pieces))]
	}
	return text
}

func (f *filler) fill(v reflect.Value, depth int) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(f.text())
	case reflect.Bool:
		v.SetBool(f.IntN(2) == 0)
	case reflect.Int:
		v.SetInt(f.Int64N(5) - 1)
	case reflect.Float64:
		v.SetFloat(float64(f.IntN(3)-1) * f.Float64() * math.Pow10(f.IntN(60)-30))
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		f.fill(v.Elem(), depth)
	case reflect.Map:
		v.Set(reflect.ValueOf(map[string]any{"untyped": []any{f.text(), nil, true, json.Number("1.50")}}))
	case reflect.Slice:
		n := f.IntN(max(1, 4-depth/2))
		v.Set(reflect.MakeSlice(v.Type(), n, n))
		for i := range n {
			f.fill(v.Index(i), depth+1)
		}
	case reflect.Interface:
		choice := reflect.TypeFor[string]()
		for !choice.Implements(v.Type()) {
			choice = reflect.TypeOf(choices[f.IntN(len(choices))])
		}
		value := reflect.New(choice).Elem()
		f.fill(value, depth)
		v.Set(value)
	case reflect.Struct:
		for i := range v.NumField() {
			f.fillField(v, v.Type().Field(i).Name, depth)
		}
	}
}

func (f *filler) fillField(owner reflect.Value, name string, depth int) {
	v := owner.FieldByName(name)
	switch full := owner.Type().Name() + "." + name; {
	case name == "ID" && v.Kind() == reflect.String:
		f.ids++
		v.SetString(fmt.Sprint("id", f.ids))
	case name == "Opacity", name == "Latitude":
		v.Set(reflect.ValueOf(new(f.Float64())))
	case name == "JSON":
		v.SetBytes([]byte(`{"type":"esriSMS","size":8}`))
	case name == "Style":
		v.SetString(map[string]string{"MarkerStyle": "x", "LineStyle": "dot", "FillStyle": "none"}[v.Type().Name()])
	case name == "GeometryType":
		v.SetString("point")
	case name == "VisibilityMode":
		v.SetString("inherited")
	case full == "VisualVariable.Type":
		v.SetString("size")
	case name == "Features", name == "Tiles", name == "SourceLayer", name == "IDField", name == "MaxZoom", full == "VectorTile.Renderer":
		// Other tests have these. Features load as Data, and the rest exclude a URL.
	case name == "Data":
		if f.IntN(2) == 0 {
			owner.FieldByName("URL").SetZero()
			v.SetBytes([]byte(`{"type":"FeatureCollection","features":[]}`))
		}
	case name == "Elements" && !owner.FieldByName("Content").IsZero():
	case name == "URL", name == "URLTemplate", name == "Field", name == "Longitude", full == "Definition.Layers", f.IntN(3) > 0:
		f.fill(v, depth)
	}
}

func TestAnyDefinitionSurvivesSaving(t *testing.T) {
	for seed := range uint64(400) {
		want := randomDefinition(seed)
		saved := save(t, want)
		if got := load(t, saved); !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: loading %s\ngot  %+v\nwant %+v", seed, saved, got, want)
		}
	}
}

func TestAnyPartSurvivesSavingAlone(t *testing.T) {
	for seed := range uint64(200) {
		visitStructs(reflect.ValueOf(randomDefinition(seed)), func(want reflect.Value) {
			saved, got := save(t, want.Interface()), reflect.New(want.Type())
			if err := json.Unmarshal(saved, got.Interface()); err != nil || !reflect.DeepEqual(got.Elem().Interface(), want.Interface()) {
				t.Fatalf("seed %d: loading %s as a %s gave %+v, %v", seed, saved, want.Type(), got, err)
			}
		})
	}
}
