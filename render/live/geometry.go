package live

import (
	"math"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
)

// nesting holds how many lists lie around a position, in each type of geometry.
var nesting = map[string]int{"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2, "Polygon": 2, "MultiPolygon": 3}

// checkGeometry allows a geometry that is missing or empty, as a table's may be.
func checkGeometry(at *codec.Path, tree any, degrees bool) error {
	if tree == nil {
		return nil
	}
	geometry, ok := tree.(*codec.Object)
	if !ok {
		return at.Errorf("is not a GeoJSON geometry")
	}
	degrees = inDegrees(geometry, degrees)
	typ, _ := geometry.Get("type").(string)
	depth, known := nesting[typ]
	switch {
	case typ == "GeometryCollection":
		return checkGeometries(at.Key("geometries"), geometry.Get("geometries"), degrees)
	case isNullGeometry(geometry):
		return nil
	case !known:
		return at.Errorf("a layer cannot draw the type %q", typ)
	case geometry.Get("coordinates") == nil && geometry.Has("coordinates"):
		// This is how Go writes a nil slice.
		return nil
	}
	return checkCoordinates(at.Key("coordinates"), geometry.Get("coordinates"), depth, degrees)
}

// isNullGeometry knows {"type": null}, which PostGIS writes for a row whose geometry is NULL.
func isNullGeometry(geometry *codec.Object) bool {
	return geometry.Has("type") && geometry.Get("type") == nil && geometry.Get("coordinates") == nil
}

func checkGeometries(at *codec.Path, tree any, degrees bool) error {
	list, ok := tree.([]any)
	if !ok && tree != nil {
		return at.Errorf("is not a list")
	}
	for i, item := range list {
		if err := checkGeometry(at.Index(i), item, degrees); err != nil {
			return err
		}
	}
	return nil
}

func checkCoordinates(at *codec.Path, tree any, depth int, degrees bool) error {
	list, ok := tree.([]any)
	if !ok {
		return at.Errorf("is not a list")
	}
	if depth == 0 && len(list) > 0 {
		return checkPosition(at, list, degrees)
	}
	for i, item := range list {
		if err := checkCoordinates(at.Index(i), item, depth-1, degrees); err != nil {
			return err
		}
	}
	return nil
}

func checkPosition(at *codec.Path, position []any, degrees bool) error {
	if len(position) < 2 {
		return at.Errorf("needs a longitude and a latitude")
	}
	for i, item := range position {
		switch n, ok := codec.Number(item); {
		case !ok:
			return at.Index(i).Errorf("is not a finite number")
		case i == 1 && degrees && math.Abs(n) > 90:
			return at.Errorf("the latitude %v is beyond the pole; longitude comes first, in degrees, unless a crs names other units", item)
		}
	}
	return nil
}
