package layers_test

import (
	"bytes"
	"encoding/json"
	"math/big"
	"os"
	"reflect"
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// savedV1 stands for the documents that users have stored. Never edit it.
func savedV1(tb testing.TB) []byte {
	tb.Helper()
	data, err := os.ReadFile("../../testdata/released/36a6b5c/definition.json")
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func load(t *testing.T, data []byte) layers.Definition {
	t.Helper()
	var d layers.Definition
	if err := json.Unmarshal(data, &d); err != nil {
		t.Fatalf("loading %s: %v", data, err)
	}
	return d
}

func save(t *testing.T, v any) []byte {
	t.Helper()
	data, err := json.Marshal(v)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// checkSameJSON compares numbers exactly, by value: 1.0 is 1, and no digit may be lost.
func checkSameJSON(t *testing.T, got, want []byte) {
	t.Helper()
	type exact string
	var normalize func(any) any
	normalize = func(v any) any {
		switch v := v.(type) {
		case json.Number:
			if f, _, err := big.ParseFloat(string(v), 10, 512, big.ToNearestEven); err == nil {
				return exact(f.Add(f, new(big.Float)).Text('p', 0))
			}
		case []any:
			for i := range v {
				v[i] = normalize(v[i])
			}
		case map[string]any:
			for key := range v {
				v[key] = normalize(v[key])
			}
		}
		return v
	}
	var trees [2]any
	for i, data := range [][]byte{got, want} {
		d := json.NewDecoder(bytes.NewReader(data))
		d.UseNumber()
		if err := d.Decode(&trees[i]); err != nil {
			t.Fatal(err)
		}
	}
	if !reflect.DeepEqual(normalize(trees[0]), normalize(trees[1])) {
		t.Fatalf("got  %s\nwant %s", got, want)
	}
}

func TestVersion1OpensWhole(t *testing.T) {
	d := load(t, savedV1(t))
	checkSameJSON(t, save(t, d), savedV1(t))

	// A reader that put everything in Extra would also lose nothing.
	var extra []string
	visitStructs(reflect.ValueOf(d), func(v reflect.Value) {
		for key := range v.FieldByName("Extra").Interface().(map[string]any) {
			extra = append(extra, v.Type().Name()+"."+key)
		}
	})
	slices.Sort(extra)
	want := []string{
		"Definition.name", "Definition.owner", "FillSymbol.color", "Graphic.symbol", "Imagery.renderer",
		"PictureSymbol.height", "Tile.blendMode", "WMS.customParameters",
	}
	if !slices.Equal(extra, want) {
		t.Errorf("kept in Extra: %v, want %v", extra, want)
	}
}

func TestVersion1HoldsEveryType(t *testing.T) {
	seen := map[reflect.Type]bool{}
	visitStructs(reflect.ValueOf(load(t, savedV1(t))), func(v reflect.Value) { seen[v.Type()] = true })
	for _, choice := range choices {
		if !seen[reflect.TypeOf(choice)] {
			t.Errorf("no %T was loaded", choice)
		}
	}
}

func visitStructs(v reflect.Value, visit func(reflect.Value)) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		visitStructs(v.Elem(), visit)
	case reflect.Slice:
		for i := range v.Len() {
			visitStructs(v.Index(i), visit)
		}
	case reflect.Struct:
		visit(v)
		for _, field := range v.Fields() {
			visitStructs(field, visit)
		}
	}
}

func TestLoadedValuesCanBeEdited(t *testing.T) {
	d := load(t, []byte(`{"version":1,"layers":[{"type":"csv","url":"/a.csv","title":"","minScale":0,"renderer":null}]}`))
	layer := d.Layers[0].(layers.CSV)
	layer.Title, layer.MinScale, layer.Renderer = "A", 5, layers.SimpleRenderer{}
	checkSameJSON(t, save(t, layer), []byte(`{"type":"csv","url":"/a.csv","title":"A","minScale":5,"renderer":{"type":"simple"}}`))
}

func TestFailedLoadLeavesTargetAlone(t *testing.T) {
	d := layers.Definition{Layers: []layers.Layer{layers.Graphics{ID: "kept"}}}
	err := json.Unmarshal([]byte(`{"version":1,"layers":[{"type":"graphics"},{"type":"csv"}]}`), &d)
	if want := []layers.Layer{layers.Graphics{ID: "kept"}}; err == nil || !reflect.DeepEqual(d.Layers, want) {
		t.Errorf("got %+v and the error %v", d, err)
	}
}

func TestPartsAreCheckedAlone(t *testing.T) {
	checkError(t, json.Unmarshal([]byte(`{"type":"simple-fill"}`), new(layers.LineSymbol)), `must have the type "simple-line"`)
	checkError(t, json.Unmarshal([]byte(`{"type":"wms"}`), new(layers.WMS)), "a wms layer needs url")
	_, err := json.Marshal(layers.LineSymbol{Style: "wavy"})
	checkError(t, err, `style: "wavy" is not one of`)
}

func FuzzDefinition(f *testing.F) {
	f.Add(savedV1(f))
	for _, c := range badLayers {
		f.Add([]byte(`{"version":1,"layers":[` + c.layers + `]}`))
	}
	for seed := range uint64(8) {
		data, err := json.Marshal(randomDefinition(seed))
		if err != nil {
			f.Fatal(err)
		}
		f.Add(data)
	}
	f.Add([]byte(`{"version":1,"layers":[{"type":"group","minScale":-0,"maxScale":1e999,"opacity":0.10000000000000000001,"layers":null}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		var d layers.Definition
		if json.Unmarshal(data, &d) != nil || string(bytes.TrimSpace(data)) == "null" {
			return
		}
		saved := save(t, d)
		checkSameJSON(t, saved, data)
		checkSameJSON(t, save(t, load(t, saved)), saved)
	})
}
