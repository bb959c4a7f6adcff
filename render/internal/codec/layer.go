package codec

import "maps"

// checkLayers checks a list of layers. ids holds where each id was first seen,
// groups included, because the SDK finds layers by id across the whole map.
func checkLayers(at *Path, tree any, ids map[string]*Path) error {
	list, ok := tree.([]any)
	if !ok && tree != nil {
		return at.Errorf("must be a list of layers")
	}
	for i, item := range list {
		if err := checkLayer(at.Index(i), item, ids); err != nil {
			return err
		}
	}
	return nil
}

func checkLayer(at *Path, tree any, ids map[string]*Path) error {
	m, ok := tree.(map[string]any)
	if !ok {
		return at.Errorf("is not a layer")
	}
	typ, err := checkType("layer", at, m)
	if err != nil {
		return err
	}
	if id, _ := m["id"].(string); id != "" {
		if first := ids[id]; first != nil {
			return at.Errorf("has the id %q, as %s has", id, first)
		}
		ids[id] = at
	}
	if o, ok := number(m["opacity"]); ok && (o < 0 || o > 1) {
		return at.Key("opacity").Errorf("%v is not between 0 and 1", o)
	}
	if typ == "geojson" && m["data"] != nil && !empty(m["url"]) {
		return at.Errorf("has both url and data; give one")
	}
	if typ == "group" {
		if err := checkChoice(at, m, "visibilityMode", visibilityModes); err != nil {
			return err
		}
		if err := checkLayers(at.Key("layers"), m["layers"], ids); err != nil {
			return err
		}
		m = maps.Clone(m)
		delete(m, "layers")
	}
	return check(at, m)
}
