package rows

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/geometry"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

func (l *layout) appendPlace(dst []byte, row reflect.Value) ([]byte, error) {
	if l.geometry != nil {
		return appendGeometry(dst, l.geometry, row)
	}
	start := len(dst)
	dst, hasLon, err := appendDegrees(append(dst, `{"type":"Point","coordinates":[`...), l.lon, row, geometry.MaxLongitude)
	if err != nil {
		return nil, err
	}
	dst, hasLat, err := appendDegrees(append(dst, ','), l.lat, row, geometry.MaxLatitude)
	switch {
	case err != nil:
		return nil, err
	case hasLon && hasLat:
		return append(dst, "]}"...), nil
	case hasLon:
		return nil, l.lat.errorf("is null, and %s is not", l.lon.name)
	case hasLat:
		return nil, l.lon.errorf("is null, and %s is not", l.lat.name)
	}
	return append(dst[:start], "null"...), nil
}

func appendDegrees(dst []byte, f *field, row reflect.Value, limit float64) (_ []byte, isSet bool, err error) {
	start := len(dst)
	if dst, err = f.append(dst, row); err != nil {
		return nil, false, err
	}
	var degrees float64
	switch value, text := f.in(row), dst[start:]; {
	case string(text) == "null":
		return dst, false, nil
	case value.CanFloat():
		degrees = value.Float()
	default:
		// A decimal type may write its number as a string.
		if degrees, err = strconv.ParseFloat(strings.Trim(string(text), `"`), 64); err != nil {
			return nil, false, f.errorf("%.30s is not a number", text)
		}
		dst = strconv.AppendFloat(dst[:start], degrees, 'f', -1, 64)
	}
	if !(math.Abs(degrees) <= limit) {
		return nil, false, f.errorf("%v is not a %s in degrees", degrees, map[string]string{"lon": "longitude", "lat": "latitude"}[f.role])
	}
	return dst, true, nil
}

func appendGeometry(dst []byte, f *field, row reflect.Value) ([]byte, error) {
	text, err := geometryText(f.in(row))
	if err != nil {
		return nil, f.errorf("%w", err)
	}
	if text = bytes.TrimSpace(text); len(text) == 0 || string(text) == "null" {
		return append(dst, "null"...), nil
	}
	if text[0] != '{' {
		return nil, f.errorf("%.20q is not a GeoJSON geometry; PostGIS gives one with ST_AsGeoJSON", text)
	}
	at := jsontree.Root("field " + f.name)
	raw, err := jsontree.NewRaw(at, text)
	if err != nil {
		return nil, err
	}
	var shape geometry.Check
	err = shape.Geometry(at, raw.Tree(), geometry.WGS84)
	return append(dst, raw.Text...), cmp.Or(err, shape.Undrawable)
}

// geometryText returns nothing for a value that is null.
func geometryText(v reflect.Value) ([]byte, error) {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	switch {
	case !v.IsValid():
		return nil, nil
	case isSQLNull(v.Type()):
		return geometryText(validPart(v))
	case isBytes(v.Type()) && (v.Len() == 0 || v.Type() == reflect.TypeFor[json.RawMessage]() || !marshalsJSON(v.Type())):
		return v.Bytes(), nil
	case marshalsJSON(v.Type()):
		text, err := appendByJSON(nil, v)
		// A driver's own type of text writes the GeoJSON in it as a string.
		var inner string
		if err == nil && text[0] == '"' && json.Unmarshal(text, &inner) == nil {
			text = []byte(inner)
		}
		return text, err
	case v.Kind() == reflect.String:
		return []byte(v.String()), nil
	}
	return nil, notGeometry(v.Type())
}

func checkGeometryType(t reflect.Type) error {
	t = innermost(t)
	if t.Kind() == reflect.Interface || t.Kind() == reflect.String || isBytes(t) || marshalsJSON(t) {
		return nil
	}
	return notGeometry(t)
}

func notGeometry(t reflect.Type) error {
	return fmt.Errorf("a geometry must be GeoJSON in bytes, text or a json.Marshaler, and %v is none of them", t)
}
