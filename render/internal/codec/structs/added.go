package structs

import (
	"encoding/json"
	"reflect"
	"slices"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// addedKey lists, in a saved object, the keys that were written from added fields.
const addedKey = "typed"

// MarkAdded notes in tree, which encodes v, the added fields that are set.
//
// Programs older than such a field keep its property in Extra, and look for it
// there after loading. So only a marked key is loaded into the field, and each
// program finds a value where it put it.
func MarkAdded(v reflect.Value, tree any) {
	for v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer {
		v = v.Elem()
	}
	switch tree := tree.(type) {
	case []any:
		for i := 0; v.Kind() == reflect.Slice && i < min(v.Len(), len(tree)); i++ {
			MarkAdded(v.Index(i), tree[i])
		}
	case *jsontree.Object:
		s := shapeOf(v.Type())
		if s == nil {
			return
		}
		for _, f := range s.fields {
			if value := v.Field(f.index); !value.IsZero() {
				MarkAdded(value, tree.Get(f.key))
			}
		}
		if keys := addedKeys(v, s); keys != nil {
			tree.Fill(addedKey, keys)
		}
	}
}

// addedKeys returns the keys of the added fields that are set.
func addedKeys(v reflect.Value, s *shape) (keys []string) {
	for _, f := range s.fields {
		if f.added && !v.Field(f.index).IsZero() {
			keys = append(keys, f.key)
		}
	}
	return keys
}

// decodeAdded moves the marked members into their fields. It moves none unless
// saving would write the same mark again, so that nothing is lost.
func (d Decoder) decodeAdded(at *jsontree.Path, members map[string]json.RawMessage, v reflect.Value, s *shape) {
	var marked, keys []string
	if mark, ok := members[addedKey]; !ok || json.Unmarshal(mark, &marked) != nil {
		return
	}
	read := reflect.New(v.Type()).Elem()
	for _, f := range s.fields {
		value := read.Field(f.index)
		if f.added && slices.Contains(marked, f.key) && d.decode(at.Key(f.key), members[f.key], value) == nil && !value.IsZero() {
			keys = append(keys, f.key)
		}
	}
	if keys == nil || !slices.Equal(keys, marked) {
		return
	}
	v.Set(read)
	for _, key := range append(keys, addedKey) {
		delete(members, key)
	}
}
