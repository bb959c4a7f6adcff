package emit

import (
	"fmt"
	"reflect"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// Present stands for an attribute with no value.
const Present = script.Present

// A value is any of the Go values that a field, Props or Attrs can hold, in one form.
type value struct {
	form             form
	text             string
	safeURL, safeCSS bool
	script           templ.ComponentScript
	object           any
}

type form uint8

const (
	absent form = iota // nil
	off                // false
	on                 // true: the name stands alone
	text
	handler
	object // for the browser script to set as a property
)

func boolValue(b bool) value {
	if b {
		return value{form: on}
	}
	return value{form: off}
}

// readAttribute takes what templ takes in spread attributes. Where templ would
// leave a value out for its type, it returns an error.
func readAttribute(raw any) (value, error) {
	switch v := raw.(type) {
	case templ.SafeURL:
		return value{form: text, text: string(v), safeURL: true}, nil
	case templ.SafeCSS:
		return value{form: text, text: string(v), safeCSS: true}, nil
	case templ.ComponentScript:
		return value{form: handler, script: v}, nil
	case templ.KeyValue[bool, bool]:
		return boolValue(v.Key && v.Value), nil
	case templ.KeyValue[string, bool]:
		if !v.Value {
			return value{}, nil
		}
		return value{form: text, text: v.Key}, nil
	case func() bool:
		if v == nil {
			return value{}, nil
		}
		return boolValue(v()), nil
	}
	switch v := indirect(raw); {
	case !v.IsValid():
		return value{}, nil
	case v.Kind() == reflect.Bool:
		return boolValue(v.Bool()), nil
	case v.Kind() == reflect.String && v.String() == Present:
		return boolValue(true), nil
	case v.Kind() == reflect.String:
		return value{form: text, text: v.String()}, nil
	case isScalar(raw):
		number, _, err := attrs.Type{Kind: attrs.Number}.Format(raw)
		return value{form: text, text: number}, err
	}
	return value{}, fmt.Errorf("a %T cannot be written as attribute text", raw)
}

// readProperty gives raw the form of an attribute where text can say it, since
// that needs no script, and leaves it to the script otherwise.
func readProperty(member *components.Member, raw any) (value, error) {
	if member.Attribute == "" || member.Type.Kind == attrs.Object || isRef(raw) || takesObject(member, raw) {
		return value{form: object, object: raw}, nil
	}
	raw = script.ResolvePresent(member.Property, raw)
	formatted, present, err := member.Type.Format(raw)
	switch {
	case indirect(raw).Kind() == reflect.Bool:
		return boolValue(present), err
	case present:
		_, trusted := raw.(templ.SafeURL)
		return value{form: text, text: formatted, safeURL: trusted}, err
	}
	return value{}, err
}

func isRef(raw any) bool {
	_, ok := raw.(layers.Ref)
	return ok
}

// takesObject reports whether raw is the object form of a property that also
// has a text form, as a basemap or a center does.
func takesObject(member *components.Member, raw any) bool {
	kind := indirect(raw).Kind()
	object := kind == reflect.Map || kind == reflect.Struct
	if member.Type.Kind == attrs.String {
		// An undocumented member may be of any type, and only its property is sure to take them all.
		guessed := member.Undocumented && kind != reflect.String && kind != reflect.Invalid
		return (guessed || object || kind == reflect.Slice || kind == reflect.Array) && useOf(member.Attribute) == plain
	}
	return object && member.Type.Kind == attrs.List
}

// indirect stops after a few steps, because a pointer can lead to itself.
func indirect(raw any) reflect.Value {
	v := reflect.ValueOf(raw)
	for range 8 {
		if v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
			v = v.Elem()
		}
	}
	return v
}

func isScalar(raw any) bool {
	v := indirect(raw)
	return !v.IsValid() || v.Kind() == reflect.String || v.Kind() == reflect.Bool || v.CanInt() || v.CanUint() || v.CanFloat()
}
