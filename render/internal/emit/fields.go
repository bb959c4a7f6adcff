package emit

import (
	"math"
	"slices"

	"github.com/arcgistempl/arcgis-templ/attrs"
)

// The setters take a field's index in its Kind. Each is small enough to be
// inlined, so that a zero field costs one comparison.

// Text sets a string or enum field.
func (t *Tag) Text(field int, value string) {
	if value != "" {
		t.setText(field, value)
	}
}

// Bool sets a boolean field that defaults to false.
func (t *Tag) Bool(field int, value bool) {
	if value {
		t.setBool(field, true)
	}
}

// Switch sets a boolean field that defaults to true.
func (t *Tag) Switch(field int, value *bool) {
	if value != nil {
		t.setBool(field, *value)
	}
}

// Number sets a number field.
func (t *Tag) Number(field int, value *float64) {
	if value != nil {
		t.setNumber(field, *value)
	}
}

// Numbers sets a field that is a list of numbers.
func (t *Tag) Numbers(field int, items []float64) {
	if len(items) > 0 {
		t.setNumbers(field, items)
	}
}

// Strings sets a field that is a list of strings or enum values.
func Strings[T ~string](t *Tag, field int, items []T) {
	if len(items) > 0 {
		t.setField(field, slices.Clone(items))
	}
}

// direct returns the field if a value of this kind can go straight into the
// tag. The rest, such as a URL, or a property that was of another kind in an
// old release, is boxed and goes to setField.
func (t *Tag) direct(field int, kind attrs.Kind) *plannedField {
	if t.err == nil && !t.extras && t.fields[field].direct == kind {
		return &t.fields[field]
	}
	return nil
}

func (t *Tag) setText(field int, value string) {
	f := t.direct(field, attrs.String)
	if f == nil || value[0] == Present[0] {
		t.setField(field, value)
		return
	}
	if attribute, ok := f.written[value]; ok {
		t.buf = append(t.buf, attribute...)
	} else if err := t.checkText(f.member, value); err != nil {
		t.fail(source{name: f.Name}, err)
	} else if !t.write(f.member.Attribute, value) {
		t.fail(source{name: f.Name}, errNUL)
	}
}

func (t *Tag) setBool(field int, value bool) {
	if f := t.direct(field, attrs.Boolean); f != nil && value {
		t.buf = append(append(t.buf, ' '), f.member.Attribute...)
	} else {
		t.setField(field, value)
	}
}

func (t *Tag) setNumber(field int, value float64) {
	if f := t.direct(field, attrs.Number); f != nil {
		t.writeNumbers(f, value)
	} else {
		t.setField(field, value)
	}
}

func (t *Tag) setNumbers(field int, items []float64) {
	// A longitude and a latitude suit any list, which spares parsing the text to check it.
	if f := t.direct(field, attrs.List); f != nil && len(items) == 2 && math.Abs(items[1]) <= 90 {
		t.writeNumbers(f, items...)
	} else {
		t.setField(field, slices.Clone(items))
	}
}
