package live_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// sent is a layer or an upsert as the browser reads it, with its numbers as they were written.
type sent struct {
	Data, CRS any
	Faults    []string
}

func decode[T any](t *testing.T, text string) (v T) {
	t.Helper()
	d := json.NewDecoder(strings.NewReader(text))
	d.UseNumber()
	if err := d.Decode(&v); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return v
}

func sentLayer(t *testing.T, layer layers.Layer) sent {
	t.Helper()
	return decode[struct{ Layers []sent }](t, payloadOf(t, arcgis.Map(arcgis.MapProps{Layers: []layers.Layer{layer}}))).Layers[0]
}

func sentUpsert(t *testing.T, data json.Marshaler) sent {
	t.Helper()
	return decode[struct{ Changes []struct{ Value sent } }](t, payloadOf(t, live.Update("map", live.Upsert("a", data)))).Changes[0].Value
}

func TestRealWritersReachTheBrowserWhole(t *testing.T) {
	paths, err := filepath.Glob("../../testdata/writers/*.geojson")
	if len(paths) == 0 {
		t.Fatalf("found no files: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			want := decode[map[string]any](t, string(data))
			if got := sentLayer(t, layers.GeoJSON{Data: data}); !reflect.DeepEqual(got, sent{Data: want}) {
				t.Errorf("as Data it became %v", got)
			}
			if filepath.Base(path) == "gdal.geojson" {
				refused(t, live.Update("map", live.Upsert("a", json.RawMessage(data))), "features[0]: has no id")
				return
			}
			features, _ := want["features"].([]any)
			if got := sentUpsert(t, json.RawMessage(data)); !reflect.DeepEqual(got, sent{Data: append([]any{}, features...), CRS: want["crs"]}) {
				t.Errorf("as an Upsert it became %v", got)
			}
		})
	}
}

func crs(name string) string { return `"crs":{"type":"name","properties":{"name":"` + name + `"}}` }

const inMetres = `"type":"Point","coordinates":[1909129.27,8552600.50]`

func TestUpsertTakesWhatDatabasesGive(t *testing.T) {
	for _, members := range []string{
		`"id":18446744073709551615,"properties":{"price":12.50,"tiny":1E-400}`,
		`"properties":{"id":0}`,
		`"id":null,"properties":{"FID":"a"}`,
		`"properties":{"Id":null,"ObjectID":7}`,
		`"id":1,"geometry":{"type":"Point","coordinates":[1.50,2,3,4]}`,
		`"id":1,"geometry":{"type":"Point","coordinates":[]}`,
		`"id":1,"geometry":{"type":"MultiPoint","coordinates":[[],[1,2]]}`,
		`"id":1,"geometry":{"type":"LineString","coordinates":null}`,
		`"id":1,"geometry":{"type":"GeometryCollection","geometries":[{"type":"GeometryCollection","geometries":[]}]}`,
		`"id":1,"geometry":{"type":"GeometryCollection",` + crs("EPSG:3857") + `,"geometries":[{` + inMetres + `}]}`,
		`"id":1,` + crs("EPSG:3857") + `,"geometry":{` + inMetres + `}`,
	} {
		want := decode[map[string]any](t, string(feature(members)))
		if got := sentUpsert(t, feature(members)); !reflect.DeepEqual(got, sent{Data: []any{want}, CRS: want["crs"]}) {
			t.Errorf("%s became %v", members, got)
		}
	}
}

func TestUpsertRefusesWhatCannotBeMeant(t *testing.T) {
	for members, want := range map[string]string{
		`"id":true,"properties":{"id":1}`:                 "has no id",
		`"properties":{"id":"","fid":[1]}`:                "has no id",
		`"id":1,"geometry":"0101000000"`:                  "geometry: is not a GeoJSON geometry",
		`"id":1,"geometry":{"x":1,"y":2}`:                 `cannot draw the type ""`,
		`"id":1,"geometry":{"type":"Point"}`:              "coordinates: is not a list",
		`"id":1,"geometry":{` + inMetres + `}`:            "8552600.50 is beyond the pole",
		`"id":1,"geometry":{"crs":null,` + inMetres + `}`: "unless a crs names other units",
		`"id":1,` + crs("EPSG:3857") + `,"geometry":{` + crs("urn:ogc:def:crs:OGC:1.3:CRS84") + `,` + inMetres + `}`: "beyond the pole",
		`"id":1,"geometry":{"type":"GeometryCollection","geometries":[{` + inMetres + `}]}`:                          "geometries[0].coordinates: the latitude",
		`"id":1,"geometry":{"type":"GeometryCollection","geometries":1}`:                                             "geometries: is not a list",
	} {
		refused(t, live.Update("map", live.Upsert("a", feature(members))), want)
	}
	refused(t, live.Update("map", live.Upsert("a", (*json.RawMessage)(nil))), "is not a GeoJSON Feature")
}

const byteOrderMark = "\uFEFF"

func TestAByteOrderMarkIsDropped(t *testing.T) {
	data := json.RawMessage(byteOrderMark + "\r\n" + `{"type":"Feature","id":1}`)
	want := map[string]any{"type": "Feature", "id": json.Number("1")}
	if got := sentLayer(t, layers.GeoJSON{Data: data}); !reflect.DeepEqual(got, sent{Data: want}) {
		t.Errorf("as Data it became %v", got)
	}
	if got := sentUpsert(t, data); !reflect.DeepEqual(got, sent{Data: []any{want}}) {
		t.Errorf("as an Upsert it became %v", got)
	}
}

func TestBadJSONIsRefusedWithItsCauseAndOffset(t *testing.T) {
	for data, want := range map[string]string{
		`{"a":NaN}`:                 "NaN at byte offset 5 is not a JSON number",
		byteOrderMark + `{"a":nan}`: "nan at byte offset 8 is not a JSON number",
		`{"a":[1,-Infinity]}`:       "-Infinity at byte offset 8 is not a JSON number",
		"{\"a\":[1,\n ]}":           "a trailing comma at byte offset 7",
		`{"a":",]",}`:               "a trailing comma at byte offset 9",
		`{"a":[1,`:                  "it ends too soon, at byte offset 8",
		`{'a':1}`:                   `invalid character '\'' looking for beginning of object key string, at byte offset 1`,
		"{}\n{}":                    "after top-level value, at byte offset 3",
		"\xff\xfe{\x00}\x00":        "it is in UTF-16",
		" ":                         "it is empty",
		"[]":                        "is not a JSON object, but a list",
	} {
		refused(t, arcgis.Map(arcgis.MapProps{Layers: []layers.Layer{layers.GeoJSON{Data: []byte(data)}}}), want)
		refused(t, live.Update("map", live.Upsert("a", json.RawMessage(data))), want)
	}
}

func TestOtherEncodingsAreReadAndReported(t *testing.T) {
	data := json.RawMessage("{\n\"type\": \"Feature\", \"id\": \"\uFFFD Två G\xe4vle \x80\x93\"}")
	for _, got := range []sent{sentLayer(t, layers.GeoJSON{Data: data}), sentUpsert(t, data)} {
		if !strings.Contains(fmt.Sprint(got.Data), "\uFFFD Två Gävle €“") || len(got.Faults) != 1 ||
			!strings.Contains(got.Faults[0], "not UTF-8 at byte offset 38, so such bytes were read as Windows-1252") {
			t.Errorf("got %v", got)
		}
	}
	saved, err := json.Marshal(layers.GeoJSON{Data: data})
	if err != nil || strings.Contains(string(saved), "faults") || !strings.Contains(string(saved), "G\xe4vle") {
		t.Errorf("it was saved as %q, %v", saved, err)
	}
}

func TestAttributesInOtherEncodingsAreReadAndReported(t *testing.T) {
	graphics := []layers.Graphic{{}, {Attributes: props{"name": "G\xe4vle"}}, {Attributes: props{"near": []props{{"name": "Ume\xe5"}}}}}
	for key, layer := range map[string]layers.Layer{"graphics": layers.Graphics{Graphics: graphics}, "source": layers.Feature{Source: graphics}} {
		payload := payloadOf(t, live.Update("map", live.Put(layers.Group{ID: "a", Layers: []layers.Layer{layer}})))
		fault := `"faults":["the attribute \"name\" of ` + key + `[1] is not UTF-8 at byte offset 1,`
		if !strings.Contains(payload, fault) || !strings.Contains(payload, "Gävle") || !strings.Contains(payload, "Umeå") {
			t.Errorf("got %s", payload)
		}
	}
}
