package live

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// A Feature is one thing on a map, as a binding posts it. It is written as a
// GeoJSON Feature, so it can be given to [Upsert], which replaces a feature whole.
type Feature struct {
	// ID is the feature's id, as the changes take it. A number is never
	// rounded, and 7.0 is "7". It is empty for a graphic that has no id.
	ID string

	// Geometry is a GeoJSON geometry, for a geometry library or for PostGIS's
	// ST_GeomFromGeoJSON. It is nil for a feature that has none.
	Geometry json.RawMessage

	// Properties holds each number as a [json.Number], and so with its digits.
	// It is nil if none were posted.
	Properties map[string]any
}

// ParseFeature reads what [Hit] and [Edited] post: a GeoJSON Feature. For a click
// that missed, the text is empty and the error wraps [ErrEmpty].
//
// It takes the geometries that a map can draw, and does not check that a shape is
// valid. The text is the user's to forge, so look up what matters by the feature's ID.
// Past 10 MiB, the error wraps [ErrTooLarge].
func ParseFeature(text string) (Feature, error) {
	feature, err := parseFeature(text)
	if err != nil {
		return Feature{}, fmt.Errorf("live.ParseFeature: %w", err)
	}
	return feature, nil
}

func parseFeature(text string) (feature Feature, err error) {
	if err := checkText(text, maxJSON); err != nil {
		return feature, err
	}
	at := jsontree.Root("feature")
	doc, _, err := parseData(at, []byte(text))
	if err != nil {
		return feature, err
	}
	var check featureCheck
	_, err = check.feature(at, doc, wgs84)
	if err = cmp.Or(err, check.undrawable); err != nil {
		return feature, err
	}
	if feature.ID = idOf(doc); feature.ID == "" && doc.Get("id") != nil && doc.Get("id") != "" {
		return feature, at.Key("id").Errorf("must be a number, or a string that is not empty")
	}
	feature.Properties, _ = jsontree.Plain(doc.Get("properties")).(map[string]any)
	if geometry, ok := doc.Get("geometry").(*jsontree.Object); ok && !isNullGeometry(geometry) {
		feature.Geometry, err = json.Marshal(withCRS(geometry, doc.Get("crs")))
	}
	return feature, err
}

// withCRS keeps a feature's crs in its geometry, since a Feature has no field for it.
func withCRS(geometry *jsontree.Object, crs any) map[string]any {
	members := maps.Collect(geometry.All())
	if crs != nil && members["crs"] == nil {
		members["crs"] = crs
	}
	return members
}

// Point returns where the feature is, if its geometry is a Point.
func (f Feature) Point() (longitude, latitude float64, ok bool) {
	// Unlike a struct, a map tells "type" from "Type", as the checks do.
	var geometry map[string]json.RawMessage
	var position []float64
	if json.Unmarshal(f.Geometry, &geometry) != nil || string(geometry["type"]) != `"Point"` ||
		json.Unmarshal(geometry["coordinates"], &position) != nil || len(position) < 2 {
		return 0, 0, false
	}
	return position[0], position[1], true
}

// MarshalJSON writes a GeoJSON Feature. Its id is a string, which names the same
// feature as a number with those digits.
func (f Feature) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Type       string          `json:"type"`
		ID         string          `json:"id,omitempty"`
		Geometry   json.RawMessage `json:"geometry"`
		Properties map[string]any  `json:"properties"`
	}{"Feature", f.ID, f.Geometry, f.Properties})
}
