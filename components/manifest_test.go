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
