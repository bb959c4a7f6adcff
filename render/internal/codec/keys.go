package codec

import (
	"slices"
	"strings"
)

// DataKeys hold the user's own data, in which no type means anything.
var DataKeys = []string{"attributes", "data", "customParameters", "customLayerParameters", "style"}

// CheckKey refuses a key that would reach a prototype, or that the SDK would
// follow as a path into other objects.
func CheckKey(at *Path, key string) error {
	if reachesPrototype(key) || strings.Contains(key, ".") {
		return at.Errorf("%q cannot be the name of a property", key)
	}
	return nil
}

func reachesPrototype(key string) bool {
	return key == "__proto__" || key == "constructor" || key == "prototype"
}

// checkDataKey allows a column named "roads.id" or "constructor". It cannot
// allow everything, because the SDK autocasts a basemap's style.
func checkDataKey(at *Path, key string) error {
	if key == "__proto__" || strings.Contains(key, ".") && slices.ContainsFunc(strings.Split(key, "."), reachesPrototype) {
		return CheckKey(at, key)
	}
	return nil
}

func checkKeys(at *Path, tree any, isData bool) error {
	switch tree := tree.(type) {
	case []any:
		next := at.Index(0)
		for i, item := range tree {
			next.index = i
			if err := checkKeys(next, item, isData); err != nil {
				return err
			}
		}
	case *Object:
		next := at.Key("")
		for _, each := range tree.members {
			next.key = each.key
			err := checkDataKey(at, each.key)
			if !isData {
				err = CheckKey(at, each.key)
			}
			if err == nil {
				err = checkKeys(next, each.value, isData)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}
