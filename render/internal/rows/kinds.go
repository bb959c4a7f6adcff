package rows

import (
	"bytes"
	"encoding"
	"encoding/json"
	"reflect"
	"strings"
	"time"
)

// A Kind is what the values of a property are, in the browser script's words. It is empty if only they can say.
type Kind string

// The kinds of value. A list or an object is text to a layer.
const (
	Number  Kind = "number"
	Boolean Kind = "boolean"
	Day     Kind = "day"
	Time    Kind = "time"
	Text    Kind = "text"
)

func kindOf(t reflect.Type) Kind {
	switch t = innermost(t); {
	case t == reflect.TypeFor[time.Time]():
		return Time
	case marshalsItself(t):
		return kindOfNullable(t)
	case t.Kind() == reflect.Interface:
		return ""
	case t.Kind() == reflect.Bool:
		return Boolean
	case reflect.Int <= t.Kind() && t.Kind() <= reflect.Float64, t == reflect.TypeFor[json.Number]():
		return Number
	}
	return Text
}

// kindOfNullable asks a driver's type, such as pgtype.Int8, what it writes for a zero that is valid.
func kindOfNullable(t reflect.Type) Kind {
	if t.Kind() != reflect.Struct {
		return ""
	}
	valid, ok := t.FieldByName("Valid")
	if !ok || valid.Type.Kind() != reflect.Bool {
		return ""
	}
	// Such a value may never occur, so its type need not cope with it.
	defer func() { _ = recover() }()
	sample := reflect.New(t).Elem()
	sample.FieldByIndex(valid.Index).SetBool(true)
	switch text, err := appendByJSON(nil, sample); {
	case err != nil:
	case isNumber(text):
		return Number
	case string(text) == "false":
		return Boolean
	case string(text) == `"0001-01-01"`:
		return Day
	case bytes.HasPrefix(text, []byte(`"0001-01-01T`)):
		return Time
	}
	return ""
}

// innermost returns the type inside a pointer, and inside a type such as sql.NullString.
func innermost(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if isSQLNull(t) {
		return innermost(t.Field(0).Type)
	}
	return t
}

// isSQLNull goes by the name, so that a program that only renders does not link database/sql.
func isSQLNull(t reflect.Type) bool {
	return t.PkgPath() == "database/sql" && strings.HasPrefix(t.Name(), "Null")
}

func isBytes(t reflect.Type) bool {
	return t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8
}

func marshalsJSON(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[json.Marshaler]())
}

func marshalsItself(t reflect.Type) bool {
	return marshalsJSON(t) || reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextMarshaler]())
}
