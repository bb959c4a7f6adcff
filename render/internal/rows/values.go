package rows

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"time"
)

// A writer appends a value as JSON. The usual types have their own, since json.Marshal costs much for one value.
type writer func(dst []byte, v reflect.Value) ([]byte, error)

func writerOf(t reflect.Type) writer {
	switch zero := reflect.Zero(t); {
	case t.Kind() == reflect.Pointer && t.Elem().Kind() != reflect.Pointer:
		write := writerOf(t.Elem())
		return func(dst []byte, v reflect.Value) ([]byte, error) { return orNull(write, dst, v.Elem()) }
	case t.Kind() == reflect.Interface:
		return appendDynamic
	case isSQLNull(t):
		write := writerOf(t.Field(0).Type)
		return func(dst []byte, v reflect.Value) ([]byte, error) { return orNull(write, dst, validPart(v)) }
	case t == reflect.TypeFor[time.Time]():
		return appendTime
	case marshalsItself(t), t == reflect.TypeFor[json.Number]():
		return appendByJSON
	case t.Kind() == reflect.String:
		return func(dst []byte, v reflect.Value) ([]byte, error) { return appendString(dst, v.String()), nil }
	case t.Kind() == reflect.Bool:
		return func(dst []byte, v reflect.Value) ([]byte, error) { return strconv.AppendBool(dst, v.Bool()), nil }
	case zero.CanInt():
		return func(dst []byte, v reflect.Value) ([]byte, error) { return strconv.AppendInt(dst, v.Int(), 10), nil }
	case zero.CanFloat():
		return appendFloat
	}
	return appendByJSON
}

func orNull(write writer, dst []byte, v reflect.Value) ([]byte, error) {
	if !v.IsValid() {
		return append(dst, "null"...), nil
	}
	return write(dst, v)
}

func appendDynamic(dst []byte, v reflect.Value) ([]byte, error) {
	if !v.IsNil() && isSQLNull(v.Elem().Type()) {
		return writerOf(v.Elem().Type())(dst, v.Elem())
	}
	return appendByJSON(dst, v)
}

func appendByJSON(dst []byte, v reflect.Value) ([]byte, error) {
	if v.CanAddr() {
		v = v.Addr()
	}
	text, err := json.Marshal(v.Interface())
	return append(dst, text...), err
}

func appendTime(dst []byte, v reflect.Value) ([]byte, error) {
	t, _ := reflect.TypeAssert[time.Time](v)
	dst, err := t.AppendText(append(dst, '"'))
	return append(dst, '"'), err
}

func appendFloat(dst []byte, v reflect.Value) ([]byte, error) {
	switch size := math.Abs(v.Float()); {
	case !(size <= math.MaxFloat64):
		return nil, fmt.Errorf("%v is not a finite number", v.Float())
	case 1 <= size && size < 1e8 && math.Round(size*1e7)/1e7 == size && v.Kind() == reflect.Float64:
		// Most coordinates have at most seven decimals, and an integer is written in half the time.
		dst = strconv.AppendInt(dst, int64(math.Round(v.Float()*1e7)), 10)
		dst = slices.Insert(dst, len(dst)-7, '.')
		return bytes.TrimSuffix(bytes.TrimRight(dst, "0"), []byte(".")), nil
	case size == 0 || 1e-5 < size && size < 1e20:
		return strconv.AppendFloat(dst, v.Float(), 'f', -1, v.Type().Bits()), nil
	}
	return appendByJSON(dst, v)
}

// appendString keeps bytes that are not UTF-8, where json.Marshal would lose them.
// They are read as Latin-1 later, with a report, as in any other GeoJSON.
func appendString(dst []byte, text string) []byte {
	dst = append(dst, '"')
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\':
			dst = append(dst, '\\', c)
		case c < ' ' || c == '<' || c == '>' || c == '&':
			dst = fmt.Appendf(dst, `\u%04x`, c)
		default:
			dst = append(dst, c)
		}
	}
	return append(dst, '"')
}

func isNumber(text []byte) bool { return text[0] == '-' || '0' <= text[0] && text[0] <= '9' }

// validPart returns the value in a type such as sql.NullString, or no value.
func validPart(v reflect.Value) reflect.Value {
	if !v.Field(1).Bool() {
		return reflect.Value{}
	}
	return v.Field(0)
}
