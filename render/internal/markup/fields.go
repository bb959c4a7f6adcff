package markup

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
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

// List sets a list field.
func List[T float64 | ~string](t *Tag, field int, items []T) {
	if len(items) > 0 {
		if member, by := t.member(field); member != nil {
			t.setMember(by, member, slices.Clone(items))
		}
	}
}

// member returns nil, having failed, if the field cannot be set in this release.
func (t *Tag) member(field int) (*components.Member, source) {
	if t.err != nil {
		return nil, source{}
	}
	member, by := t.plan[field].member, source{name: t.fields[field].Name}
	if member == nil {
		t.fail(by, unknownProperty(t.scope.page.Release, t.spec, t.fields[field].Property))
	}
	return member, by
}

// The usual case of each setter avoids boxing its value. Anything else, such as
// a property whose kind was another in an old release, goes to setMember.

func writableAs(member *components.Member, kind attrs.Kind) bool {
	return member.Type.Kind == kind && member.Attribute != "" && !member.ReadOnly
}

func (t *Tag) setText(field int, value string) {
	switch member, by := t.member(field); {
	case member == nil:
	case value != Present && t.plan[field].use == plain && (writableAs(member, attrs.String) || writableAs(member, attrs.Enum)):
		t.fail(by, member.Check(value))
		t.attribute(by, member.Attribute, value)
	default:
		t.setMember(by, member, strings.Clone(value))
	}
}

func (t *Tag) setBool(field int, value bool) {
	switch member, by := t.member(field); {
	case member == nil:
	case value && writableAs(member, attrs.Boolean):
		t.bare(by, member.Attribute)
	default:
		t.setMember(by, member, value)
	}
}

func (t *Tag) setNumber(field int, value float64) {
	switch member, by := t.member(field); {
	case member == nil:
	case writableAs(member, attrs.Number):
		t.bare(by, member.Attribute)
		buf, err := attrs.AppendNumber(append(t.buf, `="`...), value)
		t.buf = append(buf, '"')
		t.fail(by, err)
	default:
		t.setMember(by, member, value)
	}
}

// Layers sets the layers that the script adds to a view's map.
func (t *Tag) Layers(list []layers.Layer) {
	if len(list) == 0 || t.err != nil {
		return
	}
	if !TakesLayers(t.spec) {
		t.fail(source{name: "Layers"}, errors.New("only a view that has a map takes layers"))
	}
	t.payload.Layers = list
}

// TakesLayers reports whether an element draws a map that layers can be added to.
func TakesLayers(spec *components.Element) bool {
	return spec.Role == components.View && spec.Property("map") != nil
}

// A binding has the fields of render.Binding, which cannot be imported here.
type binding[E ~string] = struct {
	Event                   E
	Detail, Property, Field string
}

// Bind sets the element's bindings.
func Bind[E ~string, B ~struct {
	Event                   E
	Detail, Property, Field string
}](t *Tag, bindings []B) {
	for _, each := range bindings {
		b := binding[E](each)
		t.bind(script.Binding{Event: string(b.Event), Detail: b.Detail, Property: b.Property, Field: b.Field})
	}
}

func (t *Tag) bind(b script.Binding) {
	if t.err != nil {
		return
	}
	by := source{name: fmt.Sprintf("Bind[%d]", len(t.payload.Bind))}
	t.payload.Bind = append(t.payload.Bind, b)
	if !t.spec.Documented || t.spec.Opaque {
		return
	}
	// The browser's own events, such as click, are all in lower case.
	native := b.Event == lowerASCII(b.Event) && !strings.HasPrefix(b.Event, "arcgis") && !strings.HasPrefix(b.Event, "calcite")
	if !native && !slices.Contains(t.spec.Events, b.Event) {
		t.fail(by, unknownEvent(t.scope.page.Release, t.spec, b.Event))
	}
	if property, _, _ := strings.Cut(b.Property, "."); property != "" && t.spec.Property(property) == nil {
		t.fail(by, unknownProperty(t.scope.page.Release, t.spec, property))
	}
}
