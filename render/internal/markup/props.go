package markup

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// Present stands for an attribute with no value. HTML cannot carry a NUL, so
// no text that could be written is mistaken for it.
const Present = "\x00present"

var errReadOnly = errors.New("is read-only; only the component sets it")

func sortedKeys(m map[string]any) []string {
	keys := slices.AppendSeq(make([]string, 0, len(m)), maps.Keys(m))
	slices.Sort(keys)
	return keys
}

func (t *Tag) addProps() {
	for _, key := range sortedKeys(t.props) {
		by, value := source{"Props", key}, t.props[key]
		member := t.spec.Property(key)
		switch {
		case member != nil && key != "style":
			t.setMember(by, member, value)
		case t.spec.Attribute(key) != nil && key != "style":
			t.fail(by, fmt.Errorf("is the attribute's name; the property is %q", t.spec.Attribute(key).Property))
		case (isWord(key) && key == lowerASCII(key) || strings.Contains(key, "-")) && components.IsGlobal(lowerASCII(key)):
			t.addAttr(by, value)
		case t.spec.Opaque && isWord(key) && isScalar(value):
			t.addUnlisted(by, attrs.Kebab(key), value)
		case t.spec.Opaque && isWord(key):
			t.setProperty(by, key, key, value)
		default:
			t.fail(by, unknownProperty(t.scope.page.Release, t.spec, key))
		}
	}
}

// setMember writes value as an attribute where text can say it, since that
// needs no script, and leaves it to the script otherwise.
func (t *Tag) setMember(by source, member *components.Member, value any) {
	switch {
	case member.ReadOnly:
		t.fail(by, errReadOnly)
		return
	case member.Attribute == "":
		t.setProperty(by, member.Property, member.Property, value)
		return
	case member.Type.Kind == attrs.Object, takesObject(member, value):
		t.setProperty(by, member.Attribute, member.Property, value)
		return
	}
	if v := indirect(value); v.Kind() == reflect.String && v.String() == Present {
		value = true
	}
	formatted, present, err := member.Type.Format(value)
	isBool := indirect(value).Kind() == reflect.Bool
	switch {
	case err != nil:
		t.fail(by, err)
	case isBool && present:
		t.writeMember(by, member, attrValue{form: on})
	case isBool:
		t.writeMember(by, member, attrValue{form: off})
	case present:
		_, trusted := value.(templ.SafeURL)
		t.writeMember(by, member, attrValue{form: text, text: formatted, safeURL: trusted})
	}
}

// takesObject reports whether value is the object form of a property that also
// has a text form, as a basemap or a center does.
func takesObject(member *components.Member, value any) bool {
	kind := indirect(value).Kind()
	object := kind == reflect.Map || kind == reflect.Struct
	if member.Type.Kind == attrs.String {
		// An undocumented member may be of any type, and only its property is sure to take them all.
		guessed := member.Undocumented && kind != reflect.String && kind != reflect.Invalid
		return (guessed || object || kind == reflect.Slice || kind == reflect.Array) && useOf(member.Attribute) == plain
	}
	return object && member.Type.Kind == attrs.List
}

func (t *Tag) writeMember(by source, member *components.Member, value attrValue) {
	takesBool := member.Type.Kind == attrs.Boolean || member.Type.Bare
	switch {
	case value.form == absent:
	case value.form == off && takesBool && member.Default == "true":
		t.setProperty(by, member.Attribute, member.Property, false)
	case value.form == on && !takesBool:
		t.fail(by, fmt.Errorf("want %s, got no value", member.Type))
	case value.form == handler:
		t.fail(by, fmt.Errorf("want %s, got a script", member.Type))
	case value.form == text:
		t.fail(by, t.check(member, value.text))
		fallthrough
	default:
		t.writeValue(by, member.Attribute, value)
	}
}

// indirect stops after a few steps, because a pointer can lead to itself.
func indirect(value any) reflect.Value {
	v := reflect.ValueOf(value)
	for range 8 {
		if v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
			v = v.Elem()
		}
	}
	return v
}

func isScalar(value any) bool {
	v := indirect(value)
	return !v.IsValid() || v.Kind() == reflect.String || v.Kind() == reflect.Bool || v.CanInt() || v.CanUint() || v.CanFloat()
}

func isWord(key string) bool {
	return key != "" && !strings.ContainsFunc(key, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9')
	})
}
