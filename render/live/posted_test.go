package live_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

func TestFeaturesAreACollectionBothWays(t *testing.T) {
	if text, err := json.Marshal(live.Features(nil)); err != nil || string(text) != `{"type":"FeatureCollection","features":[]}` {
		t.Errorf("got %s, %v", text, err)
	}
	var got live.Features
	err := json.Unmarshal([]byte(`{"type":"FeatureCollection","features":[
		{"type":"Feature","id":9007199254740993,"geometry":null,"properties":{"flow":12.50}},
		{"id":"a","geometry":{"type":"Point"}}, {"type":"Feature","properties":{"fid":7.0}}]}`), &got)
	want := live.Features{
		{ID: "9007199254740993", Properties: map[string]any{"flow": json.Number("12.50")}},
		{ID: "a", Geometry: []byte(`{"type":"Point"}`)},
		{ID: "7", Properties: map[string]any{"fid": json.Number("7.0")}},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for text, target := range map[string]any{`{"id":true}`: new(live.Feature), `{"type":"Point"}`: new(live.Feature), `{"type":"Feature"}`: new(live.Features)} {
		if json.Unmarshal([]byte(text), target) == nil {
			t.Errorf("%s was read as a %T", text, target)
		}
	}
}

func TestWhatTheTestHelpersMakeIsParsed(t *testing.T) {
	place, err := live.ParseFeature(livetest.Click(17.15, -1e-7))
	if longitude, latitude, _ := place.Point(); err != nil || longitude != 17.15 || latitude != -1e-7 {
		t.Errorf("got %s, %v", place.Geometry, err)
	}
	if shape, err := live.ParseGeometry(string(place.Geometry)); err != nil || !bytes.Equal(shape, place.Geometry) {
		t.Errorf("got %s, %v", shape, err)
	}
	if got, err := live.ParseFailure(livetest.Failure("layer", "a", `"b"`)); err != nil || got != (live.Failure{Kind: "layer", Name: "a", Message: `"b"`}) {
		t.Errorf("got %v, %v", got, err)
	}
	start := time.Date(1965, 1, 2, 3, 4, 5, 6e6, time.UTC)
	if got, err := live.ParseTimeExtent(livetest.TimeExtent(start, time.Time{})); err != nil || got != (layers.TimeExtent{Start: start}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestGeometriesFailuresAndTimesThatAreRefused(t *testing.T) {
	parsers := map[string]func(string) error{
		"ParseGeometry":   func(text string) error { _, err := live.ParseGeometry(text); return err },
		"ParseFailure":    func(text string) error { _, err := live.ParseFailure(text); return err },
		"ParseTimeExtent": func(text string) error { _, err := live.ParseTimeExtent(text); return err },
	}
	for name, parse := range parsers {
		if !errors.Is(parse(" "), live.ErrEmpty) || !errors.Is(parse(strings.Repeat(" ", 10<<20+1)), live.ErrTooLarge) {
			t.Errorf("%s has other errors for empty and long text", name)
		}
	}
	for _, c := range []struct{ parser, text, want string }{
		{"ParseGeometry", `{"type":"Feature"}`, `cannot draw the type "Feature"`},
		{"ParseGeometry", `{"type":null}`, "is null"},
		{"ParseGeometry", `{"type":"Point","coordinates":[0,91]}`, "beyond the pole"},
		{"ParseGeometry", `{"type":"Polygon","coordinates":[[[0,0]]]}`, "too few positions"},
		{"ParseFailure", `[]`, "not a failure"},
		{"ParseFailure", `null`, "no kind"},
		{"ParseTimeExtent", `{"start":"today"}`, "milliseconds"},
		{"ParseTimeExtent", `{"from":1}`, "milliseconds"},
		{"ParseTimeExtent", `{"start":9000000000000000000}`, "year"},
		{"ParseTimeExtent", `null`, "empty"},
	} {
		if err := parsers[c.parser](c.text); err == nil || !strings.Contains(err.Error(), "live."+c.parser) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.text, err, c.want)
		}
	}
}

func TestAPutsFeaturesCanBeRead(t *testing.T) {
	response, err := templ.ToGoHTML(t.Context(), live.Update("map", live.Put(layers.GeoJSON{ID: "a", Features: live.Features{{ID: "7"}}})))
	if got := livetest.Changes(t, string(response)); err != nil || len(got[0].Features) != 1 || got[0].Features[0].ID != "7" {
		t.Errorf("got %v, %v", got, err)
	}
}
