package emit

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// prepare returns v as it is safe to write, or an error if its destination cannot take it.
func (t *Tag) prepare(to destination, v value) (_ value, err error) {
	// Leaving the attribute out would not switch it off.
	if v.form == off && to.member != nil && takesBool(to.member) && to.member.Default == "true" {
		v = value{form: object, object: false}
	}
	if err = t.check(to, v); err == nil && v.form == text {
		v.text, err = useOf(to.attribute).clean(v)
	}
	return v, err
}

func takesBool(member *components.Member) bool {
	return member.Type.Kind == attrs.Boolean || member.Type.Bare
}

func (t *Tag) check(to destination, v value) error {
	if to.member != nil {
		if err := t.checkMember(to.member, v); err != nil {
			return err
		}
	}
	if v.form == object {
		return checkObject(to.property, v.object)
	}
	if v.form == handler && useOf(to.attribute) != plain && useOf(to.attribute) != code {
		return errors.New("takes no script")
	}
	return nil
}

func (t *Tag) checkMember(member *components.Member, v value) error {
	switch {
	case v.form == on && !takesBool(member):
		return fmt.Errorf("want %s, got no value", member.Type)
	case v.form == handler:
		return fmt.Errorf("want %s, got a script", member.Type)
	case v.form == text:
		return t.checkText(member, v.text)
	}
	return nil
}

func checkObject(property string, raw any) error {
	if _, isMarkup := raw.(templ.Component); isMarkup {
		return fmt.Errorf("a %T cannot be the value of a property, which is data", raw)
	}
	if _, trusted := raw.(templ.SafeURL); !trusted && useOf(lowerASCII(property)) == link {
		if v := indirect(raw); v.Kind() == reflect.String {
			return checkURL(v.String())
		}
	}
	return nil
}

// checkText returns an error if member cannot take text.
func (t *Tag) checkText(member *components.Member, text string) error {
	if t.spec.Reference != components.ViewReference || member.Attribute != "reference-element" {
		return member.Check(text)
	}
	if isPlainID(text) {
		return nil
	}
	if err := member.Check(text); err != nil {
		return err
	}
	if !maybeSelector(text) {
		return fmt.Errorf("%q is neither an id that starts with a letter nor a valid CSS selector", text)
	}
	return nil
}
