package target

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/release"
)

// A Family holds the specs of the arcgis-* or the calcite-* elements.
type Family struct {
	Version   release.Version
	Certainty Certainty

	// Releases holds those whose specs may apply, newest first.
	Releases []*components.Release

	// Installed holds the specs of a release newer than ours.
	Installed Catalog

	calcite bool
}

// A Certainty says how well a Family's specs fit the version in use.
type Certainty uint8

// The degrees of certainty.
const (
	Exact   Certainty = iota
	Near              // the specs are of neighbouring versions
	Unknown           // any release may be in use
	Newer             // the version is newer than the specs
	Older             // the version is too old for any spec to apply
)

// VersionOf returns the family's version in a release.
func (f *Family) VersionOf(specs *components.Release) release.Version {
	if f.calcite {
		return release.Parse(specs.Version(facts.CalcitePackage))
	}
	return release.Parse(specs.Name())
}

func (f *Family) choose() {
	older := slices.IndexFunc(newestFirst, func(specs *components.Release) bool {
		return f.VersionOf(specs).Compare(f.Version) <= 0
	})
	last := len(newestFirst) - 1
	switch {
	case !f.Version.Known():
		f.Certainty, f.Releases = Unknown, newestFirst
	case older >= 0 && f.VersionOf(newestFirst[older]) == f.Version:
		f.Certainty, f.Releases = Exact, newestFirst[older:older+1]
	case older == 0:
		f.Certainty, f.Releases = Newer, newestFirst[:1]
	case older > 0:
		f.Certainty, f.Releases = Near, newestFirst[older-1:older+1]
	case f.calcite && f.VersionOf(newestFirst[last]).Major == f.Version.Major:
		// Calcite removes nothing within a major version.
		f.Certainty, f.Releases = Near, newestFirst[last:]
	default:
		f.Certainty = Older
	}
}

// Traits returns what the family's version does.
func (f *Family) Traits() *release.Traits {
	if f.calcite {
		return release.OfCalcite(f.Version)
	}
	return release.Of(f.Version)
}

// Name names the family's version in a message.
func (f *Family) Name(version release.Version) string {
	if f.calcite {
		return "Calcite " + version.String()
	}
	return version.String()
}
