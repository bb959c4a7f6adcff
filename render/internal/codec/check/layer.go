package check

import (
	"cmp"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// Layers checks a list of layers. ids holds where each id was first seen,
// groups included, because the SDK finds layers by id across the whole map.
func Layers(at *jsontree.Path, tree any, ids map[string]string) error {
	list, ok := tree.([]any)
	if !ok && tree != nil {
		return at.Errorf("must be a list of layers")
	}
	next := at.Index(0)
	for i, item := range list {
		next.MoveToIndex(i)
		if err := Layer(next, item, ids); err != nil {
			return err
		}
	}
	return nil
}

// Layer is [Layers] for one.
func Layer(at *jsontree.Path, tree any, ids map[string]string) error {
	m, ok := tree.(*jsontree.Object)
	if !ok {
		return at.Errorf("is not a layer")
	}
	typ, err := FamilyType("layer", at, m.Get("type"))
	if err == nil && !IsEmptyResult(m) {
		err = checkNeeds("layer", typ, at, m)
	}
	if err != nil {
		return err
	}
	if id, _ := m.Get("id").(string); id != "" {
		if first := ids[id]; first != "" {
			return at.Errorf("has the id %q, as %s has", id, first)
		}
		ids[id] = at.String()
	}
	if err := checkOpacity(at, m); err != nil {
		return err
	}
	if typ == "geojson" && m.Get("data") != nil && !jsontree.Empty(m.Get("url")) {
		return at.Errorf("has both url and data; give one")
	}
	if table, ok := m.Get("data").(rows.Table); ok && table.Columns != nil {
		if err := checkFields(at, m, table); err != nil {
			return err
		}
	}
	if typ == "group" {
		return checkGroup(at, m, ids)
	}
	return check(at, m)
}

func checkGroup(at *jsontree.Path, group *jsontree.Object, ids map[string]string) error {
	if err := checkChoice(at, group, "visibilityMode", visibilityModes); err != nil {
		return err
	}
	if err := Layers(at.Key("layers"), group.Get("layers"), ids); err != nil {
		return err
	}
	return check(at, group.Without("layers"))
}

// LayerProperty checks the one member of a layer whose type is not known.
func LayerProperty(at *jsontree.Path, layer *jsontree.Object, key string) error {
	return cmp.Or(
		Key(at, key),
		checkOpacity(at, layer),
		checkChoice(at, layer, "visibilityMode", visibilityModes),
		Member(at.Key(key), layer.Get(key)),
	)
}

func checkOpacity(at *jsontree.Path, layer *jsontree.Object) error {
	if o, ok := jsontree.Number(layer.Get("opacity")); ok && (o < 0 || o > 1) {
		return at.Key("opacity").Errorf("%v is not between 0 and 1", o)
	}
	return nil
}

// IsEmptyResult reports whether a layer is that of a query which found no features.
// A nil Source or Data looks like a forgotten URL, so the layer must also have
// something that only serves features in the browser.
func IsEmptyResult(layer *jsontree.Object) bool {
	if layer.HasAny("url", "portalItem", "source", "data") {
		return false
	}
	switch layer.Get("type") {
	case "feature":
		return layer.HasAny("objectIdField", "fields", "geometryType")
	case "geojson":
		return layer.HasAny("id", "fields", "geometryType")
	}
	return false
}
