package target

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
)

// A Test says whether an element's spec has some feature.
type Test func(*components.Element) bool

// HasAttribute returns the test for an attribute.
func HasAttribute(name string) Test {
	return func(element *components.Element) bool { return element.Attribute(name) != nil }
}

// Members returns an attribute's member in each release that has it, newest first.
func Members(tag, attribute string) []*components.Member {
	var members []*components.Member
	for _, specs := range newestFirst {
		if element := specs.Element(tag); element != nil {
			if member := element.Attribute(attribute); member != nil {
				members = append(members, member)
			}
		}
	}
	return members
}

func (test Test) passes(specs *components.Release, tag string) bool {
	element := specs.Element(tag)
	return element != nil && !element.Opaque && (test == nil || test(element))
}

// History says when a feature that the family's version lacks came or went, as
// in "removed in 5.0". It returns "" if no release has it. A nil test asks
// about the tag itself.
func (f *Family) History(tag string, test Test) string {
	return f.HistoryOf(func(specs *components.Release) bool { return test.passes(specs, tag) })
}

// HistoryOf is History for anything that a release may have.
func (f *Family) HistoryOf(has func(*components.Release) bool) string {
	added := ""
	for i, specs := range newestFirst {
		if !has(specs) {
			continue
		}
		version := f.VersionOf(specs)
		switch {
		case f.Version.Known() && version.Compare(f.Version) > 0:
			added = "added in " + f.Name(version)
		case added != "":
			return added
		case i > 0:
			return "removed in " + f.Name(f.VersionOf(newestFirst[i-1]))
		default:
			return "removed after " + f.Name(version)
		}
	}
	return added
}

// Availability lists the SDK releases that have a feature, as in "4.32 to 5.1".
func Availability(tag string, test Test) string {
	var runs []string
	for i := len(newestFirst) - 1; i >= 0; i-- {
		if !test.passes(newestFirst[i], tag) {
			continue
		}
		run, first := newestFirst[i].Name(), i
		for i > 0 && test.passes(newestFirst[i-1], tag) {
			i--
		}
		if i < first {
			run += " to " + newestFirst[i].Name()
		}
		runs = append(runs, run)
	}
	return strings.Join(runs, ", ")
}
