package codec

import "cmp"

// checkLayers checks a list of layers. ids holds where each id was first seen,
// groups included, because the SDK finds layers by id across the whole map.
func checkLayers(at *Path, tree any, ids map[string]string) error {
	list, ok := tree.([]any)
	if !ok && tree != nil {
		return at.Errorf("must be a list of layers")
	}
	next := at.Index(0)
	for i, item := range list {
		next.index = i
		if err := checkLayer(next, item, ids); err != nil {
			return err
		}
	}
	return nil
}

func checkLayer(at *Path, tree any, ids map[string]string) error {
	m, ok := tree.(*Object)
	if !ok {
		return at.Errorf("is not a layer")
	}
	typ, err := familyType("layer", at, m.Get("type"))
	if err == nil && !isEmptyResult(m) {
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
	if typ == "geojson" && m.Get("data") != nil && !empty(m.Get("url")) {
		return at.Errorf("has both url and data; give one")
	}
	if typ == "group" {
		return checkGroup(at, m, ids)
	}
	return check(at, m)
}

func checkGroup(at *Path, group *Object, ids map[string]string) error {
	if err := checkChoice(at, group, "visibilityMode", visibilityModes); err != nil {
		return err
	}
	if err := checkLayers(at.Key("layers"), group.Get("layers"), ids); err != nil {
		return err
	}
	return check(at, group.without("layers"))
}

// checkLayerProperty checks the one member of a layer whose type is not known.
func checkLayerProperty(at *Path, layer *Object, key string) error {
	return cmp.Or(
		CheckKey(at, key),
		checkOpacity(at, layer),
		checkChoice(at, layer, "visibilityMode", visibilityModes),
		checkMember(at.Key(key), layer.Get(key)),
	)
}

func checkOpacity(at *Path, layer *Object) error {
	if o, ok := Number(layer.Get("opacity")); ok && (o < 0 || o > 1) {
		return at.Key("opacity").Errorf("%v is not between 0 and 1", o)
	}
	return nil
}

// isEmptyResult reports whether a layer is that of a query which found no features.
// A nil Source or Data looks like a forgotten URL, so the layer must also have
// something that only serves features in the browser.
func isEmptyResult(layer *Object) bool {
	if hasAny(layer, "url", "portalItem", "source", "data") {
		return false
	}
	switch layer.Get("type") {
	case "feature":
		return hasAny(layer, "objectIdField", "fields", "geometryType")
	case "geojson":
		return hasAny(layer, "id", "fields", "geometryType")
	}
	return false
}
