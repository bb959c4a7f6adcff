// Package check judges trees and not structs, so that what arrives through Extra
// or from a file is held to the same rules. It only reads them.
package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

func check(at *jsontree.Path, tree any) error {
	switch tree := tree.(type) {
	case []any:
		next := at.Index(0)
		for i, item := range tree {
			next.MoveToIndex(i)
			if err := check(next, item); err != nil {
				return err
			}
		}
	case *jsontree.Object:
		switch typ, _ := tree.Get("type").(string); typ {
		case NestedLayer:
			return Layer(at, tree.Get("json"), map[string]string{})
		case RESTRenderer, RESTSymbol, RESTGeometry:
			return checkREST(at, typ, tree.Get("json"))
		}
		next := at.Key("")
		for _, each := range tree.Members {
			if err := Key(at, each.Key); err != nil {
				return err
			}
			next.MoveToKey(each.Key)
			if err := Member(next, each.Value); err != nil {
				return err
			}
		}
	}
	return nil
}

// Member checks a value as what the last key of its path says it is.
func Member(at *jsontree.Path, v any) error {
	if !jsontree.HasParts(v) && at.LastKey() != "renderer" {
		return nil
	}
	if slices.Contains(DataKeys, at.LastKey()) {
		return checkKeys(at, v, true)
	}
	if kinds := itemTypes[at.LastKey()]; kinds != nil {
		if err := checkItemTypes(at, v, kinds); err != nil {
			return err
		}
	}
	m, ok := v.(*jsontree.Object)
	switch {
	case !ok && v != nil && at.LastKey() == "renderer":
		return at.Errorf("must be an object with a type")
	case !ok:
		return check(at, v)
	case at.LastKey() == "outline":
		if err := checkChoice(at, m, "style", styles["simple-line"]); err != nil {
			return err
		}
	case at.LastKey() == "renderer":
		return As("renderer", at, m)
	case at.LastKey() == "geometry":
		return As("geometry", at, m)
	case at.LastKey() == "symbol", strings.HasSuffix(at.LastKey(), "Symbol"):
		return As("symbol", at, m)
	}
	return check(at, m)
}

// As checks an object as one of a family, such as "symbol".
func As(family string, at *jsontree.Path, m *jsontree.Object) error {
	switch family {
	case "":
		return check(at, m)
	case "layer":
		return Layer(at, m, map[string]string{})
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

func checkREST(at *jsontree.Path, typ string, body any) error {
	if raw, ok := body.(jsontree.Raw); ok {
		body = raw.Tree()
	}
	m, ok := body.(*jsontree.Object)
	if !ok {
		return at.Errorf("a %s needs a JSON object", typ)
	}
	if typ != RESTGeometry && jsontree.Empty(m.Get("type")) {
		return at.Key("json").Errorf("the %s has no type", strings.TrimPrefix(typ, "rest-"))
	}
	return checkKeys(at.Key("json"), m, false)
}
