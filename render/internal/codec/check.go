package codec

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// The checks run on the tree and not on the structs, so that what arrives
// through Extra or from a file is held to the same rules.

// types lists what the SDK can autocast, which is more than has a Go struct.
var types = map[string][]string{
	"layer": {"csv", "feature", "geojson", "graphics", "group", "imagery", "map-image", "scene", "tile", "vector-tile", "web-tile", "wms", "wmts"},
	"renderer": {
		"class-breaks", "dictionary", "dot-density", "flow", "heatmap", "pie-chart", "raster-colormap",
		"raster-shaded-relief", "raster-stretch", "simple", "unique-value", "vector-field", restRenderer,
	},
	"symbol": {
		"cim", "label-3d", "line-3d", "mesh-3d", "picture-fill", "picture-marker", "point-3d", "polygon-3d",
		"simple-fill", "simple-line", "simple-marker", "text", "web-style", restSymbol,
	},
	"geometry": {"extent", "mesh", "multipoint", "point", "polygon", "polyline", restGeometry},
}

// needs lists, by type, the keys of which one must be present.
var needs = map[string][]string{
	"csv":            {"url", "portalItem"},
	"feature":        {"url", "portalItem", "source"},
	"geojson":        {"url", "data", "portalItem"},
	"imagery":        {"url", "portalItem"},
	"map-image":      {"url", "portalItem"},
	"scene":          {"url", "portalItem"},
	"tile":           {"url", "portalItem"},
	"vector-tile":    {"url", "portalItem", "style"},
	"web-tile":       {"urlTemplate", "portalItem"},
	"wms":            {"url", "portalItem"},
	"wmts":           {"url", "portalItem"},
	"class-breaks":   {"field", "valueExpression"},
	"unique-value":   {"field", "valueExpression"},
	"picture-fill":   {"url"},
	"picture-marker": {"url"},
	restRenderer:     {"json"},
	restSymbol:       {"json"},
	restGeometry:     {"json"},
}

var styles = map[string][]string{
	"simple-marker": {"circle", "cross", "diamond", "path", "square", "triangle", "x"},
	"simple-fill":   {"backward-diagonal", "cross", "diagonal-cross", "forward-diagonal", "horizontal", "none", "solid", "vertical"},
	"simple-line": {
		"dash", "dash-dot", "dot", "inside-frame", "long-dash", "long-dash-dot", "long-dash-dot-dot", "none",
		"short-dash", "short-dash-dot", "short-dash-dot-dot", "short-dot", "solid",
	},
}

// dataKeys hold the user's own data, in which no key or type means anything.
// The script has the same list.
var dataKeys = []string{"attributes", "data", "customParameters", "customLayerParameters", "style"}

// CheckKey refuses a key that would reach a prototype, or that the SDK would
// follow as a path into other objects.
func CheckKey(at *Path, key string) error {
	if key == "__proto__" || key == "constructor" || key == "prototype" || strings.Contains(key, ".") {
		return at.Errorf("%q cannot be the name of a property", key)
	}
	return nil
}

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
		return nil
	}
	m, ok := v.(map[string]any)
	switch {
	case !ok && v != nil && at.key == "renderer":
		return at.Errorf("must be an object with a type")
	case !ok:
		return check(at, v)
	case at.key == "outline":
		if err := checkStyle(at, "simple-line", m); err != nil {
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
	if err := checkStyle(at, typ, m); err != nil {
		return err
	}
	return check(at, m)
}

func checkType(family string, at *Path, m map[string]any) (string, error) {
	typ, err := familyType(family, at, m["type"])
	if err != nil {
		return "", err
	}
	if keys := needs[typ]; keys != nil && !slices.ContainsFunc(keys, func(k string) bool { return !empty(m[k]) }) {
		return "", at.Errorf("a %s %s needs %s", typ, family, strings.Join(keys, " or "))
	}
	return typ, nil
}

func familyType(family string, at *Path, v any) (string, error) {
	typ, _ := v.(string)
	known := types[family]
	if slices.Contains(known, typ) {
		return typ, nil
	}
	hint := "use one of " + strings.Join(known, ", ")
	rest := family == "geometry" && typ == "" || strings.HasPrefix(typ, "esri") || typ == "uniqueValue" || typ == "classBreaks"
	if rest && family != "layer" {
		hint = `if it is in the REST dialect, wrap it as {"type": "rest-` + family + `", "json": ...}`
	}
	if typ == "" {
		return "", at.Errorf("the %s has no type; %s", family, hint)
	}
	return "", at.Errorf("unknown %s type %q; %s", family, typ, hint)
}

func checkStyle(at *Path, typ string, m map[string]any) error {
	style, ok := m["style"].(string)
	if known := styles[typ]; ok && known != nil && !slices.Contains(known, style) {
		return at.Key("style").Errorf("%q is not one of %s", style, strings.Join(known, ", "))
	}
	return nil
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
	return checkKeys(at.Key("json"), m)
}

func checkKeys(at *Path, tree any) error {
	switch tree := tree.(type) {
	case []any:
		for i, item := range tree {
			if err := checkKeys(at.Index(i), item); err != nil {
				return err
			}
		}
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(tree)) {
			if err := CheckKey(at, key); err != nil {
				return err
			}
			if err := checkKeys(at.Key(key), tree[key]); err != nil {
				return err
			}
		}
	}
	return nil
}
