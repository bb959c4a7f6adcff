package emit

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// check returns v as it is safe to write, or an error if its destination cannot take it.
func (t *Tag) check(to destination, v value) (value, error) {
	var err error
	if to.member != nil {
		if v, err = t.checkMember(to.member, v); err != nil {
			return v, err
		}
	}
	switch use := useOf(to.attribute); v.form {
	case absent, off, on:
	case object:
		err = checkObject(to.property, v.object)
	case handler:
		if use != plain && use != code {
			err = errors.New("takes no script")
		}
	case text:
		v.text, err = use.clean(v)
	}
	return v, err
}

func (t *Tag) checkMember(member *components.Member, v value) (value, error) {
	takesBool := member.Type.Kind == attrs.Boolean || member.Type.Bare
	switch {
	case v.form == off && takesBool && member.Default == "true":
		// Leaving the attribute out would not switch it off.
		return value{form: object, object: false}, nil
	case v.form == on && !takesBool:
		return v, fmt.Errorf("want %s, got no value", member.Type)
	case v.form == handler:
		return v, fmt.Errorf("want %s, got a script", member.Type)
	case v.form == text:
		return v, t.checkText(member, v.text)
	}
	return v, nil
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
