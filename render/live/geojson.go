package live

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/geometry"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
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
	doc, faults, err := parseData(jsontree.Root("data"), data)
	if err != nil {
		return upsert{}, err
	}
	list, isList := doc.Get("features").([]any)
	switch {
	case doc.Get("type") == "Feature":
		list = []any{doc}
	case doc.Get("type") == "Topology":
		return upsert{}, fmt.Errorf("%w, but TopoJSON", errNotFeatures)
	case doc.Get("type") != "FeatureCollection", !isList && doc.Get("features") != nil:
		return upsert{}, errNotFeatures
	}
	for i, tree := range list {
		at := jsontree.Root("features").Index(i)
		feature, err := checkFeature(new(geometry.Check), at, tree, geometry.WGS84.Of(doc))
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
func checkFeature(c *geometry.Check, at *jsontree.Path, tree any, in geometry.System) (*jsontree.Object, error) {
	feature, _ := tree.(*jsontree.Object)
	if feature == nil || feature.Get("type") != "Feature" && !feature.Has("geometry") {
		return nil, at.Errorf("is not a GeoJSON Feature")
	}
	properties := feature.Get("properties")
	_, isObject := properties.(*jsontree.Object)
	// PHP writes an empty object as a list.
	if list, isList := properties.([]any); !isObject && properties != nil && (!isList || len(list) > 0) {
		return nil, at.Key("properties").Errorf("is not an object")
	}
	return feature, c.Geometry(at.Key("geometry"), feature.Get("geometry"), in.Of(feature))
}

// idOf returns a feature's id, or "". PostGIS and GDAL leave a table's key among the properties.
func idOf(feature *jsontree.Object) string {
	if id := feature.Get("id"); id != nil && id != "" {
		return jsontree.AsID(id)
	}
	properties, _ := feature.Get("properties").(*jsontree.Object)
	for _, name := range [...]string{"id", "fid", "objectid"} {
		for key, value := range properties.All() {
			if strings.EqualFold(key, name) && jsontree.AsID(value) != "" {
				return jsontree.AsID(value)
			}
		}
	}
	return ""
}

// parseData returns the user's own JSON object. Each fault is a sentence for the browser to report.
func parseData(at *jsontree.Path, text []byte) (doc *jsontree.Object, faults []string, err error) {
	if doc, faults, err = jsontree.ParseObject(at, text); err != nil {
		return nil, nil, err
	}
	return doc, faults, check.Data(at, doc)
}
