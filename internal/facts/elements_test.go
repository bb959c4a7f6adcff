package facts_test

import (
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// Hand-kept facts go stale silently, so they are held to the generated tables.
func TestRolesNameElementsThatExist(t *testing.T) {
	for _, tag := range facts.TagsWithRoles {
		if !slices.ContainsFunc(components.Releases(), func(r *components.Release) bool { return r.Element(tag) != nil }) {
			t.Errorf("no release has %s", tag)
		}
	}
}
