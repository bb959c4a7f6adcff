package emit

import (
	"slices"
	"sync/atomic"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// A Kind describes one typed element. It is plain data until it is first
// rendered, so the linker drops those that a program never names.
type Kind struct {
	Tag    string
	Fields []Field

	plans atomic.Pointer[plan]
}

// A Field pairs the name of a struct field with that of its property.
type Field struct{ Name, Property string }

// A plan is a Kind resolved against one release.
type plan struct {
	release *components.Release
	spec    *components.Element // nil if the release lacks the element
	fields  []plannedField
	endTag  string
	next    *plan
}

type plannedField struct {
	Field
	member *components.Member // nil if the release lacks the property

	// direct is the kind of value that needs only its check and escaping.
	// It is Object where there is none.
	direct attrs.Kind

	// written holds the whole attribute for each value that the spec names, checked and escaped once.
	written map[string]string
}

func planField(spec *components.Element, field Field) plannedField {
	member := spec.Property(field.Property)
	planned := plannedField{Field: field, member: member, direct: attrs.Object}
	if member == nil || member.Attribute == "" || member.ReadOnly || useOf(member.Attribute) != plain {
		return planned
	}
	switch kind := member.Type.Kind; {
	case kind == attrs.Enum:
		planned.direct = attrs.String
	case kind != attrs.List, member.Type.Item == attrs.Number:
		planned.direct = kind
	}
	for _, value := range slices.Concat(member.Type.Values, member.Suggestions) {
		if t := (Tag{spec: spec}); planned.direct == attrs.String && t.checkText(member, value) == nil && t.write(member.Attribute, value) {
			if planned.written == nil {
				planned.written = map[string]string{}
			}
			planned.written[value] = string(t.buf)
		}
	}
	return planned
}

func (k *Kind) planFor(release *components.Release) *plan {
	for {
		first := k.plans.Load()
		for p := first; p != nil; p = p.next {
			if p.release == release {
				return p
			}
		}
		p := k.resolve(release)
		p.next = first
		k.plans.CompareAndSwap(first, p)
	}
}

func (k *Kind) resolve(release *components.Release) *plan {
	p := &plan{release: release, spec: release.Element(k.Tag), endTag: "</" + k.Tag + ">"}
	if p.spec == nil {
		return p
	}
	if p.spec.Opaque {
		p.spec = newestKnown(p.spec)
	}
	p.fields = make([]plannedField, len(k.Fields))
	for i, field := range k.Fields {
		p.fields[i] = planField(p.spec, field)
	}
	return p
}

// newestKnown stands in for a release whose manifest could not be had: a typed
// element's fields came from a later one, which can still catch a bad value.
func newestKnown(opaque *components.Element) *components.Element {
	for _, release := range slices.Backward(components.Releases()) {
		if spec := release.Element(opaque.Tag); spec != nil && !spec.Opaque {
			return spec
		}
	}
	return opaque
}
