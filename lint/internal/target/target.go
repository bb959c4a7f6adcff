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

	evidence Evidence // zero unless Choose made the target
}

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
