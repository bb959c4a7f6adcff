package release_test

import (
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
)

func TestEveryReleaseWithSpecsHasItsOwnRow(t *testing.T) {
	for _, specs := range components.Releases() {
		traits := release.Named(specs.Name())
		if traits.Version.String() != specs.Name() {
			t.Errorf("%s has the traits of %s", specs.Name(), traits.Version)
		}
		if pinned := specs.Version("@esri/calcite-components"); release.Parse(pinned).Major != release.Parse(traits.Calcite).Major {
			t.Errorf("%s loads Calcite %s, and has the specs of %s", specs.Name(), traits.Calcite, pinned)
		}
	}
	if _, err := components.Lookup(release.Default); err != nil {
		t.Error(err)
	}
}

func TestEveryTagReadsBackAsItsPart(t *testing.T) {
	for _, specs := range components.Releases() {
		traits := release.Named(specs.Name())
		for _, tag := range traits.Tags {
			url, want := release.CDN+tag.Path(traits.Version, "dark"), traits.Version
			if tag.Part == release.Calcite || tag.Part == release.CalciteExtra {
				want = release.Parse(traits.Calcite)
			}
			got := release.ParseAddress(url, tag.Kind == release.Link, func(string) bool { return false })
			if got.Part != tag.Part || got.Version != want || tag.Part == release.Components && traits.Layouts&got.Layout == 0 {
				t.Errorf("%s reads as %+v", url, got)
			}
		}
	}
}

func TestVersionsBeyondTheTableTakeItsEnds(t *testing.T) {
	for name, oneModule := range map[string]bool{"": false, "4.9": false, "4.100": false, "5.2": true, "10.0": true} {
		if got := release.Named(name).OneModule; got != oneModule {
			t.Errorf("%q: OneModule is %t", name, got)
		}
	}
	for calcite, readsFalse := range map[string]bool{"1.9": true, "2.13": true, "3.0": false, "6.0": false} {
		if got := release.OfCalcite(release.Parse(calcite)).ReadsFalse; got != readsFalse {
			t.Errorf("Calcite %s: ReadsFalse is %t", calcite, got)
		}
	}
}
