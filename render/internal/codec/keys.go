package codec

import (
	"maps"
	"slices"
	"strings"
)

// dataKeys hold the user's own data, in which no type means anything.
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

// checkDataKey allows a column named "roads.id" or "constructor". It cannot
// allow everything, because the SDK autocasts a basemap's style.
func checkDataKey(at *Path, key string) error {
	if key != "__proto__" && !strings.Contains(key, ".") {
		return nil
	}
	for step := range strings.SplitSeq(key, ".") {
		if CheckKey(at, step) != nil {
			return CheckKey(at, key)
		}
	}
	return nil
}

func checkKeys(at *Path, tree any, checkKey func(*Path, string) error) error {
	switch tree := tree.(type) {
	case []any:
		for i, item := range tree {
			if err := checkKeys(at.Index(i), item, checkKey); err != nil {
				return err
			}
		}
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(tree)) {
			if err := checkKey(at, key); err != nil {
				return err
			}
			if err := checkKeys(at.Key(key), tree[key], checkKey); err != nil {
				return err
			}
		}
	}
	return nil
}
