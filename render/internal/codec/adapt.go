package codec

import "slices"

// What goes to the browser is adapted, where the SDK would silently read a value
// as other than its field says. What is saved is not, so that it loads as it was
// written. Each step only fills a gap, so Extra can overrule it.

// noLimit is layers.NoLimit.
const noLimit = -1

// objectIDField is what the SDK calls the object id that it gives to GeoJSON.
const objectIDField = "__OBJECTID"

// adapt changes one object of a tree in place. It runs before the object's members are checked.
func adapt(at *Path, m map[string]any) {
	if at.saved {
		return
	}
	switch m["type"] {
	case "point":
		adaptPoint(m)
	case "class-breaks":
		adaptBreaks(m)
	case "heatmap":
		eachObject(m["colorStops"], adaptColors)
	case "color":
		eachObject(m["stops"], adaptColors)
	case "simple-marker", "simple-line", "simple-fill", "text":
		adaptSymbol(m)
	}
	if at.key == "popupTemplate" {
		eachObject(m["content"], adaptPopupElement)
	}
}

func adaptLayer(m map[string]any) {
	liftLimits(m)
	if _, inline := m["source"].([]any); inline && m["type"] == "feature" && !hasObjectID(m) {
		m["objectIdField"] = objectIDField
	}
	// An item can have these switched off, which would hide the ones given here.
	if m["portalItem"] != nil && slices.Contains([]any{"feature", "csv", "geojson", "scene", "imagery"}, m["type"]) {
		if m["popupTemplate"] != nil {
			fill(m, "popupEnabled", true)
		}
		if m["labelingInfo"] != nil {
			fill(m, "labelsVisible", true)
		}
	}
}

func liftLimits(m map[string]any) {
	for _, key := range []string{"minScale", "maxScale"} {
		if scale, _ := number(m[key]); scale == noLimit {
			m[key] = 0.0
		}
	}
	for _, key := range []string{"labelingInfo", "featureReduction", "sublayers"} {
		eachObject(m[key], liftLimits)
	}
}

func hasObjectID(m map[string]any) bool {
	found := hasAny(m, "objectIdField", "uniqueIdFields")
	eachObject(m["fields"], func(field map[string]any) {
		found = found || field["type"] == "oid" || field["type"] == "esriFieldTypeOID"
	})
	return found
}

// adaptPoint keeps degrees from being taken for the units of a projection.
// The SDK converts them for Web Mercator alone, but can project a point in WGS 84.
func adaptPoint(m map[string]any) {
	system, _ := m["spatialReference"].(map[string]any)
	wkid, ok := number(system["wkid"])
	if !ok || m["x"] != nil || m["longitude"] == nil {
		return
	}
	geographic := 4000 <= wkid && wkid < 5000
	if !geographic && !slices.Contains([]float64{3857, 102100, 102113, 3785, 900913}, wkid) {
		delete(m, "spatialReference")
	}
}

// adaptPopupElement names the type that an element's members imply. The SDK drops one that has none.
func adaptPopupElement(m map[string]any) {
	switch {
	case m["fieldInfos"] != nil:
		fill(m, "type", "fields")
	case m["text"] != nil:
		fill(m, "type", "text")
	}
}

func fill(m map[string]any, key string, value any) {
	if _, given := m[key]; !given {
		m[key] = value
	}
}

// eachObject visits an object, or the objects of a list.
func eachObject(tree any, visit func(map[string]any)) {
	switch tree := tree.(type) {
	case map[string]any:
		visit(tree)
	case []any:
		for _, item := range tree {
			if m, ok := item.(map[string]any); ok {
				visit(m)
			}
		}
	}
}
