package structs

import (
	"encoding"
	"encoding/json"
	"math"
	"reflect"
	"strconv"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// Encode returns v as a tree of objects, slices and scalars, which shares no
// object or slice with v. It wraps the layers it meets when wrap is set: outside a
// list of layers, the script could not tell one from any other object with a type.
func Encode(at *jsontree.Path, v reflect.Value, wrap bool) (any, error) {
	if err := at.CheckDepth(); err != nil {
		return nil, err
	}
	for hops := 0; v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer; hops++ {
		if v.IsNil() {
			return nil, nil
		}
		if hops > jsontree.MaxDepth {
			return nil, at.Errorf("points to itself")
		}
		v = v.Elem()
	}
	if !v.IsValid() {
		return nil, nil
	}
	if s := shapeOf(v.Type()); s != nil {
		m, err := encodeStruct(at, v, s, wrap && s.family != "layer")
		if wrap && s.family == "layer" {
			return jsontree.NewObject(map[string]any{"type": check.NestedLayer, "json": m}), err
		}
		return m, err
	}
	if marshalsItself(v) {
		return encodeForeign(at, v)
	}
	switch v.Kind() {
	case reflect.String:
		return v.String(), nil
	case reflect.Bool:
		return v.Bool(), nil
	case reflect.Int, reflect.Int32, reflect.Int64:
		return json.Number(strconv.FormatInt(v.Int(), 10)), nil
	case reflect.Float64:
		if f := v.Float(); math.IsNaN(f) || math.IsInf(f, 0) {
			return nil, at.Errorf("%v is not a finite number", f)
		}
		return v.Float(), nil
	case reflect.Slice, reflect.Array:
		if v.Type().Elem().Kind() != reflect.Uint8 {
			return encodeList(at, v, wrap)
		}
	case reflect.Map:
		if v.Type().Key().Kind() == reflect.String {
			return encodeMap(at, v, wrap)
		}
	}
	return encodeForeign(at, v)
}

func encodeList(at *jsontree.Path, v reflect.Value, wrap bool) (any, error) {
	list := make([]any, v.Len())
	next := at.Index(0)
	for i := range list {
		var err error
		next.MoveToIndex(i)
		if list[i], err = Encode(next, v.Index(i), wrap); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func encodeMap(at *jsontree.Path, v reflect.Value, wrap bool) (*jsontree.Object, error) {
	m, ok := reflect.TypeAssert[map[string]any](v)
	if !ok {
		m = make(map[string]any, v.Len())
		for key, value := range v.Seq2() {
			m[key.String()] = value.Interface()
		}
	}
	o, next := jsontree.NewObject(m), at.Key("")
	for i, each := range o.Members {
		if isLeaf(each.Value) {
			continue
		}
		var err error
		next.MoveToKey(each.Key)
		if o.Members[i].Value, err = Encode(next, reflect.ValueOf(each.Value), wrap); err != nil {
			return nil, err
		}
	}
	return o, nil
}

// isLeaf reports whether v can stand in a tree as it is, which spares boxing it again.
func isLeaf(v any) bool {
	switch v := v.(type) {
	case string, bool, int:
		return true
	case float64:
		return !math.IsNaN(v) && !math.IsInf(v, 0)
	}
	return false
}

func encodeStruct(at *jsontree.Path, v reflect.Value, s *shape, wrap bool) (o *jsontree.Object, err error) {
	if extra := v.Field(s.extra); extra.Len() == 0 {
		o = jsontree.WithRoom(0)
	} else if o, err = encodeMap(at, extra, true); err != nil {
		return nil, err
	}
	if s.typ != "" {
		if other, ok := o.Lookup("type"); ok && other != s.typ {
			return nil, at.Errorf("Extra cannot change the type from %q", s.typ)
		}
		o.Set("type", s.typeValue)
	}
	next := at.Key("")
	for i := range s.fields {
		f := &s.fields[i]
		value := v.Field(f.index)
		if !f.always && value.IsZero() {
			continue
		}
		if extra, inExtra := o.Lookup(f.key); inExtra && value.IsZero() {
			continue
		} else if !jsontree.Empty(extra) {
			return nil, at.Errorf("%s is set, but so is %q by another field or by Extra", f.name, f.key)
		}
		var tree any
		next.MoveToKey(f.key)
		switch {
		case f.marshaled:
			tree, err = encodeFeatures(next, value.Interface().(json.Marshaler))
		case value.Type() == reflect.TypeFor[json.RawMessage]():
			tree, err = jsontree.NewRaw(next, value.Bytes())
		default:
			tree, err = Encode(next, value, wrap)
		}
		if err != nil {
			return nil, err
		}
		if tree != nil || !f.marshaled {
			o.Set(f.key, tree)
		}
	}
	if s.typ == "vector-tile" {
		return o, check.Tiles(at, o, addedKeys(v, s))
	}
	return o, nil
}

// encodeFeatures returns nil for a marshaler that is nil or writes null, as that of an empty result may.
func encodeFeatures(at *jsontree.Path, features json.Marshaler) (any, error) {
	if typed, ok := features.(rows.Rows); ok {
		table, err := typed.Table()
		if err != nil {
			return nil, at.Errorf("%w", err)
		}
		return table, nil
	}
	if v := reflect.ValueOf(features); v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, nil
	}
	text, err := features.MarshalJSON()
	switch {
	case err != nil:
		return nil, at.Errorf("%w", err)
	case string(text) == "null":
		return nil, nil
	}
	return jsontree.NewRaw(at, text)
}

func marshalsItself(v reflect.Value) bool {
	// Asking a type what it implements is slow, and these are the bulk of a large layer.
	switch v.Type() {
	case reflect.TypeFor[float64](), reflect.TypeFor[[]float64](), reflect.TypeFor[map[string]any]():
		return false
	}
	if v.CanAddr() {
		v = v.Addr()
	}
	t := v.Type()
	return t.Implements(reflect.TypeFor[json.Marshaler]()) ||
		t.Implements(reflect.TypeFor[encoding.TextMarshaler]()) ||
		t == reflect.TypeFor[json.Number]() || t == reflect.TypeFor[*json.Number]()
}

func encodeForeign(at *jsontree.Path, v reflect.Value) (any, error) {
	if v.CanAddr() {
		v = v.Addr()
	}
	data, err := json.Marshal(v.Interface())
	if err != nil {
		return nil, at.Errorf("%w", err)
	}
	return jsontree.ParseValid(data), nil
}
