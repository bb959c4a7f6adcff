package components_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
)

const manifest = `{"schemaVersion": "1.0.0", "modules": [{
  "declarations": [
    {"kind": "class", "name": "Base", "superclass": {"name": "Gauge"}, "slots": [{"name": "footer"}, {"name": ""}],
     "members": [{"kind": "field", "name": "disabled", "attribute": "disabled", "type": {"text": "boolean"}, "default": false}]},
    {"kind": "class", "name": "Gauge", "superclass": {"name": "Base"}, "events": [{"name": "full"}],
     "members": [
       {"kind": "field", "name": "data", "type": {"text": "Array<'a' | 'b'>"}},
       {"kind": "field", "name": "secret", "privacy": "private"},
       {"kind": "method", "name": "reset"},
       {"kind": "field", "name": "maxValue", "type": {"text": "number | undefined"}, "default": "10"}],
     "attributes": [
       {"name": "maxValue", "fieldName": "maxValue"},
       {"name": "tone", "type": {"text": "'calm' | 'a|b'"}, "default": "'calm'"},
       {"name": "old-tone", "type": {"text": "Tone"}, "deprecated": "Gone soon. Use tone."}]}],
  "exports": [{"kind": "custom-element-definition", "name": "my-gauge", "declaration": {"name": "Gauge"}}]}]}`

func ExampleReadManifest() {
	elements, err := components.ReadManifest(strings.NewReader(manifest))
	if err != nil {
		fmt.Println(err)
		return
	}
	gauge := elements[0]
	fmt.Println(gauge.Tag, gauge.Slots, gauge.Events)
	for _, m := range gauge.Members {
		fmt.Printf("%s %q (%v) %q %q\n", m.Property, m.Attribute, m.Type, m.Default, m.Replacement)
	}
	// Output:
	// my-gauge [footer] [full]
	// data "" (object) "" ""
	// disabled "disabled" (boolean) "false" ""
	// maxValue "maxvalue" (number) "10" ""
	// oldTone "old-tone" (string) "" "tone"
	// tone "tone" (calm | a|b) "calm" ""
}

func ExampleLookup() {
	release, err := components.Lookup("5.1")
	if err != nil {
		fmt.Println(err)
		return
	}
	basemap := release.Element("arcgis-map").Attribute("basemap")
	fmt.Println(basemap.Check("topo-vektor"))
	// Output: "topo-vektor" is not a named basemap
}

func TestReadManifestRefusesOtherFiles(t *testing.T) {
	for _, text := range []string{"", "{", "[]", "null", `{"name": "app"}`, `{"modules": 3}`} {
		if _, err := components.ReadManifest(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), "not a Custom Elements Manifest") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestClassesAreFoundByModuleAndPackage(t *testing.T) {
	const modules = `{"modules": [
	  {"path": "src/a/base.ts", "declarations": [{"name": "Base", "attributes": [{"name": "a"}]}]},
	  {"path": "src/b/base.ts", "declarations": [{"name": "Base", "attributes": [{"name": "b"}]}, {"name": "Only", "attributes": [{"name": "only"}]}]},
	  {"path": "src/index.ts", "exports": [
	    {"kind": "js", "name": "Renamed", "declaration": {"name": "Base", "module": "./b/base.js"}},
	    {"kind": "js", "name": "Loop", "declaration": {"name": "Loop", "module": "src"}}]},
	  {"path": "src/a/note.ts", "declarations": [{"name": "Note", "tagName": "x-note", %s}]}]}`
	for extends, want := range map[string]string{
		`"superclass": {"name": "Base", "module": "/src/a/base.js"}`:                    "a",
		`"superclass": {"name": "Base", "module": "src/b/base"}`:                        "b",
		`"superclass": {"name": "Base", "module": "./base.js"}`:                         "a",
		`"superclass": {"name": "Base", "module": "../b/base.js"}`:                      "b",
		`"superclass": {"name": "Only"}`:                                                "only",
		`"superclass": {"name": "Renamed", "module": "src/index.js"}`:                   "b",
		`"superclass": {"name": "LitElement", "package": "lit"}`:                        "",
		`"superclass": {"name": "Base"}`:                                                "open",
		`"superclass": {"name": "Only", "package": "other"}`:                            "open",
		`"superclass": {"name": "Only", "module": "vendor/only.js"}`:                    "open",
		`"superclass": {"name": "Loop", "module": "src/index.js"}`:                      "open",
		`"superclass": {"name": "Only"}, "mixins": [{"name": "M", "package": "other"}]`: "only open",
	} {
		elements, err := components.ReadManifest(strings.NewReader(fmt.Sprintf(modules, extends)))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, member := range elements[0].Members {
			got = append(got, member.Attribute)
		}
		if elements[0].Opaque {
			got = append(got, "open")
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", extends, got, want)
		}
	}
}

func FuzzReadManifest(f *testing.F) {
	f.Add(manifest)
	f.Fuzz(func(t *testing.T, text string) {
		elements, _ := components.ReadManifest(strings.NewReader(text))
		for _, element := range elements {
			for _, member := range element.Members {
				if element.Property(member.Property) == nil {
					t.Errorf("%s cannot find its member %q", element.Tag, member.Property)
				}
				_ = member.Check(member.Default)
			}
		}
	})
}
