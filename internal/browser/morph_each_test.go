package browser

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
)

// morphToItself is a function that returns what an element lost or complained of.
const morphToItself = `async (markup) => {
	await stage(el("stage"), markup);
	const node = el("it"), parts = [node, ...node.querySelectorAll("[calcite-hydrated]")];
	// A parent tells its children of itself after a pause.
	if (parts.length > 1) await new Promise((resolve) => setTimeout(resolve, 500));
	const attributes = () => parts.flatMap((part, i) =>
		[...part.attributes].map(({ name, value }) => (i ? part.localName + " " + i + " " : "") + name + "=" + value));
	const before = attributes(), thrown = uncaught.length, { error } = console, logged = [];
	console.error = (...parts) => logged.push(parts.join(" "));
	for (const round of [1, 2]) await Idiomorph.morph(node, markup);
	console.error = error;
	const complaints = [...logged, ...uncaught.slice(thrown)];
	await new Promise((resolve) => setTimeout(resolve));
	if (!parts.every((part) => part.isConnected)) complaints.push("an element was replaced");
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

// families are components that set attributes on one another.
const families = `<div id="it">
<calcite-radio-button-group name="r" disabled required scale="s"><calcite-label><calcite-radio-button value="a" checked></calcite-radio-button>A</calcite-label></calcite-radio-button-group>
<calcite-segmented-control scale="l"><calcite-segmented-control-item value="a">A</calcite-segmented-control-item></calcite-segmented-control>
<calcite-tabs bordered scale="s"><calcite-tab-nav slot="title-group"><calcite-tab-title>A</calcite-tab-title><calcite-tab-title>B</calcite-tab-title></calcite-tab-nav><calcite-tab>A</calcite-tab><calcite-tab>B</calcite-tab></calcite-tabs>
<calcite-accordion scale="s"><calcite-accordion-item heading="A"></calcite-accordion-item></calcite-accordion>
<calcite-list label="L" selection-mode="single" drag-enabled><calcite-list-item-group heading="G"><calcite-list-item label="A"></calcite-list-item></calcite-list-item-group></calcite-list>
<calcite-combobox label="C"><calcite-combobox-item value="a" heading="A" selected></calcite-combobox-item></calcite-combobox>
<calcite-select label="S"><calcite-option>A</calcite-option><calcite-option>B</calcite-option></calcite-select>
<calcite-dropdown><calcite-button slot="trigger">A</calcite-button><calcite-dropdown-group><calcite-dropdown-item>A</calcite-dropdown-item></calcite-dropdown-group></calcite-dropdown>
<calcite-stepper numbered><calcite-stepper-item heading="A"></calcite-stepper-item><calcite-stepper-item heading="B"></calcite-stepper-item></calcite-stepper>
<calcite-table caption="T" numbered><calcite-table-row slot="table-header"><calcite-table-header heading="A"></calcite-table-header></calcite-table-row><calcite-table-row><calcite-table-cell>A</calcite-table-cell></calcite-table-row></calcite-table>
<calcite-tree lines><calcite-tree-item>A<calcite-tree slot="children"><calcite-tree-item>B</calcite-tree-item></calcite-tree></calcite-tree-item></calcite-tree>
<calcite-action-bar expanded><calcite-action-group><calcite-action text="A" icon="plus"></calcite-action></calcite-action-group></calcite-action-bar>
<calcite-chip-group label="C" disabled><calcite-chip label="A">A</calcite-chip></calcite-chip-group>
<calcite-tile-group label="T" disabled><calcite-tile heading="A"></calcite-tile></calcite-tile-group>
<calcite-flow><calcite-flow-item heading="A"></calcite-flow-item></calcite-flow>
<button id="anchor">A</button><calcite-popover label="P" reference-element="anchor">A</calcite-popover><calcite-tooltip reference-element="anchor">A</calcite-tooltip>
</div>`

func TestAMorphToTheSameMarkupChangesNoFamily(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := library{files: []string{idiomorphFile}}.open(t, release, onStage())
			// Some give themselves an id, and a morph would replace those.
			count := 0
			markup := regexp.MustCompile(`<calcite-[a-z-]+`).ReplaceAllStringFunc(families, func(tag string) string {
				count++
				return fmt.Sprintf(`%s id="c%d"`, tag, count)
			})
			var lost []string
			b.read(`(`+morphToItself+`)(`+jsonText(t, markup)+`)`, &lost)
			if len(lost) > 0 {
				t.Errorf("%q", lost)
			}
		})
	}
}
