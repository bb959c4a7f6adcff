package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// DataKeys hold the user's own data, in which no type means anything.
var DataKeys = []string{"attributes", "data", "customParameters", "customLayerParameters", "style"}

// Key refuses a key that would reach a prototype, or that the SDK would
// follow as a path into other objects.
func Key(at *jsontree.Path, key string) error {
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
func checkDataKey(at *jsontree.Path, key string) error {
	if key == "__proto__" || strings.Contains(key, ".") && slices.ContainsFunc(strings.Split(key, "."), reachesPrototype) {
		return Key(at, key)
	}
	return nil
}

// Data checks the keys in the user's own data.
func Data(at *jsontree.Path, tree any) error { return checkKeys(at, tree, true) }

func checkKeys(at *jsontree.Path, tree any, isData bool) error {
	switch tree := tree.(type) {
	case []any:
		next := at.Index(0)
		for i, item := range tree {
			next.MoveToIndex(i)
			if err := checkKeys(next, item, isData); err != nil {
				return err
			}
		}
	case *jsontree.Object:
		next := at.Key("")
		for _, each := range tree.Members {
			next.MoveToKey(each.Key)
			err := checkDataKey(at, each.Key)
			if !isData {
				err = Key(at, each.Key)
			}
			if err == nil {
				err = checkKeys(next, each.Value, isData)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}
