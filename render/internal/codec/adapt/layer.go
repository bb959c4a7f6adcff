package adapt

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// noLimit is layers.NoLimit.
const noLimit = -1

// objectIDField is what the SDK calls the object id that it gives to GeoJSON.
const objectIDField = "__OBJECTID"

// Layer is [Value] for a layer.
func Layer(m *jsontree.Object) {
	fillEmptyResult(m)
	recodeFeatures(m)
	liftLimits(m)
	if table, ok := m.Get("data").(rows.Table); ok && table.Columns != nil {
		m.Set("rowFields", table.Columns)
	}
	if _, inline := m.Get("source").([]any); inline && m.Get("type") == "feature" && !hasObjectID(m) {
		m.Set("objectIdField", objectIDField)
	}
	// An item can have these switched off, which would hide the ones given here.
	if m.Get("portalItem") != nil && slices.Contains([]any{"feature", "csv", "geojson", "scene", "imagery"}, m.Get("type")) {
		if m.Get("popupTemplate") != nil {
			m.Fill("popupEnabled", true)
		}
		if m.Get("labelingInfo") != nil {
			m.Fill("labelsVisible", true)
		}
	}
	for _, each := range m.Members {
		if each.Key == "layers" && m.Get("type") == "group" {
			jsontree.EachObject(each.Value, Layer)
		} else {
			Value(each.Key, each.Value)
		}
	}
}

func fillEmptyResult(layer *jsontree.Object) {
	switch {
	case !check.IsEmptyResult(layer):
	case layer.Get("type") == "feature":
		layer.Set("source", []any{})
	default:
		layer.Set("data", jsontree.NewObject(map[string]any{"type": "FeatureCollection", "features": []any{}}))
	}
}

func liftLimits(m *jsontree.Object) {
	for _, key := range []string{"minScale", "maxScale"} {
		if scale, _ := jsontree.Number(m.Get(key)); scale == noLimit {
			m.Set(key, 0.0)
		}
	}
	for _, key := range []string{"labelingInfo", "featureReduction", "sublayers"} {
		jsontree.EachObject(m.Get(key), liftLimits)
	}
}

func hasObjectID(m *jsontree.Object) bool {
	found := m.HasAny("objectIdField", "uniqueIdFields")
	jsontree.EachObject(m.Get("fields"), func(field *jsontree.Object) {
		found = found || field.Get("type") == "oid" || field.Get("type") == "esriFieldTypeOID"
	})
	return found
}
