package attrs

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// Format returns the attribute text for a property value, and whether the
// attribute is to be written at all: nil and false are not.
//
// It takes any string, bool or number type, a slice or array of them for a
// List, and pointers to these. A string may also give a Number or List as
// text. The result is not escaped for HTML.
func (t Type) Format(value any) (text string, present bool, err error) {
	v := indirect(reflect.ValueOf(value))
	switch {
	case !v.IsValid():
		return "", false, nil
	case t.Kind == Object:
		return "", false, errObject
	case v.Kind() == reflect.Bool && (t.Kind == Boolean || t.Bare):
		return "", v.Bool(), nil
	case t.Kind == List && (v.Kind() == reflect.Slice || v.Kind() == reflect.Array):
		text, err = t.item().formatList(v)
	default:
		text, err = t.formatScalar(v)
	}
	return text, err == nil, err
}

// indirect stops after a few steps, because a pointer can lead to itself.
func indirect(v reflect.Value) reflect.Value {
	for range 8 {
		if v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
			v = v.Elem()
		}
	}
	return v
}

func (t Type) formatScalar(v reflect.Value) (string, error) {
	numeric := t.Kind == Number || t.Item == Number
	var text string
	switch {
	case !v.IsValid():
		return "", fmt.Errorf("want %s, got nil", t)
	case v.Kind() == reflect.String && t.Kind != Boolean:
		text = v.String()
	case numeric && v.CanInt():
		text = strconv.FormatInt(v.Int(), 10)
	case numeric && v.CanUint():
		text = strconv.FormatUint(v.Uint(), 10)
	case numeric && v.CanFloat():
		// Through text, so that float32(0.1) is 0.1 and not 0.10000000149.
		number, _ := strconv.ParseFloat(strconv.FormatFloat(v.Float(), 'g', -1, v.Type().Bits()), 64)
		digits, err := AppendNumber(nil, number)
		if err != nil {
			return "", err
		}
		text = string(digits)
	default:
		return "", fmt.Errorf("want %s, got %s", t, v.Type())
	}
	if _, err := t.Parse(text); err != nil {
		return "", err
	}
	return text, nil
}

func (t Type) formatList(list reflect.Value) (string, error) {
	items := make([]string, list.Len())
	for i := range items {
		item, err := t.formatScalar(indirect(list.Index(i)))
		if err != nil {
			return "", err
		}
		if item == "" || item != strings.TrimSpace(item) || strings.Contains(item, ",") {
			return "", fmt.Errorf("item %q would not read back from a list separated by commas", item)
		}
		items[i] = item
	}
	return strings.Join(items, ","), nil
}
