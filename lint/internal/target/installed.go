package target

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

// AddInstalled adds the manifest of an npm package that is newer than our specs.
// Tags move between packages, so only a deprecated one that the manifest lacks
// counts as removed, and is entered as nil.
func (c Catalog) AddInstalled(npmPackage string, manifest []*components.Element) {
	newest := newestFirst[0]
	for _, tag := range newest.Tags() {
		if ours := newest.Element(tag); ours.Package == npmPackage && ours.Deprecated && c[tag] == nil {
			c[tag] = nil
		}
	}
	for _, theirs := range manifest {
		c.Add(theirs).Package = npmPackage
	}
}

// Add adds a copy of a manifest's element, and returns it. If the tag is one of
// ours, the facts that we keep by hand carry over, and so does what works
// without being documented.
func (c Catalog) Add(theirs *components.Element) *components.Element {
	merged := *theirs
	merged.Tag = strings.ToLower(theirs.Tag)
	if ours := Newest(merged.Tag); ours != nil {
		merged.Opaque = theirs.Opaque && ours.Opaque // Esri's manifests repeat what a class inherits
		merged.Role, merged.Reference = ours.Role, ours.Reference
		merged.Slots = slices.Compact(slices.Sorted(slices.Values(slices.Concat(theirs.Slots, ours.Slots))))
		merged.Members = mergeMembers(ours, theirs)
	}
	c[merged.Tag] = &merged
	return &merged
}

func mergeMembers(ours, theirs *components.Element) []components.Member {
	members := slices.Clone(theirs.Members)
	for _, known := range ours.Members {
		at := slices.IndexFunc(members, func(member components.Member) bool { return member.Property == known.Property })
		switch {
		case at < 0 && known.Undocumented:
			members = append(members, known)
		case at < 0, members[at].Attribute != known.Attribute:
		case known.Type.Kind == attrs.List && known.Type.Item == attrs.Number,
			known.Type.Kind == attrs.String && members[at].Type.Kind == attrs.String && known.Suggestions == nil:
			// Ours knows the form of the value. Lists of names may have grown.
			known.Deprecated, known.Replacement = members[at].Deprecated, members[at].Replacement
			members[at] = known
		}
	}
	return members
}
