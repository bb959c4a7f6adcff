package codec

import (
	"bytes"
	"encoding"
	"encoding/json"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
)

// Encode returns v as a tree of maps, slices and scalars that json.Marshal
// accepts, having checked that the browser can use it.
func Encode(at *Path, v any) (any, error) {
	tree, err := encode(at, reflect.ValueOf(v), false)
	if err != nil {
		return nil, err
	}
	if m, ok := tree.(map[string]any); ok {
		if s := shapeOf(reflect.Indirect(reflect.ValueOf(v)).Type()); s != nil {
			return tree, checkAs(s.family, at, m)
		}
	}
	return tree, check(at, tree)
}

// EncodeLayers is Encode for a slice of layers.
func EncodeLayers(at *Path, list any) (any, error) {
	tree, err := encode(at, reflect.ValueOf(list), false)
	if err != nil {
		return nil, err
	}
	return tree, checkLayers(at, tree, map[string]*Path{})
}

// EncodeLayer is Encode for one layer.
func EncodeLayer(at *Path, layer any) (map[string]any, error) {
	tree, err := encode(at, reflect.ValueOf(layer), false)
	if err != nil {
		return nil, err
	}
	m, _ := tree.(map[string]any)
	return m, checkLayer(at, tree, map[string]*Path{})
}

// EncodeProperty is Encode for the value of an element's property.
func EncodeProperty(at *Path, v any) (any, error) {
	tree, err := encode(at, reflect.ValueOf(v), true)
	if err != nil {
		return nil, err
	}
	return tree, checkMember(at, tree)
}

// EncodeData is Encode for a value that is the user's own and means nothing to the SDK.
func EncodeData(at *Path, v any) (any, error) {
	return encode(at, reflect.ValueOf(v), false)
}

// encode wraps the layers it meets when wrap is set: outside a list of layers,
// the script could not tell one from any other object with a type.
func encode(at *Path, v reflect.Value, wrap bool) (any, error) {
	if err := at.checkDepth(); err != nil {
		return nil, err
	}
	for hops := 0; v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer; hops++ {
		if v.IsNil() {
			return nil, nil
		}
		if hops > maxDepth {
			return nil, at.Errorf("points to itself")
		}
		v = v.Elem()
	}
	if !v.IsValid() {
		return nil, nil
	}
	if s := shapeOf(v.Type()); s != nil {
		m, err := encodeStruct(at, v, s)
		if wrap && s.family == "layer" {
			return map[string]any{"type": nestedLayer, "json": m}, err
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

func encodeList(at *Path, v reflect.Value, wrap bool) (any, error) {
	list := make([]any, v.Len())
	for i := range list {
		var err error
		if list[i], err = encode(at.Index(i), v.Index(i), wrap); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func encodeMap(at *Path, v reflect.Value, wrap bool) (map[string]any, error) {
	values := make(map[string]reflect.Value, v.Len())
	for k, value := range v.Seq2() {
		values[k.String()] = value
	}
	m := make(map[string]any, len(values))
	// Sorted, so that of two faults the same one is always reported.
	for _, k := range slices.Sorted(maps.Keys(values)) {
		var err error
		if m[k], err = encode(at.Key(k), values[k], wrap); err != nil {
			return nil, err
		}
	}
	return m, nil
}

func encodeStruct(at *Path, v reflect.Value, s *shape) (map[string]any, error) {
	m, err := encodeMap(at, v.Field(s.extra), true)
	if err != nil {
		return nil, err
	}
	if s.typ != "" {
		if other, ok := m["type"]; ok && other != s.typ {
			return nil, at.Errorf("Extra cannot change the type from %q", s.typ)
		}
		m["type"] = s.typ
	}
	for _, f := range s.fields {
		value := v.Field(f.index)
		extra, inExtra := m[f.key]
		if value.IsZero() && (inExtra || !f.always) {
			continue
		}
		if inExtra && !empty(extra) {
			return nil, at.Errorf("%s is set, but so is %q by another field or by Extra", f.name, f.key)
		}
		if raw, ok := reflect.TypeAssert[json.RawMessage](value); ok {
			// Left as it is, which keeps the order of its keys and spares parsing megabytes of GeoJSON.
			if !json.Valid(raw) || !bytes.HasPrefix(bytes.TrimSpace(raw), []byte("{")) {
				return nil, at.Key(f.key).Errorf("is not a JSON object")
			}
			m[f.key] = raw
		} else if m[f.key], err = encode(at.Key(f.key), value, false); err != nil {
			return nil, err
		}
	}
	return m, nil
}

func marshalsItself(v reflect.Value) bool {
	if v.CanAddr() {
		v = v.Addr()
	}
	t := v.Type()
	return t.Implements(reflect.TypeFor[json.Marshaler]()) ||
		t.Implements(reflect.TypeFor[encoding.TextMarshaler]()) ||
		t == reflect.TypeFor[json.Number]() || t == reflect.TypeFor[*json.Number]()
}

func encodeForeign(at *Path, v reflect.Value) (any, error) {
	if v.CanAddr() {
		v = v.Addr()
	}
	data, err := json.Marshal(v.Interface())
	if err != nil {
		return nil, at.Errorf("%w", err)
	}
	return parse(data)
}
