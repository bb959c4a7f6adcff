package check

import (
	"math"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

func checkType(family string, at *jsontree.Path, m *jsontree.Object) (string, error) {
	typ, err := FamilyType(family, at, m.Get("type"))
	if err != nil {
		return "", err
	}
	return typ, checkNeeds(family, typ, at, m)
}

func checkNeeds(family, typ string, at *jsontree.Path, m *jsontree.Object) error {
	if keys := needs[typ]; keys != nil && !m.HasAny(keys...) {
		return at.Errorf("a %s %s needs %s", strings.TrimSuffix(typ, "-"+family), family, strings.Join(keys, " or "))
	}
	return nil
}

// FamilyType returns v if it is one of the types of a family.
func FamilyType(family string, at *jsontree.Path, v any) (string, error) {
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

func checkChoice(at *jsontree.Path, m *jsontree.Object, key string, known []string) error {
	if choice, ok := m.Get(key).(string); ok && known != nil && !slices.Contains(known, choice) {
		return at.Key(key).Errorf("%q is not one of %s", choice, strings.Join(known, ", "))
	}
	return nil
}

func checkItemTypes(at *jsontree.Path, tree any, known []string) error {
	list, _ := tree.([]any)
	for i, item := range list {
		m, _ := item.(*jsontree.Object)
		if jsontree.Empty(m.Get("type")) {
			return at.Index(i).Errorf("has no type; use one of %s", strings.Join(known, ", "))
		}
		if err := checkChoice(at.Index(i), m, "type", known); err != nil {
			return err
		}
	}
	return nil
}

// checkPoint finds what the SDK would silently draw at 0, 0 or at a pole.
func checkPoint(at *jsontree.Path, m *jsontree.Object) error {
	if (m.Get("longitude") == nil || m.Get("latitude") == nil) && (m.Get("x") == nil || m.Get("y") == nil) {
		return at.Errorf("a point needs longitude and latitude, or x and y")
	}
	if latitude, _ := jsontree.Number(m.Get("latitude")); math.Abs(latitude) > 90 {
		return at.Key("latitude").Errorf("%v is beyond the pole; did the longitude take its place?", latitude)
	}
	return nil
}
