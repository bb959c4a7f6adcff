package inventory

import (
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
)

func named(t *testing.T, name string) *components.Release {
	t.Helper()
	r, err := components.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestFactsByRelease(t *testing.T) {
	type test = func(*components.Release) bool
	member := func(tag, name string) test {
		return func(r *components.Release) bool { return HasMember(r, tag, name) }
	}
	in := func(list func(*components.Release, string) []string, tag, name string) test {
		return func(r *components.Release) bool { return slices.Contains(list(r, tag), name) }
	}
	has := func(ask func(*components.Release, string) bool, name string) test {
		return func(r *components.Release) bool { return ask(r, name) }
	}
	defines := func(r *components.Release, name string) bool { defined, _ := CSSProperty(r, name); return defined }
	reads := func(r *components.Release, name string) bool { _, read := CSSProperty(r, name); return read }
	takesIcon := func(tag, name string) test {
		return func(r *components.Release) bool { return TakesIcon(r, tag, name) }
	}
	// A mark for each release from 4.30 to 5.1.
	for i, c := range []struct {
		want string
		test test
	}{
		{"xxxxx--", in(Methods, "arcgis-map", "addLayer")},
		{"--xxxxx", in(Methods, "arcgis-map", "toMap")},
		{"xxxxxxx", member("arcgis-map", "popupDisabled")},
		{"xxxxxxx", member("arcgis-map", "componentOnReady")},
		{"xxxxxxx", member("arcgis-legend", "view")},
		{"-------", member("arcgis-map", "layers")},
		{"-------", member("calcite-label", "disabled")},
		{"xxx----", in(Events, "arcgis-search", "arcgisComplete")},
		{"xxxxxxx", has(HasEvent, "calciteModeChange")},
		{"-------", has(HasEvent, "arcgisViewReady")},
		{"xxxxx--", has(HasModule, "geometry/projection")},
		{"-------", has(HasModule, "layers/CsvLayer")},
		{"xxxxx--", has(defines, "--calcite-ui-brand")},
		{"-------", has(reads, "--calcite-ui-brand")},
		{"xxxxxxx", has(reads, "--calcite-color-brand")},
		{"--xxxxx", in(CSSPropertiesOf, "calcite-button", "--calcite-button-text-color")},
		{"xxxxxxx", has(HasIcon, "3d-glasses")},
		{"xxxxxxx", has(HasIcon, "circleF")},
		{"-------", has(HasIcon, "i3dGlasses")},
		{"-------", has(HasIcon, "Layers")},
		{"xxxxxxx", takesIcon("calcite-button", "icon-start")},
		{"-------", takesIcon("calcite-stepper", "icon")},
		{"xxxxxxx", in(Required, "calcite-action", "text")},
		{"xxxxxxx", has(HasDefaultSlot, "calcite-checkbox")},
		{"-------", has(HasDefaultSlot, "calcite-notice")},
		{"xxxxxxx", in(StyleAttributes, "calcite-label", "disabled")},
	} {
		for j, r := range components.Releases()[:len(c.want)] {
			if got := c.test(r); got != (c.want[j] == 'x') {
				t.Errorf("case %d is %t in %s", i, got, r.Name())
			}
		}
	}
}

func TestEveryListedNameIsFound(t *testing.T) {
	for _, r := range components.Releases() {
		for _, c := range []struct {
			names []string
			has   func(*components.Release, string) bool
		}{{Icons(r), HasIcon}, {Modules(r), HasModule}, {AllEvents(r), HasEvent}} {
			if len(c.names) == 0 || !slices.IsSorted(c.names) {
				t.Errorf("%s has a list that is empty or unsorted", r.Name())
			}
			for _, name := range c.names {
				if !c.has(r, name) || c.has(r, name+"?") {
					t.Errorf("%s: %q is not found, or a longer name is", r.Name(), name)
				}
			}
		}
	}
}

func TestReplacements(t *testing.T) {
	r, old := named(t, "5.1"), named(t, "4.30")
	for i, c := range [][2]string{
		{ReplacementOfMember(r, "arcgis-map", "addLayer"), "map.add"},
		{ReplacementOfMember(r, "arcgis-scene", "highlightOptions"), "highlights"},
		{ReplacementOfMember(r, "arcgis-expand", "closeOnEsc"), "closeOnEscDisabled"},
		{ReplacementOfMember(r, "calcite-block", "open"), "expanded"},
		{ReplacementOfMember(r, "arcgis-map", "zom"), ""},
		{ReplacementOfMember(old, "arcgis-search", "clearSearch"), ""},
		{ReplacementOfEvent(r, "arcgis-search", "arcgisComplete"), "arcgisSearchComplete"},
		{ReplacementOfEvent(r, "", "calciteModalClose"), "calciteDialogClose"},
		{ReplacementOfEvent(r, "arcgis-search", "arcgisBlur"), ""},
		{ReplacementOfModule(r, "geometry/projection"), "geometry/operators/projectOperator"},
		{ReplacementOfModule(old, "TimeExtent"), ""},
		{ReplacementOfCSSProperty(r, "--calcite-ui-brand"), "--calcite-color-brand"},
		{ReplacementOfCSSProperty(r, "--calcite-color-danger"), "--calcite-color-status-danger"},
		{ReplacementOfCSSProperty(r, "--calcite-modal-width"), "--calcite-dialog-size-x"},
		{ReplacementOfCSSProperty(r, "--calcite-color-brand"), ""},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d: got %q, want %q", i, c[0], c[1])
		}
	}
}
