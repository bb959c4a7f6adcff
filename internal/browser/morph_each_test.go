package browser

import (
	"maps"
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
)

// morphToItself is a function that returns what an element lost or complained of.
const morphToItself = `async (markup) => {
	await stage(el("stage"), markup);
	const node = el("it"), attributes = () => [...node.attributes].map(({ name, value }) => name + "=" + value);
	const before = attributes(), thrown = uncaught.length, { error } = console, logged = [];
	console.error = (...parts) => logged.push(parts.join(" "));
	for (const round of [1, 2]) await Idiomorph.morph(node, markup);
	console.error = error;
	const complaints = [...logged, ...uncaught.slice(thrown)];
	await new Promise((resolve) => setTimeout(resolve));
	return [...before.filter((text) => !attributes().includes(text)), ...complaints];
}`

// Each component gives itself attributes of its own kind, and some cannot lose theirs.
func TestAMorphToTheSameMarkupChangesNoComponent(t *testing.T) {
	// A class is the page's to set, and an empty table's page 0 becomes page 1.
	allowed := []string{"class=js-app-flyout", "current-page=0"}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			specs, err := components.Lookup(release)
			if err != nil {
				t.Fatal(err)
			}
			tags := slices.DeleteFunc(slices.Sorted(maps.Keys(typedFields(t))), func(tag string) bool { return specs.Element(tag) == nil })
			if len(tags) < 150 {
				t.Errorf("only %d elements were found", len(tags))
			}
			b := library{files: []string{idiomorphFile}}.open(t, release, onStage())
			for _, tag := range tags {
				var lost []string
				b.read(`(`+morphToItself+`)('<`+tag+` id="it"></`+tag+`>')`, &lost)
				if lost = slices.DeleteFunc(lost, func(text string) bool { return slices.Contains(allowed, text) }); len(lost) > 0 {
					t.Errorf("<%s>: %q", tag, lost)
				}
			}
		})
	}
}
