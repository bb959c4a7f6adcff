package codec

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
	if key, value := emptySource(m); key != "" {
		if at.saved {
			m = m.clone()
		}
		m.set(key, value)
	}
	typ, err := checkType("layer", at, m)
	if err != nil {
		return err
	}
	if !at.saved {
		adaptLayer(m)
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
		if err := checkChoice(at, m, "visibilityMode", visibilityModes); err != nil {
			return err
		}
		if err := checkLayers(at.Key("layers"), m.Get("layers"), ids); err != nil {
			return err
		}
		m = m.clone()
		m.remove("layers")
	}
	return check(at, m)
}

func checkOpacity(at *Path, layer *Object) error {
	if o, ok := Number(layer.Get("opacity")); ok && (o < 0 || o > 1) {
		return at.Key("opacity").Errorf("%v is not between 0 and 1", o)
	}
	return nil
}

// emptySource returns the member that gives no features to a layer whose query
// found none. A nil Source or Data looks like a forgotten URL, so the layer must
// also have something that only serves features in the browser.
func emptySource(m *Object) (key string, value any) {
	switch {
	case hasAny(m, "url", "portalItem", "source", "data"):
	case m.Get("type") == "feature" && hasAny(m, "objectIdField", "fields", "geometryType"):
		return "source", []any{}
	case m.Get("type") == "geojson" && hasAny(m, "id", "fields", "geometryType"):
		return "data", NewObject(map[string]any{"type": "FeatureCollection", "features": []any{}})
	}
	return "", nil
}
