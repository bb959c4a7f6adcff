package render_test

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
)

// A typedElement calls a generated function with props built by reflection.
type typedElement struct {
	props reflect.Type
	call  func(props reflect.Value) templ.Component
}

func typed[P any](function func(P) templ.Component) typedElement {
	return typedElement{reflect.TypeFor[P](), func(v reflect.Value) templ.Component { return function(v.Interface().(P)) }}
}

var typedElements = func() map[string]typedElement {
	all := maps.Clone(arcgisElements)
	maps.Copy(all, calciteElements)
	return all
}()

var typedTags = slices.Sorted(maps.Keys(typedElements))

var commonFields = []string{"ID", "Class", "Style", "Slot", "Lang", "Dir", "Attrs", "Props", "Bind", "Layers"}

// writable finds a field's member by name alone, so as not to trust the generator's own pairing.
func writable(spec *components.Element, field string) *components.Member {
	for i, member := range spec.Members {
		if strings.EqualFold(member.Property, field) && member.Attribute != "" && !member.ReadOnly {
			return &spec.Members[i]
		}
	}
	return nil
}

// sample returns a value of a field's type that member accepts.
func sample(member *components.Member, field reflect.Type) (reflect.Value, bool) {
	var candidates []any
	switch field.Kind() {
	case reflect.Bool:
		candidates = []any{true}
	case reflect.Pointer:
		candidates = []any{new(true), new(2.5)}
	case reflect.Slice:
		candidates = []any{[]float64{-9.14, 38.72}, []string{"pdf", "png8"}}
		if field.Elem().Kind() == reflect.String && len(member.Type.Values) > 0 {
			list := reflect.Append(reflect.Zero(field), reflect.ValueOf(member.Type.Values[0]).Convert(field.Elem()))
			candidates = []any{list.Interface()}
		}
	default:
		for _, text := range slices.Concat(member.Type.Values, member.Suggestions, []string{"the-map", strings.Repeat("0a", 16)}) {
			candidates = append(candidates, reflect.ValueOf(text).Convert(field).Interface())
		}
	}
	for _, candidate := range candidates {
		text, _, err := member.Type.Format(candidate)
		if reflect.TypeOf(candidate) == field && err == nil && member.Check(text) == nil {
			return reflect.ValueOf(candidate), true
		}
	}
	return reflect.Value{}, false
}

// filled returns props with every field set that spec can take, the same as a
// map for Element, and the names of the other fields.
func filled(element typedElement, spec *components.Element) (value reflect.Value, asMap props, unset []string) {
	value, asMap = reflect.New(element.props).Elem(), props{}
	for field, target := range value.Fields() {
		if slices.Contains(commonFields, field.Name) {
			continue
		}
		if member := writable(spec, field.Name); member != nil {
			if v, ok := sample(member, field.Type); ok {
				target.Set(v)
				asMap[member.Property] = v.Interface()
				continue
			}
		}
		unset = append(unset, field.Name)
	}
	return value, asMap, unset
}

// eachTyped calls test for each typed element in each release that has its spec.
func eachTyped(test func(release string, element typedElement, spec *components.Element)) {
	for _, release := range components.Releases() {
		for _, tag := range typedTags {
			if spec := release.Element(tag); spec != nil && !spec.Opaque {
				test(release.Name(), typedElements[tag], spec)
			}
		}
	}
}

func TestEveryDocumentedElementAndAttributeIsTyped(t *testing.T) {
	for _, name := range []string{"5.0", "5.1"} {
		release, _ := components.Lookup(name)
		for _, tag := range release.Tags() {
			spec := release.Element(tag)
			if !spec.Documented || !slices.Contains([]string{"@arcgis/map-components", "@arcgis/common-components", "@esri/calcite-components"}, spec.Package) {
				continue
			}
			element, ok := typedElements[tag]
			if !ok {
				t.Errorf("%s: no function for <%s>", name, tag)
				continue
			}
			_, set, _ := filled(element, spec)
			for _, member := range spec.Members {
				if _, has := set[member.Property]; has != (member.Attribute != "" && !member.ReadOnly && !member.Undocumented) {
					t.Errorf("%s: <%s> %s: has a field = %v", name, tag, member.Property, has)
				}
			}
		}
	}
}

func TestEveryFieldReadsBack(t *testing.T) {
	eachTyped(func(release string, element typedElement, spec *components.Element) {
		value, set, _ := filled(element, spec)
		markup := mustRender(t, on(release, element.call(value)))
		nodes := parse(t, markup)
		if len(nodes) != 1 || nodes[0].Data != spec.Tag || len(nodes[0].Attr) != len(set) || !strings.HasSuffix(markup, "></"+spec.Tag+">") {
			t.Fatalf("%s: want one <%s> with %d attributes, got %s", release, spec.Tag, len(set), markup)
		}
		got := attributes(nodes[0])
		for property, v := range set {
			member := spec.Property(property)
			want, _, _ := member.Type.Format(v)
			if text, ok := got[member.Attribute]; !ok || text != want {
				t.Errorf("%s: %s of %s, want %q", release, member.Attribute, markup, want)
			}
			if member.Type.Kind == attrs.Boolean && strings.Contains(markup, " "+member.Attribute+"=") {
				t.Errorf("%s: the boolean %s has a value in %s", release, member.Attribute, markup)
			}
		}
		// The three routes are separate code, and must agree to the byte.
		wantMarkup(t, on(release, render.Element(spec.Tag, set)), markup)
		value.FieldByName("Attrs").Set(reflect.ValueOf(templ.Attributes{"data-none": nil}))
		wantMarkup(t, on(release, element.call(value)), markup)
	})
}

func TestZeroPropsWriteNothing(t *testing.T) {
	eachTyped(func(release string, element typedElement, spec *components.Element) {
		wantMarkup(t, on(release, element.call(reflect.Zero(element.props))), "<"+spec.Tag+"></"+spec.Tag+">")
	})
}

func TestAFieldThatAReleaseLacksIsAnError(t *testing.T) {
	eachTyped(func(release string, element typedElement, spec *components.Element) {
		_, _, unset := filled(element, spec)
		for _, name := range unset {
			if slices.ContainsFunc(spec.Members, func(m components.Member) bool { return strings.EqualFold(m.Property, name) }) {
				continue
			}
			value := reflect.New(element.props).Elem()
			switch field := value.FieldByName(name); field.Kind() {
			case reflect.Bool:
				field.SetBool(true)
			case reflect.Pointer:
				field.Set(reflect.New(field.Type().Elem()))
			case reflect.Slice:
				field.Set(reflect.MakeSlice(field.Type(), 2, 2))
			default:
				field.SetString("x")
			}
			wantError(t, on(release, element.call(value)), spec.Tag, name, "release "+release)
		}
	})
}
