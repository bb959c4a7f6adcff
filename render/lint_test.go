package render_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// wholePage has the map that sample references name. Its release is for the linter to read from Head.
func wholePage(release string, inside, beside templ.Component) templ.Component {
	return on(release, templ.Join(
		templ.Raw("<!DOCTYPE html><html><head>"), render.Head(), templ.Raw("</head><body>"),
		nest(arcgis.Map(arcgis.MapProps{ID: "the-map"}), inside), beside, templ.Raw(`<input type="hidden" id="clicked"></body></html>`),
	))
}

// stillRenders knows the faults that the renderer lets through: deprecated names
// work, and it must not refuse what an earlier release rendered.
func stillRenders(finding lint.Diagnostic) bool {
	switch finding.Rule {
	case "deprecated", "misplaced-element", "missing-attribute", "unknown-icon":
		return true
	case "missing-slot":
		return strings.Contains(finding.Message, "has no slot")
	case "invalid-value":
		return strings.Contains(finding.Message, "-picker>") && strings.Contains(finding.Message, "write it as in")
	case "unresolved-reference":
		return strings.HasPrefix(finding.Message, "form ")
	}
	return false
}

func findings(t *testing.T, linter *lint.Linter, page string) []lint.Diagnostic {
	t.Helper()
	found, err := linter.CheckRendered([]byte(page))
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(found, stillRenders)
}

func newLinter(t *testing.T) *lint.Linter {
	t.Helper()
	linter, err := lint.New(lint.Options{})
	if err != nil {
		t.Fatal(err)
	}
	// Without this, a linter that saw nothing would pass every test here.
	page := mustRender(t, wholePage("4.33", templ.Raw(`<arcgis-zoom slot="top-left"></arcgis-zoom>`), templ.NopComponent))
	if len(findings(t, linter, page)) == 0 {
		t.Fatalf("the linter passes %s", page)
	}
	return linter
}

func fillCommon(value reflect.Value) {
	for name, v := range map[string]any{
		"ID": "it", "Class": "a b", "Style": "color: red", "Slot": "top-start", "Lang": "pt", "Dir": "ltr",
		"Attrs": templ.Attributes{"hx-get": "/a?b=1&c=2"}, "Props": props{"title": "Title"},
		"Bind":   []render.Binding{{Event: "click", Field: "clicked"}},
		"Layers": []layers.Layer{layers.GeoJSON{URL: "/points.json"}},
	} {
		if field := value.FieldByName(name); field.IsValid() {
			field.Set(reflect.ValueOf(v))
		}
	}
}

func TestEveryTypedElementWithEveryFieldPassesTheLinter(t *testing.T) {
	linter := newLinter(t)
	eachTyped(func(release string, element typedElement, spec *components.Element) {
		value, _, _ := filled(element, spec)
		fillCommon(value)
		if list := value.FieldByName("Layers"); list.IsValid() && spec.Property("map") == nil {
			list.SetZero()
		}
		page := mustRender(t, wholePage(release, element.call(value), templ.NopComponent))
		for _, finding := range findings(t, linter, page) {
			t.Errorf("%s <%s>: %s: %s", release, spec.Tag, finding.Rule, finding.Message)
		}
	})
}

// randomValues draws names and values from any release, so that many are wrong for the page's.
func randomValues(r *rand.Rand, tag string) props {
	values := props{}
	for range r.IntN(4) {
		spec := pick(r, components.Releases()).Element(tag)
		if spec == nil || len(spec.Members) == 0 {
			continue
		}
		member := pick(r, spec.Members)
		name := pick(r, []string{member.Property, member.Attribute, strings.ToUpper(member.Attribute), "data-" + randomText(r), "title", "itemid"})
		values[name] = pick(r, []any{
			true, false, nil, "", "true", "false", "the-map", render.Present, randomText(r), r.IntN(7), r.NormFloat64(), math.NaN(),
			pick(r, slices.Concat(member.Type.Values, member.Suggestions, []string{member.Default})),
			[]float64{r.Float64()*360 - 180, r.Float64()*360 - 180}, []string{randomText(r)}, props{"a": randomText(r)},
		})
	}
	return values
}

func randomElement(r *rand.Rand, tags []string, slot string) templ.Component {
	tag := pick(r, tags)
	element, isTyped := typedElements[tag]
	if !isTyped || r.IntN(2) == 0 {
		values := randomValues(r, tag)
		values["slot"] = slot
		return render.Element(tag, values)
	}
	value := reflect.New(element.props).Elem()
	value.FieldByName("Slot").SetString(slot)
	value.FieldByName(pick(r, []string{"Attrs", "Props"})).Set(reflect.ValueOf(randomValues(r, tag)))
	return element.call(value)
}

func TestWhateverRendersPassesTheLinter(t *testing.T) {
	const pages = 20000
	linter, r, rendered := newLinter(t), seeded(), 0
	slots := []string{"", "", "top-left", "bottom-end", "popup", "top-leading", "top-middle"}
	tags := map[*components.Release][]string{}
	for _, release := range components.Releases() {
		tags[release] = release.Tags()
	}
	for range pages {
		release := pick(r, components.Releases())
		page, err := tryRender(wholePage(release.Name(),
			randomElement(r, tags[release], pick(r, slots)), randomElement(r, tags[pick(r, components.Releases())], "")))
		if err != nil {
			continue
		}
		rendered++
		for _, finding := range findings(t, linter, page) {
			// Whether a map is elsewhere on the page is not for one element to know.
			if finding.Rule != "missing-view" && finding.Rule != "unresolved-reference" {
				t.Errorf("%s: %s: %s", release.Name(), finding.Rule, finding.Message)
			}
		}
	}
	if rendered < pages/20 {
		t.Errorf("only %d of %d pages rendered", rendered, pages)
	}
}

func TestTheLinterKnowsNativeChangeAsItIsRendered(t *testing.T) {
	control := templ.Raw(`<calcite-switch label="A" hx-get="/a" hx-trigger="change"></calcite-switch>`)
	for want, attributes := range []templ.Attributes{live.NativeChange(), nil} {
		page := mustRender(t, wholePage("5.1", templ.NopComponent, nest(render.Element("calcite-panel", attributes), control)))
		if got := findings(t, newLinter(t), page); len(got) != want {
			t.Errorf("with %v: %v", attributes, got)
		}
	}
}
