package structs

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"reflect"
	"slices"
	"strconv"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// errNoFit says that a value is sound but that its field could not give it back
// unchanged, so it belongs in Extra.
var errNoFit = errors.New("the value does not fit its field")

// A Decoder reads JSON into structs. It lists the structs that an interface may hold.
type Decoder []reflect.Type

// Decode sets *target from data. It checks the shape of data only; [Save] checks the sense.
func (d Decoder) Decode(at *jsontree.Path, data []byte, target any) error {
	err := d.decode(at, bytes.TrimSpace(data), reflect.ValueOf(target).Elem())
	if errors.Is(err, errNoFit) {
		return at.Errorf("%w", err)
	}
	return err
}

func (d Decoder) decode(at *jsontree.Path, data []byte, v reflect.Value) error {
	if err := at.CheckDepth(); err != nil {
		return err
	}
	t := v.Type()
	switch {
	case t == reflect.TypeFor[any]():
		tree, err := jsontree.ParsePlain(data)
		if tree != nil {
			v.Set(reflect.ValueOf(tree))
		}
		return err
	case t == reflect.TypeFor[json.RawMessage]():
		var compact bytes.Buffer
		err := json.Compact(&compact, data)
		v.SetBytes(compact.Bytes())
		return err
	}
	if got, want := jsontree.KindOf(data), wantedKind(t); got != want {
		return at.Errorf("is %s, but must be %s", got, want)
	}
	switch t.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(t.Elem()))
		return d.decode(at, data, v.Elem())
	case reflect.Interface:
		return d.decodeChoice(at, data, v)
	case reflect.Struct:
		return d.decodeStruct(at, data, v)
	case reflect.Slice:
		return d.decodeList(at, data, v)
	case reflect.Float64:
		f, err := strconv.ParseFloat(string(data), 64)
		if err != nil || jsontree.Digits(string(data)) != jsontree.Digits(strconv.FormatFloat(f, 'e', -1, 64)) {
			return errNoFit
		}
		v.SetFloat(f)
		return nil
	}
	dec := json.NewDecoder(bytes.NewReader(data))
	dec.UseNumber()
	if dec.Decode(v.Addr().Interface()) != nil {
		return errNoFit
	}
	return nil
}

func (d Decoder) decodeList(at *jsontree.Path, data []byte, v reflect.Value) error {
	var items []json.RawMessage
	if err := json.Unmarshal(data, &items); err != nil {
		return at.Errorf("%w", err)
	}
	v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
	for i, item := range items {
		if err := d.decode(at.Index(i), item, v.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (d Decoder) decodeChoice(at *jsontree.Path, data []byte, v reflect.Value) error {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return at.Errorf("%w", err)
	}
	typ, _ := jsontree.ParsePlain(members["type"]) // A missing type is nil, which FamilyType reports.
	var family string
	for _, t := range d {
		if !t.Implements(v.Type()) {
			continue
		}
		s := shapeOf(t)
		if family = s.family; s.typ == typ {
			choice := reflect.New(t).Elem()
			err := d.decodeStruct(at, data, choice)
			v.Set(choice)
			return err
		}
	}
	if _, err := check.FamilyType(family, at, typ); err != nil {
		return err
	}
	return errNoFit
}

func (d Decoder) decodeStruct(at *jsontree.Path, data []byte, v reflect.Value) error {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return at.Errorf("%w", err)
	}
	s := shapeOf(v.Type())
	if s.typ != "" {
		if typ, _ := jsontree.ParsePlain(members["type"]); typ != s.typ {
			return at.Errorf("must have the type %q", s.typ)
		}
		delete(members, "type")
	}
	d.decodeAdded(at, members, v, s)
	for _, f := range s.fields {
		member, ok := members[f.key]
		if !ok || f.added || f.marshaled {
			if f.always {
				return at.Errorf("has no %q", f.key)
			}
			continue
		}
		value := v.Field(f.index)
		if string(member) == "null" {
			continue
		}
		switch err := d.decode(at.Key(f.key), member, value); {
		case err == nil && (f.always || !value.IsZero()):
			delete(members, f.key)
		case err == nil || f.loose || errors.Is(err, errNoFit):
			value.SetZero()
		default:
			return err
		}
	}
	if len(members) == 0 {
		return nil
	}
	extra := make(map[string]any, len(members))
	for _, k := range slices.Sorted(maps.Keys(members)) {
		var err error
		if extra[k], err = jsontree.ParsePlain(members[k]); err != nil {
			return at.Key(k).Errorf("%w", err)
		}
	}
	v.Field(s.extra).Set(reflect.ValueOf(extra))
	return nil
}

func wantedKind(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Pointer:
		return wantedKind(t.Elem())
	case reflect.Struct, reflect.Map, reflect.Interface:
		return "an object"
	case reflect.Slice:
		return "a list"
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "a boolean"
	}
	return "a number"
}
