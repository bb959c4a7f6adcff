package live

import (
	"encoding/json"
	"errors"
	"math"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
)

// encodeFeatures returns the features of a Feature or a FeatureCollection, checked.
func encodeFeatures(features json.Marshaler) ([]any, error) {
	tree, err := codec.EncodeProperty(codec.Root("data"), features)
	if err != nil {
		return nil, err
	}
	doc, _ := tree.(*codec.Object)
	list, isList := doc.Get("features").([]any)
	switch {
	case doc.Get("type") == "Feature":
		list = []any{doc}
	case doc.Get("type") != "FeatureCollection", !isList && doc.Get("features") != nil:
		return nil, errors.New("the data is not a GeoJSON Feature or FeatureCollection")
	}
	for i, feature := range list {
		if err := checkFeature(codec.Root("features").Index(i), feature); err != nil {
			return nil, err
		}
	}
	return append([]any{}, list...), nil
}

// maxExactInteger is the last that JavaScript can tell from its neighbours.
const maxExactInteger = 1<<53 - 1

func checkFeature(at *codec.Path, tree any) error {
	feature, _ := tree.(*codec.Object)
	if feature.Get("type") != "Feature" {
		return at.Errorf("is not a GeoJSON Feature")
	}
	text, _ := feature.Get("id").(string)
	switch n, isNumber := codec.Number(feature.Get("id")); {
	case text == "" && !isNumber:
		return at.Errorf("has no id; it needs a string or a number, beside its properties")
	case math.Abs(n) > maxExactInteger:
		return at.Errorf("a browser would round the id %v; send it as a string", feature.Get("id"))
	}
	if _, ok := feature.Get("properties").(*codec.Object); !ok && feature.Get("properties") != nil {
		return at.Key("properties").Errorf("is not an object")
	}
	if feature.Get("geometry") == nil {
		return nil
	}
	geometry, _ := feature.Get("geometry").(*codec.Object)
	typ, _ := geometry.Get("type").(string)
	depth, known := nesting[typ]
	if !known {
		return at.Key("geometry").Errorf("a layer cannot draw the type %q", typ)
	}
	return checkCoordinates(at.Key("geometry").Key("coordinates"), geometry.Get("coordinates"), depth)
}

// nesting holds how many lists lie around a position, in each type of geometry.
var nesting = map[string]int{"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2, "Polygon": 2, "MultiPolygon": 3}

func checkCoordinates(at *codec.Path, tree any, depth int) error {
	list, ok := tree.([]any)
	if !ok {
		return at.Errorf("is not a list")
	}
	if depth == 0 {
		return checkPosition(at, list)
	}
	for i, item := range list {
		if err := checkCoordinates(at.Index(i), item, depth-1); err != nil {
			return err
		}
	}
	return nil
}

func checkPosition(at *codec.Path, position []any) error {
	if len(position) < 2 {
		return at.Errorf("needs a longitude and a latitude")
	}
	for i, item := range position {
		switch n, ok := codec.Number(item); {
		case !ok:
			return at.Index(i).Errorf("is not a finite number")
		case i == 1 && math.Abs(n) > 90:
			return at.Errorf("the latitude %v is beyond the pole; longitude comes first, in degrees", n)
		}
	}
	return nil
}
