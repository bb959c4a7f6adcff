package emit

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

var errReadOnly = errors.New("is read-only; only the component sets it")

func sortedKeys(m map[string]any) []string {
	keys := slices.AppendSeq(make([]string, 0, len(m)), maps.Keys(m))
	slices.Sort(keys)
	return keys
}

// A destination is where a value goes.
type destination struct {
	member              *components.Member // nil where the spec lists none
	attribute, property string             // either may be empty
}

func destinationOf(member *components.Member) destination {
	return destination{member, member.Attribute, member.Property}
}

// setField takes the value of a typed field.
func (t *Tag) setField(field int, raw any) {
	if t.err != nil {
		return
	}
	f := &t.fields[field]
	if by := (source{name: f.Name}); f.member == nil {
		t.fail(by, unknownProperty(t.scope.page.Release, t.spec, f.Property))
	} else {
		t.setMember(by, f.member, raw)
	}
}

// setProp takes a key of Props.
func (t *Tag) setProp(key string, raw any) {
	by, member := source{"Props", key}, t.spec.Property(key)
	switch {
	case member != nil && key != "style":
		t.setMember(by, member, raw)
	case t.spec.Attribute(key) != nil && key != "style":
		t.fail(by, fmt.Errorf("is the attribute's name; the property is %q", t.spec.Attribute(key).Property))
	case (isWord(key) && key == lowerASCII(key) || strings.Contains(key, "-")) && components.IsGlobal(lowerASCII(key)):
		t.setAttr(by, raw)
	case t.spec.Opaque && isWord(key) && isScalar(raw) && !isRef(raw):
		v, err := readAttribute(raw)
		t.fail(by, err)
		t.put(by, destination{attribute: attrs.Kebab(key)}, v)
	case t.spec.Opaque && isWord(key):
		t.put(by, destination{property: key}, value{form: object, object: raw})
	default:
		t.fail(by, unknownProperty(t.scope.page.Release, t.spec, key))
	}
}

// setAttr takes a key of Attrs.
func (t *Tag) setAttr(by source, raw any) {
	to := destination{attribute: lowerASCII(by.name)}
	switch member := t.spec.Attribute(to.attribute); {
	case member == nil, to.attribute == "style":
		t.fail(by, t.checkUnlisted(to.attribute))
	case member.ReadOnly:
		t.fail(by, errReadOnly)
	default:
		to = destinationOf(member)
	}
	v, err := readAttribute(raw)
	t.fail(by, err)
	t.put(by, to, v)
}

func (t *Tag) setMember(by source, member *components.Member, raw any) {
	if member.ReadOnly {
		t.fail(by, errReadOnly)
	}
	v, err := readProperty(member, raw)
	t.fail(by, err)
	t.put(by, destinationOf(member), v)
}

// put checks a value whose destination is found, and writes it.
func (t *Tag) put(by source, to destination, v value) {
	if t.err != nil {
		return
	}
	v, err := t.prepare(to, v)
	if t.fail(by, err); err == nil {
		t.writeValue(by, to, v)
	}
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
