package codec

import "slices"

// noLimit is layers.NoLimit.
const noLimit = -1

// objectIDField is what the SDK calls the object id that it gives to GeoJSON.
const objectIDField = "__OBJECTID"

func adaptLayer(m *Object) {
	fillEmptyResult(m)
	recodeFeatures(m)
	liftLimits(m)
	if _, inline := m.Get("source").([]any); inline && m.Get("type") == "feature" && !hasObjectID(m) {
		m.set("objectIdField", objectIDField)
	}
	// An item can have these switched off, which would hide the ones given here.
	if m.Get("portalItem") != nil && slices.Contains([]any{"feature", "csv", "geojson", "scene", "imagery"}, m.Get("type")) {
		if m.Get("popupTemplate") != nil {
			m.fill("popupEnabled", true)
		}
		if m.Get("labelingInfo") != nil {
			m.fill("labelsVisible", true)
		}
	}
	for _, each := range m.members {
		if each.key == "layers" && m.Get("type") == "group" {
			eachObject(each.value, adaptLayer)
		} else {
			adapt(each.key, each.value)
		}
	}
}

func fillEmptyResult(layer *Object) {
	switch {
	case !isEmptyResult(layer):
	case layer.Get("type") == "feature":
		layer.set("source", []any{})
	default:
		layer.set("data", NewObject(map[string]any{"type": "FeatureCollection", "features": []any{}}))
	}
}

func liftLimits(m *Object) {
	for _, key := range []string{"minScale", "maxScale"} {
		if scale, _ := Number(m.Get(key)); scale == noLimit {
			m.set(key, 0.0)
		}
	}
	for _, key := range []string{"labelingInfo", "featureReduction", "sublayers"} {
		eachObject(m.Get(key), liftLimits)
	}
}

func hasObjectID(m *Object) bool {
	found := hasAny(m, "objectIdField", "uniqueIdFields")
	eachObject(m.Get("fields"), func(field *Object) {
		found = found || field.Get("type") == "oid" || field.Get("type") == "esriFieldTypeOID"
	})
	return found
}
