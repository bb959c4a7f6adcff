package browser

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// typedFields returns, by tag, the properties that have a field in a props struct.
func typedFields(t *testing.T) map[string][]string {
	t.Helper()
	fields := map[string][]string{}
	for _, line := range slices.Concat(lines(t, "../gen/arcgis.ledger"), lines(t, "../gen/calcite.ledger")) {
		if columns := strings.Split(line, "\t"); columns[0] == "field" {
			fields[columns[1]] = append(fields[columns[1]], columns[2])
		}
	}
	return fields
}

func lines(t *testing.T, name string) []string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool { return line == "" || line[0] == '#' })
}

// sampleValue returns a value that the member takes and does not have already.
func sampleValue(tag string, m *components.Member) any {
	other := func(values []string) string {
		return values[max(0, slices.IndexFunc(values, func(v string) bool { return v != m.Default }))]
	}
	if value, ok := map[string]any{
		"center": []float64{8, 47}, "cameraPosition": []float64{8, 47, 900}, "timeZone": "Asia/Tokyo", "opacity": 0.5,
		"date": "2024-05-06", "localDate": "2024-05-06",
	}[m.Property]; ok {
		return value
	}
	if value, ok := map[string]string{
		"calcite-color-picker": "#123456", "calcite-color-picker-hex-input": "#123456", "calcite-input-date-picker": "2024-05-06",
		"calcite-input-number": "3", "calcite-input-time-picker": "12:34", "calcite-input-time-zone": "540", "calcite-time-picker": "12:34",
	}[tag]; ok && m.Property == "value" {
		return value
	}
	switch t := m.Type; {
	case t.Kind == attrs.Boolean:
		return m.Default != "true"
	case t.Kind == attrs.Number && m.Default == "3":
		return 4
	case t.Kind == attrs.Number:
		return 3
	case t.Kind == attrs.Enum:
		value, _ := attrs.Type{Kind: t.Item}.Parse(other(t.Values))
		return value
	case t.Kind == attrs.List && t.Item == attrs.Number:
		return []int{3, 4}
	case t.Kind == attrs.List && t.Item == attrs.Enum:
		return t.Values[:min(2, len(t.Values))]
	case t.Kind == attrs.List:
		return []string{"a", "b"}
	case len(m.Suggestions) > 0:
		return other(m.Suggestions)
	case strings.HasSuffix(m.Attribute, "color"):
		return "#123456"
	case strings.HasSuffix(m.Attribute, "item-id"):
		return webMapID
	}
	return "sample"
}

// Each attribute gets an element of its own, since some exclude others.
// render.Element writes the same bytes as the typed field, as the renderer's tests show.
func TestTypedAttributesReadBack(t *testing.T) {
	eachRelease(t, func(t *testing.T, release string) {
		specs, err := components.Lookup(release)
		if err != nil {
			t.Fatal(err)
		}
		overridden := map[string]bool{}
		for _, line := range lines(t, "testdata/overridden.txt") {
			if words := strings.Fields(line); words[0] == release || words[0] == "*" {
				overridden[words[1]] = true
			}
		}
		sdk, fields, count := render.SDK{Release: release, ExplicitScript: true}, typedFields(t), 0
		b := open(t, release, with(arcgis.Map(mapProps("map")), templ.Raw(`<div id="inside"></div>`)), templ.Raw(`<div id="outside"></div>`))
		b.want(`el("map").ready`, true)
		for _, tag := range specs.Tags() {
			var names []string
			var values []any
			var elements []templ.Component
			for _, name := range fields[tag] {
				if m := specs.Element(tag).Property(name); m != nil && m.Attribute != "" && !m.ReadOnly {
					names, values = append(names, name), append(values, sampleValue(tag, m))
					elements = append(elements, render.Element(tag, props{name: sampleValue(tag, m)}))
				}
			}
			if len(names) == 0 {
				continue
			}
			parent := "outside"
			if spec := specs.Element(tag); spec.Reference == components.ViewReference {
				parent = "inside"
			}
			var got []any
			res, err := b.eval(fmt.Sprintf("return Promise.race([readBack(el(%q), %s, %s), new Promise(r => setTimeout(r, 20000))])", parent, jsonText(t, renderText(t, sdk, "", templ.Join(elements...))), jsonText(t, names)))
			if err != nil || res == "null" {
				t.Error("STUCK", tag, err)
				continue
			}
			b.read(res, &got)
			for i, name := range names {
				key, got, want := tag+"."+name, jsonText(t, got[i]), jsonText(t, values[i])
				if (got != want) != overridden[key] {
					t.Errorf("%s was given %s and reads %s; listed as overridden: %t", key, want, got, overridden[key])
				}
				delete(overridden, key)
			}
			count += len(names)
		}
		for key := range overridden {
			t.Errorf("%s is listed as overridden, and has no typed field", key)
		}
		t.Logf("%d attributes read back", count)
	})
}
