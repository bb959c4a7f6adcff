package codec

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// The checks run on the tree and not on the structs, so that what arrives
// through Extra or from a file is held to the same rules.

func check(at *Path, tree any) error {
	switch tree := tree.(type) {
	case []any:
		for i, item := range tree {
			if err := check(at.Index(i), item); err != nil {
				return err
			}
		}
	case map[string]any:
		switch typ, _ := tree["type"].(string); typ {
		case nestedLayer:
			return checkLayer(at, tree["json"], map[string]*Path{})
		case restRenderer, restSymbol, restGeometry:
			return checkREST(at, typ, tree["json"])
		}
		adapt(at, tree)
		for _, key := range slices.Sorted(maps.Keys(tree)) {
			if err := CheckKey(at, key); err != nil {
				return err
			}
			if err := checkMember(at.Key(key), tree[key]); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkMember checks a value as what the last key of its path says it is.
func checkMember(at *Path, v any) error {
	if slices.Contains(dataKeys, at.key) {
		return checkKeys(at, v, checkDataKey)
	}
	if kinds := itemTypes[at.key]; kinds != nil {
		if err := checkItemTypes(at, v, kinds); err != nil {
			return err
		}
	}
	m, ok := v.(map[string]any)
	switch {
	case !ok && v != nil && at.key == "renderer":
		return at.Errorf("must be an object with a type")
	case !ok:
		return check(at, v)
	case at.key == "outline":
		if err := checkChoice(at, m, "style", styles["simple-line"]); err != nil {
			return err
		}
	case at.key == "renderer", at.key == "geometry":
		return checkAs(at.key, at, m)
	case at.key == "symbol", strings.HasSuffix(at.key, "Symbol"):
		return checkAs("symbol", at, m)
	}
	return check(at, m)
}

func checkAs(family string, at *Path, m map[string]any) error {
	switch family {
	case "":
		return check(at, m)
	case "layer":
		return checkLayer(at, m, map[string]*Path{})
	}
	typ, err := checkType(family, at, m)
	if err != nil {
		return err
	}
	if err := checkChoice(at, m, "style", styles[typ]); err != nil {
		return err
	}
	if typ == "point" {
		if err := checkPoint(at, m); err != nil {
			return err
		}
	}
	return check(at, m)
}

func checkREST(at *Path, typ string, body any) error {
	if raw, ok := body.(json.RawMessage); ok {
		body, _ = parse(raw) // encodeStruct has found it valid.
	}
	m, ok := body.(map[string]any)
	if !ok {
		return at.Errorf("a %s needs a JSON object", typ)
	}
	if typ != restGeometry && empty(m["type"]) {
		return at.Key("json").Errorf("the %s has no type", strings.TrimPrefix(typ, "rest-"))
	}
	return checkKeys(at.Key("json"), m, CheckKey)
}
