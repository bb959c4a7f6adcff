package live

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
)

var errNotFeatures = errors.New("the data is not a GeoJSON Feature or FeatureCollection")

// An upsert is what the script reads for [Upsert].
type upsert struct {
	Data   []any    `json:"data"`
	CRS    any      `json:"crs,omitempty"` // of the geometries that name none
	Faults []string `json:"faults,omitempty"`
}

// encodeFeatures returns the features of a Feature or a FeatureCollection, checked.
func encodeFeatures(features json.Marshaler) (upsert, error) {
	if v := reflect.ValueOf(features); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return upsert{}, errNotFeatures
	}
	// json.Marshal would refuse a byte order mark, and not say where a fault is.
	data, err := features.MarshalJSON()
	if err != nil {
		return upsert{}, fmt.Errorf("data: %w", err)
	}
	doc, faults, err := codec.ParseData(codec.Root("data"), data)
	if err != nil {
		return upsert{}, err
	}
	list, isList := doc.Get("features").([]any)
	switch {
	case doc.Get("type") == "Feature":
		list = []any{doc}
	case doc.Get("type") != "FeatureCollection", !isList && doc.Get("features") != nil:
		return upsert{}, errNotFeatures
	}
	for i, tree := range list {
		at := codec.Root("features").Index(i)
		feature, err := checkFeature(at, tree, inDegrees(doc, true))
		if err != nil {
			return upsert{}, err
		}
		if idOf(feature) == "" {
			return upsert{}, at.Errorf("has no id; it needs a string or a number, beside its properties or as the property id, fid or objectid")
		}
	}
	return upsert{append([]any{}, list...), doc.Get("crs"), faults}, nil
}

// checkFeature checks all of a feature but its id.
func checkFeature(at *codec.Path, tree any, degrees bool) (*codec.Object, error) {
	feature, _ := tree.(*codec.Object)
	if feature.Get("type") != "Feature" {
		return nil, at.Errorf("is not a GeoJSON Feature")
	}
	if _, ok := feature.Get("properties").(*codec.Object); !ok && feature.Get("properties") != nil {
		return nil, at.Key("properties").Errorf("is not an object")
	}
	return feature, checkGeometry(at.Key("geometry"), feature.Get("geometry"), inDegrees(feature, degrees))
}

// idOf returns a feature's id, or "". PostGIS and GDAL leave a table's key among the properties.
func idOf(feature *codec.Object) string {
	if id := feature.Get("id"); id != nil {
		return asID(id)
	}
	properties, _ := feature.Get("properties").(*codec.Object)
	for _, name := range [...]string{"id", "fid", "objectid"} {
		for key, value := range properties.All() {
			if strings.EqualFold(key, name) && asID(value) != "" {
				return asID(value)
			}
		}
	}
	return ""
}

// asID returns the text by which the script knows an id, or "" for a value that is none.
func asID(value any) string {
	if n, ok := value.(json.Number); ok {
		return codec.Shortest(n)
	}
	text, _ := value.(string)
	return text
}

// inDegrees reports whether the positions in a GeoJSON object are longitudes
// and latitudes. One that names no crs is as the object around it.
func inDegrees(object *codec.Object, around bool) bool {
	if object.Get("crs") == nil {
		return around
	}
	crs, _ := object.Get("crs").(*codec.Object)
	properties, _ := crs.Get("properties").(*codec.Object)
	name, _ := properties.Get("name").(string)
	code := name[strings.LastIndexAny(name, ":/")+1:]
	return slices.Contains([]string{"CRS84", "4326"}, strings.ToUpper(code))
}
