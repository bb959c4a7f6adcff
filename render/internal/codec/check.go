package codec

import (
	"slices"
	"strings"
)

// The checks run on the tree and not on the structs, so that what arrives
// through Extra or from a file is held to the same rules. They only read it.

func check(at *Path, tree any) error {
	switch tree := tree.(type) {
	case []any:
		next := at.Index(0)
		for i, item := range tree {
			next.index = i
			if err := check(next, item); err != nil {
				return err
			}
		}
	case *Object:
		switch typ, _ := tree.Get("type").(string); typ {
		case nestedLayer:
			return checkLayer(at, tree.Get("json"), map[string]string{})
		case restRenderer, restSymbol, restGeometry:
			return checkREST(at, typ, tree.Get("json"))
		}
		next := at.Key("")
		for _, each := range tree.members {
			if err := CheckKey(at, each.key); err != nil {
				return err
			}
			next.key = each.key
			if err := checkMember(next, each.value); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkMember checks a value as what the last key of its path says it is.
func checkMember(at *Path, v any) error {
	if !hasParts(v) && at.key != "renderer" {
		return nil
	}
	if slices.Contains(DataKeys, at.key) {
		return checkKeys(at, v, true)
	}
	if kinds := itemTypes[at.key]; kinds != nil {
		if err := checkItemTypes(at, v, kinds); err != nil {
			return err
		}
	}
	m, ok := v.(*Object)
	switch {
	case !ok && v != nil && at.key == "renderer":
		return at.Errorf("must be an object with a type")
	case !ok:
		return check(at, v)
	case at.key == "outline":
		if err := checkChoice(at, m, "style", styles["simple-line"]); err != nil {
			return err
		}
	case at.key == "renderer":
		return checkAs("renderer", at, m)
	case at.key == "geometry":
		return checkAs("geometry", at, m)
	case at.key == "symbol", strings.HasSuffix(at.key, "Symbol"):
		return checkAs("symbol", at, m)
	}
	return check(at, m)
}

func checkAs(family string, at *Path, m *Object) error {
	switch family {
	case "":
		return check(at, m)
	case "layer":
		return checkLayer(at, m, map[string]string{})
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
	if raw, ok := body.(rawJSON); ok {
		body, _ = parseTree(raw.text) // encodeRaw has found it valid.
	}
	m, ok := body.(*Object)
	if !ok {
		return at.Errorf("a %s needs a JSON object", typ)
	}
	if typ != restGeometry && empty(m.Get("type")) {
		return at.Key("json").Errorf("the %s has no type", strings.TrimPrefix(typ, "rest-"))
	}
	return checkKeys(at.Key("json"), m, false)
}
