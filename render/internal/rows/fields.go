package rows

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"
	"unicode"
)

// A field is one of a struct's, or of a struct that it embeds.
type field struct {
	name  string // in Go
	index []int
	typ   reflect.Type
	role  string // its geo tag

	key        string // in JSON; empty if it is never written
	label      []byte // the key as JSON, with its colon
	isKeyGiven bool   // by its tag
	isReadable bool

	omitEmpty, omitZero, isQuoted bool

	write writer
}

// fieldsOf lists a struct's fields in order, with those of an embedded struct in its place.
func fieldsOf(t reflect.Type) (all []*field) {
	var walk func(outer []reflect.Type, index []int, isHidden bool)
	walk = func(outer []reflect.Type, index []int, isHidden bool) {
		for each := range outer[len(outer)-1].Fields() {
			f := newField(each, slices.Concat(index, each.Index))
			if inner := embeddedStruct(each); inner == nil || f.isKeyGiven || f.role != "" {
				if isHidden {
					f.key = ""
				}
				all = append(all, f)
			} else if !slices.Contains(outer, inner) {
				walk(append(slices.Clip(outer), inner), f.index, isHidden || each.Tag.Get("json") == "-")
			}
		}
	}
	walk([]reflect.Type{t}, nil, false)
	return all
}

// embeddedStruct returns nil for a field that embeds none.
func embeddedStruct(s reflect.StructField) reflect.Type {
	t := s.Type
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if !s.Anonymous || t.Kind() != reflect.Struct {
		return nil
	}
	return t
}

func newField(s reflect.StructField, index []int) *field {
	tag := s.Tag.Get("json")
	options := strings.Split(tag, ",")
	f := &field{name: s.Name, index: index, typ: s.Type, role: s.Tag.Get("geo")}
	f.isReadable = s.IsExported() || embeddedStruct(s) != nil
	f.isKeyGiven = tag != "-" && isValidKey(options[0])
	f.omitEmpty, f.omitZero = slices.Contains(options[1:], "omitempty"), slices.Contains(options[1:], "omitzero")
	f.isQuoted = slices.Contains(options[1:], "string") && canQuote(s.Type)
	switch {
	case tag == "-" || !f.isReadable:
	case f.isKeyGiven:
		f.key = options[0]
	default:
		f.key = s.Name
	}
	f.label, f.write = append(appendString(nil, f.key), ':'), writerOf(s.Type)
	return f
}

// isValidKey reports whether encoding/json takes a name from a tag.
func isValidKey(key string) bool {
	return key != "" && !strings.ContainsFunc(key, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("!#$%&()*+-./:;<=>?@[]^_{|}~ ", r)
	})
}

// canQuote reports whether the option "string" applies to a type.
func canQuote(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return !marshalsItself(t) && (t.Kind() == reflect.String || reflect.Bool <= t.Kind() && t.Kind() <= reflect.Float64)
}

// isWrittenAmong follows encoding/json: of the fields with one key, the least deep wins, then one that is tagged, or else none.
func (f *field) isWrittenAmong(all []*field) bool {
	return f.key != "" && !slices.ContainsFunc(all, func(other *field) bool {
		if other == f || other.key != f.key {
			return false
		}
		return len(other.index) < len(f.index) || len(other.index) == len(f.index) && (other.isKeyGiven || !f.isKeyGiven)
	})
}

func (f *field) kind() Kind {
	switch {
	case f.role == "day":
		return Day
	case f.isQuoted:
		return Text
	}
	return kindOf(f.typ)
}

// in returns the field's value, which is not valid inside an embedded pointer that is nil.
func (f *field) in(row reflect.Value) reflect.Value {
	value, _ := row.FieldByIndexErr(f.index)
	if value.IsValid() && !value.CanInterface() { // An embedded type that is not exported, under a key.
		return reflect.NewAt(f.typ, value.Addr().UnsafePointer()).Elem()
	}
	return value
}

func (f *field) errorf(format string, args ...any) error {
	return fmt.Errorf("field %s: %w", f.name, fmt.Errorf(format, args...))
}

// append writes the field's value, whatever the options in its tag.
func (f *field) append(dst []byte, row reflect.Value) ([]byte, error) {
	dst, err := orNull(f.write, dst, f.in(row))
	if err != nil {
		return nil, f.errorf("%w", err)
	}
	return dst, nil
}

// writeProperty writes a value as the field's tags say.
func (f *field) writeProperty(dst []byte, value reflect.Value) ([]byte, error) {
	start := len(dst)
	dst, err := f.write(dst, value)
	if err != nil || !f.isQuoted && f.role != "day" || string(dst[start:]) == "null" {
		return dst, err
	}
	text := string(dst[start:])
	if f.isQuoted {
		return appendString(dst[:start], text), nil
	}
	day, _, _ := strings.Cut(strings.Trim(text, `"`), "T")
	// PostgreSQL's dates include these two.
	if _, err := time.Parse(time.DateOnly, day); err != nil && day != "infinity" && day != "-infinity" {
		return nil, fmt.Errorf("%.40s is not a day or a time", text)
	}
	return appendString(dst[:start], day), nil
}

func (f *field) omits(v reflect.Value) bool {
	return f.omitEmpty && isEmpty(v) || f.omitZero && isZero(v)
}

func isEmpty(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Array, reflect.Map, reflect.Slice:
		return v.Len() == 0
	}
	return v.Kind() != reflect.Struct && v.IsZero()
}

func isZero(v reflect.Value) bool {
	if v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface {
		v = v.Addr()
		if own, ok := reflect.TypeAssert[interface{ IsZero() bool }](v); ok {
			return own.IsZero()
		}
		return v.Elem().IsZero()
	}
	own, ok := reflect.TypeAssert[interface{ IsZero() bool }](v)
	return v.IsNil() || ok && own.IsZero()
}
