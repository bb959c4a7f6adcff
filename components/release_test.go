package components

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

func lookup(t *testing.T, name string) *Release {
	t.Helper()
	release, err := Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return release
}

func TestUnknownReleaseListsTheKnownOnes(t *testing.T) {
	if _, err := Lookup("4.29"); err == nil || !strings.Contains(err.Error(), "4.30, 4.31, 4.32, 4.33, 4.34, 5.0, 5.1") {
		t.Errorf("got %v", err)
	}
}

func TestEveryMapComponentIsKnown(t *testing.T) {
	for name, want := range map[string][2]int{
		"4.32": {60, 65}, "4.33": {65, 96}, "4.34": {70, 129}, "5.0": {91, 156}, "5.1": {107, 178},
	} {
		release := lookup(t, name)
		var got [2]int
		for _, tag := range release.Tags() {
			if element := release.Element(tag); element.Package == facts.MapPackage {
				got[1]++
				if element.Documented {
					got[0]++
				}
			}
		}
		if got != want {
			t.Errorf("%s: documented and registered elements are %v, want %v", name, got, want)
		}
	}
}

func TestMembers(t *testing.T) {
	for _, c := range [][4]string{
		{"5.1", "arcgis-map", "popupDisabled", "popup-disabled boolean default=false"},
		{"5.1", "arcgis-map", "center", "center list of number"},
		{"5.1", "arcgis-map", "constraints", " object"},
		{"5.1", "arcgis-map", "itemId", "item-id string reflected"},
		{"4.32", "arcgis-map", "updating", "updating boolean default=false reflected read-only"},
		{"4.33", "arcgis-map", "updating", " boolean default=false read-only"},
		{"4.30", "arcgis-map", "suspended", "suspended boolean default=true reflected read-only"},
		{"4.30", "arcgis-zoom", "layout", "layout horizontal | vertical reflected"},
		{"4.30", "arcgis-expand", "closeOnEsc", "close-on-esc boolean default=true"},
		{"5.1", "arcgis-expand", "icon", "icon string"},
		{"5.1", "arcgis-swipe", "position", "position number default=25"},
		{"5.1", "arcgis-slider", "steps", "steps list of number"},
		{"4.33", "arcgis-slider", "steps", "steps list of number"},
		{"4.33", "arcgis-slider", "values", "values list of number"},
		{"5.1", "calcite-alert", "icon", "icon string | boolean reflected"},
		{"5.1", "calcite-input", "step", "step number | any reflected"},
		{"4.30", "calcite-button", "scale", "scale l | m | s default=m reflected"},
	} {
		member := lookup(t, c[0]).Element(c[1]).Property(c[2])
		got := fmt.Sprintf("%s %v", member.Attribute, member.Type)
		if member.Default != "" {
			got += " default=" + member.Default
		}
		if member.Reflected {
			got += " reflected"
		}
		if member.ReadOnly {
			got += " read-only"
		}
		if got != c[3] {
			t.Errorf("%v: got %q", c, got)
		}
	}
}

func TestTagsWithoutAManifest(t *testing.T) {
	for _, c := range [][3]string{
		{"5.1", "arcgis-chart", "opaque"}, {"5.0", "arcgis-chart", "known"}, {"5.1", "arcgis-embedded-map", "opaque"},
		{"4.33", "arcgis-arcade-editor", "opaque"}, {"4.33", "arcgis-assistant", "absent"}, {"5.0", "arcgis-charts-x", "absent"},
		{"5.1", "arcgis-placement", "absent"}, {"5.1", "div", "absent"}, {"5.1", "", "absent"}, {"5.1", "zzz", "absent"},
	} {
		got := "known"
		if element := lookup(t, c[0]).Element(c[1]); element == nil {
			got = "absent"
		} else if element.Opaque {
			got = "opaque"
		}
		if got != c[2] {
			t.Errorf("%v: got %s", c, got)
		}
	}
}

func TestCheck(t *testing.T) {
	for _, c := range []struct {
		release, tag, attribute string
		good, bad               []string
	}{
		{"5.1", "arcgis-map", "center", []string{"-118,34", " 1.5 , 2 , 3", "-13000000,4000000"}, []string{"", "1", "[1, 2]", "1 2", "1,2,3,4"}},
		{"5.1", "arcgis-map", "basemap", []string{"topo", "osm-3d", "arcgis/nova"}, []string{"topo-vektor", "Topo", "arcgis-nova"}},
		{"4.31", "arcgis-map", "basemap", []string{"topo", "arcgis-nova"}, []string{"nova"}},
		{"5.1", "arcgis-map", "item-id", []string{strings.Repeat("aF", 16)}, []string{"abc", strings.Repeat("aga0", 8)}},
		{"5.1", "arcgis-map", "popup-disabled", []string{"", "Popup-Disabled"}, []string{"true", "false", " "}},
		{"4.30", "arcgis-zoom", "position", []string{"manual", "top-leading"}, []string{"top-start"}},
		{"5.1", "arcgis-zoom", "reference-element", []string{"m2", "#m", "a.b", `[id="2.5"]`, `#\32 d`}, []string{"", "2d", "#2d", "a.1", "#", "-1"}},
	} {
		member := lookup(t, c.release).Element(c.tag).Attribute(c.attribute)
		for _, text := range append(c.good, c.bad...) {
			if err := member.Check(text); (err == nil) != slices.Contains(c.good, text) {
				t.Errorf("%s %s=%q: got %v", c.release, c.attribute, text, err)
			}
		}
	}
	if err := lookup(t, "5.1").Element("arcgis-map").Attribute("center").Check("34,-118"); !errors.Is(err, ErrLatitudeFirst) {
		t.Errorf("latitude first: got %v", err)
	}
}

// Hand-kept facts go stale silently, so each is held to the generated tables.
func TestFactsNameWhatExists(t *testing.T) {
	exists := func(tag, name string) bool {
		return name == "" || name == "slot" || slices.ContainsFunc(releases[:], func(r *Release) bool {
			element := r.Element(tag)
			return r.Element(name) != nil || element != nil && (element.Attribute(name) != nil || element.Property(name) != nil)
		})
	}
	for _, release := range releases {
		for _, tag := range release.Tags() {
			if name := Replacement(tag, ""); !exists(tag, name) {
				t.Errorf("%s is replaced by unknown %s", tag, name)
			}
			for _, member := range release.Element(tag).Members {
				if name := Replacement(tag, member.Attribute); member.Attribute != "" && !exists(tag, name) {
					t.Errorf("%s %s is replaced by unknown %s", tag, member.Attribute, name)
				}
				if member.Attribute != "" && member.Type.Kind == attrs.Object {
					t.Errorf("%s %s has an attribute that takes no text", tag, member.Attribute)
				}
			}
		}
	}
}

func TestReplacement(t *testing.T) {
	for _, c := range [][3]string{
		{"arcgis-zoom", "position", "slot"}, {"calcite-modal", "", "calcite-dialog"},
		{"arcgis-expand", "close-on-esc", "close-on-esc-disabled"}, {"arcgis-map", "zoom", ""}, {"div", "", ""},
	} {
		if got := Replacement(c[0], c[1]); got != c[2] {
			t.Errorf("%v: got %q", c, got)
		}
	}
}

func TestMembersKnownOnlyFromTheRuntimeAreMarked(t *testing.T) {
	for _, name := range []string{"4.30", "5.1"} {
		release, err := Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		item := release.Element("calcite-list-item")
		if !item.Property("setSize").Undocumented || item.Property("label").Undocumented {
			t.Errorf("%s: setSize is %+v, label is %+v", name, item.Property("setSize"), item.Property("label"))
		}
	}
}
