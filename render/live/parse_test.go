package live_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func checkRefusals[T any](t *testing.T, parse func(string) (T, error), causes map[string]string) {
	t.Helper()
	for text, want := range causes {
		if got, err := parse(text); !reflect.ValueOf(got).IsZero() || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q gave %v, %v\nwant an error that holds: %s", text, got, err, want)
		}
	}
}

func TestParseExtent(t *testing.T) {
	for text, want := range map[string]layers.Extent{
		"-9.25,38.5,-9,38.75":  {XMin: -9.25, YMin: 38.5, XMax: -9, YMax: 38.75},
		"177, -20, -177, 1e-7": {XMin: 177, YMin: -20, XMax: -177, YMax: 1e-7},
		"-180,-90,180,90":      {XMin: -180, YMin: -90, XMax: 180, YMax: 90},
	} {
		if got, err := live.ParseExtent(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gave %+v, %v", text, got, err)
		}
	}
	checkRefusals(t, live.ParseExtent, map[string]string{
		"1,2,3":       `live.ParseExtent: "1,2,3" is not four numbers`,
		"1,2,3,4,5":   "is not four numbers",
		"1,,3,4":      `south: "" is not a number`,
		"NaN,2,3,4":   `west: "NaN" is not a number`,
		"1,2,0x1p1,4": `east: "0x1p1" is not a number`,
		"1,2,181,4":   "east: 181 is not between -180 and 180",
		"1,2,3,1e999": "north: 1e999 is not between -90 and 90",
		"1,5,3,4":     "south, 5, is above north, 4",
	})
}

func TestParseIDs(t *testing.T) {
	for text, want := range map[string][]string{
		"":    nil,
		"[ ]": {},
		`[0, "12B", 9007199254740993, -1.50, "a,b"]`:                     {"0", "12B", "9007199254740993", "-1.5", "a,b"},
		`[7.0, "7.0", 1e3, -0.0, 1e400, 1e-400, 0.10000000000000000001]`: {"7", "7.0", "1000", "0", "1e400", "1e-400", "0.10000000000000000001"},
	} {
		if got, err := live.ParseIDs(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gave %#v, %v", text, got, err)
		}
	}
	checkRefusals(t, live.ParseIDs, map[string]string{
		"null":       `live.ParseIDs: "null" is not a JSON array`,
		"[1] [2]":    "after top-level value, at byte offset 4",
		"[1,]":       "a trailing comma at byte offset 2",
		"[1,null]":   "item 1 is not an id",
		`[""]`:       "item 0 is not an id",
		"[[1]]":      "item 0 is not an id",
		"[\"\xe4\"]": "is not UTF-8",
	})
}

func TestParseFeature(t *testing.T) {
	const point = `{"coordinates":[17.150,60.68],"type":"Point"}`
	for members, want := range map[string]live.Feature{
		`"id":9007199254740993,"geometry":` + point + `,"properties":{"price":12.50,"tags":[{"a":true}]}`: {
			ID: "9007199254740993", Geometry: []byte(point),
			Properties: props{"price": json.Number("12.50"), "tags": []any{props{"a": true}}},
		},
		`"id":"a","geometry":null,"properties":null`:       {ID: "a"},
		`"geometry":{"type":null},"properties":{"FID":0}`:  {ID: "0", Properties: props{"FID": json.Number("0")}},
		`"ID":1,"Geometry":"not checked, and so not read"`: {},
	} {
		if got, err := live.ParseFeature(string(feature(members))); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s gave %+v, %v", members, got, err)
		}
	}
	checkRefusals(t, live.ParseFeature, map[string]string{
		point:                              "live.ParseFeature: feature: is not a GeoJSON Feature",
		"7":                                "is not a JSON object, but a number",
		`{"type":"Feature"`:                "it ends too soon",
		string(feature(`"id":true`)):       "feature.id: must be a number",
		string(feature("\"id\":\"\xe4\"")): "is not UTF-8",
		string(feature(`"properties":1`)):  "feature.properties: is not an object",
		string(feature(`"geometry":{"type":"Point","coordinates":[0,91]}`)): "feature.geometry.coordinates: the latitude 91",
	})
}

func TestEmptyTextHasAnErrorOfItsOwn(t *testing.T) {
	_, missed := live.ParseFeature("")
	_, unset := live.ParseExtent(" ")
	if !errors.Is(missed, live.ErrEmpty) || !errors.Is(unset, live.ErrEmpty) {
		t.Errorf("got %v and %v", missed, unset)
	}
}

func TestOnlyAPointHasAPoint(t *testing.T) {
	for geometry, want := range map[string]string{
		`{"type": "Point", "coordinates": [1.5, 2, 3]}`:              "1.5 2 true",
		`{"type":"Point","coordinates":[1,2],"COORDINATES":[0,999]}`: "1 2 true",
		`{"type":"Point","coordinates":[]}`:                          "0 0 false",
		`{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}`:          "0 0 false",
		``: "0 0 false",
	} {
		if got := fmt.Sprint(live.Feature{Geometry: []byte(geometry)}.Point()); got != want {
			t.Errorf("%s gave %s", geometry, got)
		}
	}
}

func FuzzParseExtent(f *testing.F) {
	for _, seed := range []string{"", "177,-20,-177,-10", "1e2,.5,+1,5.", "Inf,0,0,0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		e, err := live.ParseExtent(text)
		if err != nil {
			return
		}
		if sound := math.Abs(e.XMin) <= 180 && math.Abs(e.XMax) <= 180 && -90 <= e.YMin && e.YMin <= e.YMax && e.YMax <= 90; !sound {
			t.Errorf("%q gave %+v", text, e)
		}
		payloadOf(t, live.Update("map", live.GoTo(e, 0)))
	})
}

func FuzzParseIDs(f *testing.F) {
	for _, seed := range []string{"", "[]", `[1e400,"\u0000",-0]`, "[{}]"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ids, err := live.ParseIDs(text)
		if err != nil {
			return
		}
		sent := decode[struct {
			Changes []struct{ Value json.RawMessage }
		}](t, payloadOf(t, live.Update("map", live.Delete("a", ids...))))
		if again, err := live.ParseIDs(string(sent.Changes[0].Value)); err != nil || !slices.Equal(again, ids) {
			t.Errorf("%q gave %q, and then %q, %v", text, ids, again, err)
		}
	})
}

func FuzzParseFeature(f *testing.F) {
	for _, members := range []string{
		`"id":1.0,"properties":{"a":[1e400,"<"]}`,
		`"id":"a","geometry":{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,2]}]}`,
		`"id":1,"geometry":{` + crs("EPSG:3857") + `,` + inMetres + `}`,
		`"id":1,` + crs("EPSG:3857") + `,"geometry":{` + inMetres + `}`,
	} {
		f.Add(string(feature(members)))
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := live.ParseFeature(text)
		if err != nil || got.ID == "" {
			return
		}
		sent, err := json.Marshal(sentUpsert(t, got).Data.([]any)[0])
		if err != nil {
			t.Fatal(err)
		}
		if again, err := live.ParseFeature(string(sent)); err != nil || !reflect.DeepEqual(again, got) {
			t.Errorf("%q gave %+v, and then %+v, %v", text, got, again, err)
		}
	})
}
