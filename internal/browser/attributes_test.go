package browser

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// typedFields returns, by tag, the properties that have a field in a props struct.
func typedFields(t *testing.T) map[string][]string {
	t.Helper()
	fields := map[string][]string{}
	for _, line := range slices.Concat(lines(t, "../../render/internal/elementgen/arcgis.ledger"), lines(t, "../../render/internal/elementgen/calcite.ledger")) {
		if columns := strings.Split(line, "\t"); columns[0] == "field" {
			fields[columns[1]] = append(fields[columns[1]], columns[2])
		}
	}
	return fields
}

func lines(t *testing.T, name string) []string {
	t.Helper()
	return slices.DeleteFunc(strings.Split(fileText(t, name), "\n"), func(line string) bool { return line == "" || line[0] == '#' })
}

// overridden returns the properties, as tag.name, that do not keep what they are given.
func overridden(t *testing.T, release string) map[string]bool {
	t.Helper()
	listed := map[string]bool{}
	for _, line := range lines(t, "testdata/overridden.txt") {
		if words := strings.Fields(line); words[0] == release || words[0] == "*" {
			for _, name := range words[2:] {
				listed[words[1]+"."+name] = true
			}
		}
	}
	return listed
}

// readBack gives each member an element of its own, since some exclude others.
// It returns how those that do not read back differ, by tag.name.
func (b *tab) readBack(release, parent, tag string, members []*components.Member) map[string]string {
	b.t.Helper()
	names := []string{}
	var elements []templ.Component
	for _, m := range members {
		names = append(names, m.Property)
		// This writes the same bytes as the typed field, as the renderer's tests show.
		elements = append(elements, render.Element(tag, props{m.Property: sampleValue(tag, m)}))
	}
	markup := renderText(b.t, render.SDK{Release: release, ExplicitScript: true}, "", templ.Join(elements...))
	var values []any
	b.read(fmt.Sprintf("readBack(el(%q), %s, %s)", parent, jsonText(b.t, markup), jsonText(b.t, names)), &values)
	differences := map[string]string{}
	for i, m := range members {
		if got, want := jsonText(b.t, values[i]), jsonText(b.t, sampleValue(tag, m)); got != want {
			differences[tag+"."+m.Property] = fmt.Sprintf("was given %s and reads %s", want, got)
		}
	}
	return differences
}

func TestTypedAttributesReadBack(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			specs, err := components.Lookup(release)
			if err != nil {
				t.Fatal(err)
			}
			b := open(t, release, with(arcgis.Map(mapProps("map")), templ.Raw(`<div id="inside"></div>`)), templ.Raw(`<div id="outside"></div>`))
			b.want(`el("map").ready`, true)
			fields, differences, count := typedFields(t), map[string]string{}, 0
			for _, tag := range specs.Tags() {
				spec, byParent := specs.Element(tag), map[string][]*components.Member{}
				for _, name := range fields[tag] {
					m := spec.Property(name)
					if m == nil || m.Attribute == "" || m.ReadOnly {
						continue
					}
					// A widget goes in a map, where it would replace its reference with that map.
					parent := "outside"
					if spec.Reference == components.ViewReference && name != "referenceElement" {
						parent = "inside"
					}
					byParent[parent] = append(byParent[parent], m)
					count++
				}
				for parent, members := range byParent {
					maps.Copy(differences, b.readBack(release, parent, tag, members))
				}
			}
			listed := overridden(t, release)
			for _, key := range slices.Sorted(maps.Keys(differences)) {
				if !listed[key] {
					t.Errorf("%s %s", key, differences[key])
				}
			}
			for key := range listed {
				if differences[key] == "" {
					t.Errorf("%s is listed as overridden, and is not", key)
				}
			}
			if count < 1000 {
				t.Errorf("only %d typed attributes were found", count)
			}
			t.Logf("%d of %d attributes read back", count-len(differences), count)
		})
	}
}
