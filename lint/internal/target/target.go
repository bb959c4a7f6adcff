// Package target decides which specs a file is held to.
package target

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Catalog holds elements by tag.
type Catalog map[string]*components.Element

// A Target holds the specs for one file.
type Target struct {
	ArcGIS, Calcite Family
	Manifests       Catalog // the user's own, which outrank ours
}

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

var newestFirst = func() []*components.Release {
	releases := components.Releases()
	slices.Reverse(releases)
	return releases
}()

// Releases returns all the known releases, newest first. Do not change it.
func Releases() []*components.Release { return newestFirst }

// NewTarget returns the target for some versions.
func NewTarget(versions Versions, manifests Catalog) *Target {
	target := &Target{ArcGIS: Family{Version: versions.SDK}, Manifests: manifests}
	target.ArcGIS.choose()
	if !versions.Calcite.Known() && target.ArcGIS.Certainty == Exact {
		versions.Calcite = release.Parse(target.ArcGIS.Releases[0].Calcite())
	}
	target.Calcite = Family{Version: versions.Calcite, calcite: true}
	if versions.Calcite.Known() {
		target.Calcite.choose()
	} else {
		target.Calcite.Certainty, target.Calcite.Releases = target.ArcGIS.Certainty, target.ArcGIS.Releases
	}
	return target
}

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

// Family returns the family of a tag, or nil if it is in none.
func (t *Target) Family(tag string) *Family {
	switch {
	case strings.HasPrefix(tag, "arcgis-"):
		return &t.ArcGIS
	case strings.HasPrefix(tag, "calcite-"):
		return &t.Calcite
	}
	return nil
}

// TooOld names the release of a document's first component for which there are
// no specs, or returns "".
func (t *Target) TooOld(document *markup.Document) string {
	if t.ArcGIS.Certainty != Older && t.Calcite.Certainty != Older {
		return ""
	}
	if document.Traits.OnlyCode {
		return t.oldest()
	}
	for _, element := range document.Elements {
		if family := t.Family(element.Tag); family != nil && family.Certainty == Older {
			if !family.Version.Known() {
				family = &t.ArcGIS // which Calcite follows
			}
			return family.Name(family.Version)
		}
	}
	return ""
}

func (t *Target) oldest() string {
	if t.ArcGIS.Certainty == Older {
		return t.ArcGIS.Name(t.ArcGIS.Version)
	}
	return t.Calcite.Name(t.Calcite.Version)
}

// Judges reports whether the rules apply to a tag.
func (t *Target) Judges(tag string) bool { return t.Family(tag) != nil || t.Manifests[tag] != nil }

// AppendSpecs appends the specs that a tag may have, newest first.
func (t *Target) AppendSpecs(specs []*components.Element, tag string) []*components.Element {
	family := t.Family(tag)
	if own := t.Manifests[tag]; own != nil {
		return append(specs, own)
	}
	if family == nil {
		return specs
	}
	if installed, decided := family.Installed[tag]; decided {
		if installed == nil {
			return specs
		}
		return append(specs, installed)
	}
	for _, candidate := range family.Releases {
		if element := candidate.Element(tag); element != nil {
			specs = append(specs, element)
		}
	}
	return specs
}

// Spec returns the newest spec that a tag may have, or nil.
func (t *Target) Spec(tag string) *components.Element {
	var room [8]*components.Element
	if specs := t.AppendSpecs(room[:0], tag); len(specs) > 0 {
		return specs[0]
	}
	return nil
}

// Tags returns the tags of the newest specs that apply, sorted.
func (t *Target) Tags() []string {
	var tags []string
	for _, family := range []*Family{&t.ArcGIS, &t.Calcite} {
		if len(family.Releases) > 0 {
			tags = append(tags, slices.DeleteFunc(family.Releases[0].Tags(), func(tag string) bool { return t.Family(tag) != family })...)
		}
	}
	for _, catalog := range []Catalog{t.ArcGIS.Installed, t.Calcite.Installed, t.Manifests} {
		for tag := range catalog {
			tags = append(tags, tag)
		}
	}
	slices.Sort(tags)
	return slices.DeleteFunc(slices.Compact(tags), func(tag string) bool { return t.Spec(tag) == nil })
}

// Newest returns a tag's spec in the newest release that has it, or nil.
func Newest(tag string) *components.Element {
	for _, specs := range newestFirst {
		if element := specs.Element(tag); element != nil {
			return element
		}
	}
	return nil
}

// IsView reports whether a tag draws a map, in any release.
func IsView(tag string) bool {
	return facts.IsView(tag)
}
