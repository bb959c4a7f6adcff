package codec

import "slices"

// What goes to the browser is adapted, where the SDK would silently read a value
// as other than its field says. What is saved is not, so that it loads as it was
// written. Each step only fills a gap, so Extra can overrule it.

// adapt changes a tree in place. key is the name under which the tree is held.
func adapt(key string, tree any) {
	if !hasParts(tree) || slices.Contains(DataKeys, key) {
		return
	}
	switch tree := tree.(type) {
	case []any:
		for _, item := range tree {
			adapt("", item)
		}
	case *Object:
		adaptObject(key, tree)
	}
}

func adaptObject(key string, m *Object) {
	switch m.Get("type") {
	case nestedLayer:
		eachObject(m.Get("json"), adaptLayer)
		return
	case restRenderer, restSymbol, restGeometry:
		return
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
	if key == "popupTemplate" {
		eachObject(m.Get("content"), adaptPopupElement)
	}
	for _, each := range m.members {
		adapt(each.key, each.value)
	}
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
