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
func adapt(at *Path, m *Object) {
	if at.saved {
		return
	}
	switch m.Get("type") {
	case "point":
		adaptPoint(m)
	case "class-breaks":
		adaptBreaks(m)
	case "heatmap":
		eachObject(m.Get("colorStops"), adaptColors)
	case "color":
		eachObject(m.Get("stops"), adaptColors)
	case "simple-marker", "simple-line", "simple-fill", "text":
		adaptSymbol(m)
	}
	if at.key == "popupTemplate" {
		eachObject(m.Get("content"), adaptPopupElement)
	}
}

func adaptLayer(m *Object) {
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

// adaptPoint keeps degrees from being taken for the units of a projection.
// The SDK converts them for Web Mercator alone, but can project a point in WGS 84.
func adaptPoint(m *Object) {
	system, _ := m.Get("spatialReference").(*Object)
	wkid, ok := Number(system.Get("wkid"))
	if !ok || m.Get("x") != nil || m.Get("longitude") == nil {
		return
	}
	geographic := 4000 <= wkid && wkid < 5000
	if !geographic && !slices.Contains([]float64{3857, 102100, 102113, 3785, 900913}, wkid) {
		m.remove("spatialReference")
	}
}

// adaptPopupElement names the type that an element's members imply. The SDK drops one that has none.
func adaptPopupElement(m *Object) {
	switch {
	case m.Get("fieldInfos") != nil:
		m.fill("type", "fields")
	case m.Get("text") != nil:
		m.fill("type", "text")
	}
}

// eachObject visits an object, or the objects of a list.
func eachObject(tree any, visit func(*Object)) {
	switch tree := tree.(type) {
	case *Object:
		visit(tree)
	case []any:
		for _, item := range tree {
			if m, ok := item.(*Object); ok {
				visit(m)
			}
		}
	}
}
