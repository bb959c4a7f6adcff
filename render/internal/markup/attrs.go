package markup

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// An attrValue is one of templ's many kinds of attribute value, in one form.
type attrValue struct {
	form             form
	text             string
	safeURL, safeCSS bool
	script           templ.ComponentScript
}

type form uint8

const (
	absent form = iota // nil
	off                // false
	on                 // true: the name stands alone
	text
	handler
)

func boolValue(b bool) attrValue {
	if b {
		return attrValue{form: on}
	}
	return attrValue{form: off}
}

// readValue takes what templ takes in spread attributes. Where templ would
// leave a value out for its type, it returns an error.
func readValue(value any) (attrValue, error) {
	switch v := value.(type) {
	case templ.SafeURL:
		return attrValue{form: text, text: string(v), safeURL: true}, nil
	case templ.SafeCSS:
		return attrValue{form: text, text: string(v), safeCSS: true}, nil
	case templ.ComponentScript:
		return attrValue{form: handler, script: v}, nil
	case templ.KeyValue[bool, bool]:
		return boolValue(v.Key && v.Value), nil
	case templ.KeyValue[string, bool]:
		if !v.Value {
			return attrValue{}, nil
		}
		return attrValue{form: text, text: v.Key}, nil
	case func() bool:
		if v == nil {
			return attrValue{}, nil
		}
		return boolValue(v()), nil
	}
	switch v := indirect(value); {
	case !v.IsValid():
		return attrValue{}, nil
	case v.Kind() == reflect.Bool:
		return boolValue(v.Bool()), nil
	case v.Kind() == reflect.String && v.String() == Present:
		return boolValue(true), nil
	case v.Kind() == reflect.String:
		return attrValue{form: text, text: v.String()}, nil
	case isScalar(value):
		number, _, err := attrs.Type{Kind: attrs.Number}.Format(value)
		return attrValue{form: text, text: number}, err
	}
	return attrValue{}, fmt.Errorf("a %T cannot be written as attribute text", value)
}

func (t *Tag) addAttrs() {
	for _, key := range sortedKeys(t.attrs) {
		t.addAttr(source{"Attrs", key}, t.attrs[key])
	}
}

func (t *Tag) addAttr(by source, raw any) {
	name := lowerASCII(by.name)
	member := t.spec.Attribute(name)
	if member == nil || name == "style" {
		t.fail(by, t.checkUnlisted(name))
		t.addUnlisted(by, name, raw)
		return
	}
	if member.ReadOnly {
		t.fail(by, errReadOnly)
	}
	value, err := readValue(raw)
	t.fail(by, err)
	t.writeMember(by, member, value)
}

func (t *Tag) addUnlisted(by source, name string, raw any) {
	value, err := readValue(raw)
	t.fail(by, err)
	t.writeValue(by, name, value)
}

// checkUnlisted judges the name of an attribute that the spec lacks.
func (t *Tag) checkUnlisted(name string) error {
	switch {
	case !validName(name):
		return errors.New("is not a valid attribute name")
	case name == script.Attribute:
		return errors.New("is written by the renderer, from Props, Layers and Bind")
	}
	global := components.IsGlobal(name)
	// Of HTML's own names, only microdata's itemid is more likely a misspelt property.
	if global && name != "itemid" {
		return nil
	}
	for i := range t.spec.Members {
		member := &t.spec.Members[i]
		switch {
		case !strings.EqualFold(member.Property, strings.ReplaceAll(name, "-", "")):
		case member.ReadOnly:
			return errReadOnly
		case member.Attribute == "":
			return fmt.Errorf("is a property with no attribute; set Props[%q]", member.Property)
		default:
			return fmt.Errorf("a browser would ignore this spelling; the attribute is %q", member.Attribute)
		}
	}
	if global || t.spec.Opaque {
		return nil
	}
	return unknownAttribute(t.scope.page.Release, t.spec, name)
}

// writeValue writes an attribute as its use demands.
func (t *Tag) writeValue(by source, name string, value attrValue) {
	use := useOf(name)
	switch value.form {
	case absent:
	case off:
		t.claim(name, by)
	case on:
		t.bare(by, name)
	case handler:
		if use != plain && use != code {
			t.fail(by, errors.New("takes no script"))
		}
		t.handlers = append(t.handlers, value.script)
		t.attribute(by, name, callOf(value.script))
	case text:
		cleaned, err := use.clean(value)
		t.fail(by, err)
		t.attribute(by, name, cleaned)
	}
}
