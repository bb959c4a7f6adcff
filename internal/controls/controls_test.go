package controls

import (
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
)

func TestTheListHasEveryControlOfTheDefaultRelease(t *testing.T) {
	specs, err := components.Lookup(release.Default)
	if err != nil {
		t.Fatal(err)
	}
	for tag, event := range Change {
		if spec := specs.Element(tag); spec == nil || !slices.Contains(spec.Events, event) {
			t.Errorf("<%s> does not fire %s", tag, event)
		}
	}
	for _, tag := range specs.Tags() {
		spec := specs.Element(tag)
		isControl := spec.Attribute("name") != nil && slices.Contains(spec.Events, attrs.Camel(tag)+"Change")
		if isControl && Change[tag] == "" && tag != "calcite-radio-button-group" {
			t.Errorf("<%s> is missing", tag)
		}
	}
}
