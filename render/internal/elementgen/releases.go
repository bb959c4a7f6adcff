package main

import (
	"fmt"
	"slices"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
)

// has reports whether a release has the thing that k names.
func has(release *components.Release, k key) bool {
	if k.kind == iconKind {
		return inventory.HasIcon(release, k.value)
	}
	if k.tag == "" {
		return len(owners(release, k)) > 0
	}
	spec := release.Element(k.tag)
	if spec == nil || k.kind == elementKind {
		return spec != nil
	}
	member := spec.Property(k.property)
	return hasField(member) && (k.kind != choiceKind || slices.Contains(member.Type.Values, k.value))
}

// owners returns the tags that have an event, a slot or a basemap.
func owners(release *components.Release, k key) []string {
	return slices.DeleteFunc(slices.Clone(release.Tags()), func(tag string) bool {
		spec := release.Element(tag)
		names := map[string][]string{eventKind: spec.Events, slotKind: spec.Slots, basemapKind: basemapsOf(spec)}
		return !slices.Contains(names[k.kind], k.value)
	})
}

// latest returns the newest release that has k, or nil.
func (e *emitter) latest(k key) *components.Release {
	for _, release := range slices.Backward(e.releases) {
		if has(release, k) {
			return release
		}
	}
	return nil
}

// since names the first release that has k, unless it has been there as long as within has.
func since(k key, within *key) string {
	all := components.Releases()
	first := func(k key) int {
		return slices.IndexFunc(all, func(release *components.Release) bool { return has(release, k) })
	}
	if at := first(k); at > 0 && (within == nil || at > first(*within)) {
		return fmt.Sprintf("Since %s.", all[at].Name())
	}
	return ""
}

// releasesOf says which releases have k, as in "Releases: 4.30 to 4.32, 5.1."
func releasesOf(k key) string {
	var runs []string
	first := ""
	for _, release := range components.Releases() {
		switch {
		case !has(release, k):
			first = ""
		case first == "":
			first = release.Name()
			runs = append(runs, first)
		default:
			runs[len(runs)-1] = first + " to " + release.Name()
		}
	}
	return list("Releases", runs)
}
