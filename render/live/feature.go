package live

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"

	"github.com/arcgistempl/arcgis-templ/render/internal/geometry"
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

// ParseFeature reads what [Hit], [Click] and [Edited] post: a GeoJSON Feature. For a click
// that missed, the text is empty and the error wraps [ErrEmpty].
//
// It takes the geometries that a map can draw, and does not check that a shape is
// valid. The text is the user's to forge, so look up what matters by the feature's ID.
// Past 10 MiB, the error wraps [ErrTooLarge].
func ParseFeature(text string) (Feature, error) {
	return parseWith("ParseFeature", text, maxJSON, parseFeature)
}

func parseFeature(text string) (feature Feature, err error) {
	at := jsontree.Root("feature")
	doc, _, err := parseData(at, []byte(text))
	if err != nil {
		return feature, err
	}
	var shape geometry.Check
	_, err = checkFeature(&shape, at, doc, geometry.WGS84)
	if err = cmp.Or(err, shape.Undrawable); err != nil {
		return feature, err
	}
	if feature.ID = idOf(doc); feature.ID == "" && doc.Get("id") != nil && doc.Get("id") != "" {
		return feature, at.Key("id").Errorf("must be a number, or a string that is not empty")
	}
	feature.Properties, _ = jsontree.Plain(doc.Get("properties")).(map[string]any)
	if object, ok := doc.Get("geometry").(*jsontree.Object); ok && !geometry.IsNull(object) {
		feature.Geometry, err = json.Marshal(withCRS(object, doc.Get("crs")))
	}
	return feature, err
}

// withCRS keeps a feature's crs in its geometry, since a Feature has no field for it.
func withCRS(shape *jsontree.Object, crs any) map[string]any {
	members := maps.Collect(shape.All())
	if crs != nil && members["crs"] == nil {
		members["crs"] = crs
	}
	return members
}

// Point returns where the feature is, if its geometry is a Point.
func (f Feature) Point() (longitude, latitude float64, ok bool) {
	// Unlike a struct, a map tells "type" from "Type", as the checks do.
	var shape map[string]json.RawMessage
	var position []float64
	if json.Unmarshal(f.Geometry, &shape) != nil || string(shape["type"]) != `"Point"` ||
		json.Unmarshal(shape["coordinates"], &position) != nil || len(position) < 2 {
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

// UnmarshalJSON reads a GeoJSON Feature, whose id may be a number. It does not
// check the geometry, so read what a visitor posts with [ParseFeature].
func (f *Feature) UnmarshalJSON(data []byte) error {
	read := struct {
		Type       string
		ID         any
		Geometry   json.RawMessage
		Properties map[string]any
	}{"Feature", f.ID, f.Geometry, f.Properties}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&read); err != nil {
		return err
	}
	switch read.ID.(type) {
	case nil, string, json.Number:
	default:
		return errors.New("a feature's id must be a number or a string")
	}
	if read.Type != "Feature" {
		return fmt.Errorf("%.30q is not a GeoJSON Feature", read.Type)
	}
	if string(read.Geometry) == "null" {
		read.Geometry = nil
	}
	id := idOf(jsontree.NewObject(map[string]any{"id": read.ID, "properties": jsontree.NewObject(read.Properties)}))
	*f = Feature{id, read.Geometry, read.Properties}
	return nil
}

// Features is written and read as a GeoJSON FeatureCollection, also when it is nil.
// For rows that are structs, see [layers.FeaturesOf].
type Features []Feature

type collection struct {
	Type     string    `json:"type"`
	Features []Feature `json:"features"`
}

// MarshalJSON implements [encoding/json.Marshaler].
func (f Features) MarshalJSON() ([]byte, error) {
	return json.Marshal(collection{"FeatureCollection", append([]Feature{}, f...)})
}

// UnmarshalJSON implements [encoding/json.Unmarshaler].
func (f *Features) UnmarshalJSON(data []byte) error {
	var read *collection
	if err := json.Unmarshal(data, &read); err != nil || read == nil {
		return err
	}
	if read.Type != "FeatureCollection" {
		return fmt.Errorf("%.30q is not a GeoJSON FeatureCollection", read.Type)
	}
	*f = read.Features
	return nil
}

// ParseGeometry reads what [Sketch] posts: a GeoJSON geometry. It is checked as that
// of [ParseFeature] is, and has the same limit. It cannot be null.
func ParseGeometry(text string) (json.RawMessage, error) {
	return parseWith("ParseGeometry", text, maxJSON, func(text string) (json.RawMessage, error) {
		at := jsontree.Root("geometry")
		doc, _, err := parseData(at, []byte(text))
		if err != nil {
			return nil, err
		}
		var shape geometry.Check
		err = shape.Geometry(at, doc, geometry.WGS84)
		if err = cmp.Or(err, shape.Undrawable); err != nil {
			return nil, err
		}
		if geometry.IsNull(doc) {
			return nil, at.Errorf("is null")
		}
		return json.Marshal(doc)
	})
}
