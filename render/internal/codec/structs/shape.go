// Package structs turns Go values into trees, and saved JSON back into the structs
// of package layers. It keeps the keys and values that a struct has no field for.
//
// A struct takes part by having an Extra field with an sdk tag, which gives its
// family and the "type" that the SDK knows it by, as in `sdk:"layer,feature"`.
// Its other fields are named by their json tags. A field is left out when zero,
// unless it is tagged `sdk:"always"`. One tagged `sdk:"loose"` has other forms
// in JSON than its Go type, and those are kept in Extra. A second field
// for one key names it here, as in `sdk:"loose,content"`, since go vet refuses a
// repeated json tag. Every field that a released struct gains is tagged
// `sdk:"added"`; see [MarkAdded]. One tagged `sdk:"marshaled"` holds a marshaler of
// features, and is loaded into the other field with its key.
package structs

import (
	"cmp"
	"reflect"
	"strings"
	"sync"
)

type shape struct {
	family, typ string
	typeValue   any // typ, boxed once
	extra       int
	fields      []field
}

type field struct {
	index                           int
	name, key                       string
	always, loose, added, marshaled bool
}

var shapes sync.Map

// shapeOf returns nil for a type that does not take part.
func shapeOf(t reflect.Type) *shape {
	if t.Kind() != reflect.Struct {
		return nil
	}
	if s, ok := shapes.Load(t); ok {
		return s.(*shape)
	}
	s := &shape{extra: -1}
	for i := range t.NumField() {
		f := t.Field(i)
		option, tagged := f.Tag.Lookup("sdk")
		if f.Name == "Extra" && tagged {
			s.extra = i
			s.family, s.typ, _ = strings.Cut(option, ",")
			s.typeValue = s.typ
			continue
		}
		option, key, _ := strings.Cut(option, ",")
		s.fields = append(s.fields, field{i, f.Name, cmp.Or(key, f.Tag.Get("json")), option == "always", option == "loose", option == "added", option == "marshaled"})
	}
	if s.extra < 0 {
		s = nil
	}
	shapes.Store(t, s)
	return s
}

// FamilyOf returns the family of a struct that takes part, such as "layer", or "".
func FamilyOf(v reflect.Value) string { return shapeOf(v.Type()).family }
