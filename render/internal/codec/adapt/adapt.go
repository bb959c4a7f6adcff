// Package adapt changes what goes to the browser, where the SDK would silently read
// a value as other than its field says. What is saved is not adapted, so that it
// loads as it was written. Each step only fills a gap, so Extra can overrule it.
package adapt

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// Value changes a tree in place. key is the name under which the tree is held.
func Value(key string, tree any) {
	if !jsontree.HasParts(tree) || slices.Contains(check.DataKeys, key) {
		return
	}
	switch tree := tree.(type) {
	case []any:
		for _, item := range tree {
			Value("", item)
		}
	case *jsontree.Object:
		adaptObject(key, tree)
	}
}

func adaptObject(key string, m *jsontree.Object) {
	switch m.Get("type") {
	case check.NestedLayer:
		jsontree.EachObject(m.Get("json"), Layer)
		return
	case check.RESTRenderer, check.RESTSymbol, check.RESTGeometry:
		return
	case "point":
		adaptPoint(m)
	case "class-breaks":
		adaptBreaks(m)
	case "heatmap":
		jsontree.EachObject(m.Get("colorStops"), adaptColors)
	case "color":
		jsontree.EachObject(m.Get("stops"), adaptColors)
	case "simple-marker", "simple-line", "simple-fill", "text":
		adaptSymbol(m)
	}
	if key == "popupTemplate" {
		jsontree.EachObject(m.Get("content"), adaptPopupElement)
	}
	for _, each := range m.Members {
		Value(each.Key, each.Value)
	}
}

// adaptPoint keeps degrees from being taken for the units of a projection.
// The SDK converts them for Web Mercator alone, but can project a point in WGS 84.
func adaptPoint(m *jsontree.Object) {
	system, _ := m.Get("spatialReference").(*jsontree.Object)
	wkid, ok := jsontree.Number(system.Get("wkid"))
	if !ok || m.Get("x") != nil || m.Get("longitude") == nil {
		return
	}
	geographic := 4000 <= wkid && wkid < 5000
	if !geographic && !slices.Contains([]float64{3857, 102100, 102113, 3785, 900913}, wkid) {
		m.Remove("spatialReference")
	}
}

// adaptPopupElement names the type that an element's members imply. The SDK drops one that has none.
func adaptPopupElement(m *jsontree.Object) {
	switch {
	case m.Get("fieldInfos") != nil:
		m.Fill("type", "fields")
	case m.Get("text") != nil:
		m.Fill("type", "text")
	}
}
