// Package components holds the specs of Esri's web components, for each
// release of the ArcGIS Maps SDK from 4.30 on, and reads any other Custom
// Elements Manifest into the same form.
//
// The specs are generated from Esri's npm packages and compiled in. An element
// is unpacked when it is first asked for.
package components

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components/internal/table"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/release"
)

//go:generate go run ./internal/specgen -out internal/table -inventory ../internal/inventory

// A Release is one release of the SDK, with the Calcite that goes with it.
// It is safe for concurrent use.
type Release struct {
	index    int
	unpacked [table.Size]atomic.Pointer[Element]
}

var releases = func() (all [len(table.Releases)]*Release) {
	for i := range all {
		storage[i].index = i
		all[i] = &storage[i]
	}
	return all
}()

var storage [len(table.Releases)]Release

// Releases returns the known releases, oldest first.
func Releases() []*Release { return slices.Clone(releases[:]) }

// Lookup returns the release with this name, such as "4.33".
func Lookup(name string) (*Release, error) {
	for _, release := range releases {
		if release.Name() == name {
			return release, nil
		}
	}
	known := make([]string, len(releases))
	for i, release := range releases {
		known[i] = release.Name()
	}
	return nil, fmt.Errorf("unknown SDK release %q; the known releases are %s", name, strings.Join(known, ", "))
}

// Name returns the release's major and minor version, such as "4.33".
func (r *Release) Name() string { return table.Releases[r.index].Name }

// Version returns the version of an npm package that the release's specs were
// read from, or "" if they hold nothing from that package.
func (r *Release) Version(npmPackage string) string {
	for _, pinned := range table.Releases[r.index].Packages {
		if pinned.Name == npmPackage {
			return pinned.Version
		}
	}
	return ""
}

// Calcite returns the Calcite version that pages load beside this release.
func (r *Release) Calcite() string { return r.traits().Calcite }

func (r *Release) traits() *release.Traits { return release.Named(r.Name()) }

// Tags returns the release's tags, sorted.
func (r *Release) Tags() []string {
	var tags []string
	for _, rows := range [][]table.Element{table.ArcGIS, table.Calcite} {
		for i := range rows {
			if r.Element(rows[i].Tag) != nil {
				tags = append(tags, rows[i].Tag)
			}
		}
	}
	return tags
}

// Element returns the spec of a lower-case tag, or nil if the release lacks it.
func (r *Release) Element(tag string) *Element {
	at, listed := rowsByTag()[tag]
	if !listed {
		return r.opaque(tag, facts.PackageOfUnlisted(tag))
	}
	cache := &r.unpacked[at]
	if element := cache.Load(); element != nil {
		return element
	}
	cache.CompareAndSwap(nil, r.unpack(rowAt(at)))
	return cache.Load()
}

// rowAt counts through both tables.
func rowAt(index int) *table.Element {
	if index < len(table.ArcGIS) {
		return &table.ArcGIS[index]
	}
	return &table.Calcite[index-len(table.ArcGIS)]
}

var rowsByTag = sync.OnceValue(func() map[string]int {
	rows := make(map[string]int, table.Size)
	for i := range table.Size {
		rows[rowAt(i).Tag] = i
	}
	return rows
})

// opaque returns a bare tag if its package exists in this release and that
// version of it could not be read.
func (r *Release) opaque(tag, npmPackage string) *Element {
	if npmPackage == "" || r.Version(npmPackage) != "" || !r.traits().HasPackage(npmPackage) {
		return nil
	}
	return &Element{Tag: tag, Package: npmPackage, Opaque: true}
}

func (r *Release) unpack(row *table.Element) *Element {
	at := slices.IndexFunc(row.Forms, func(form table.Form) bool { return form.In.Has(r.index) })
	if at < 0 {
		return r.opaque(row.Tag, row.Forms[len(row.Forms)-1].Package)
	}
	form := row.Forms[at]
	element := &Element{
		Tag:         row.Tag,
		Package:     form.Package,
		Documented:  form.Flags&table.Documented != 0,
		Deprecated:  form.Flags&table.Deprecated != 0,
		Replacement: form.Replacement,
		Slots:       splitList(form.Slots),
		Events:      splitList(form.Events),
	}
	count := 0
	for i := range row.Members {
		if row.Members[i].In.Has(r.index) {
			count++
		}
	}
	element.Members = slices.Grow(element.Members, count)
	for _, member := range row.Members {
		if member.In.Has(r.index) {
			element.Members = append(element.Members, unpackMember(member))
		}
	}
	r.addFacts(element)
	return element
}

func unpackMember(row table.Member) Member {
	property, attribute, _ := strings.Cut(row.Names, "|")
	member := Member{
		Property:    property,
		Attribute:   attribute,
		Type:        attrs.Type{Kind: row.Kind, Item: row.Item, Values: splitList(row.Values), Bare: row.Flags&table.Bare != 0},
		Default:     row.Default,
		Reflected:   row.Flags&table.Reflected != 0,
		ReadOnly:    row.Flags&table.ReadOnly != 0,
		Deprecated:  row.Flags&table.Deprecated != 0,
		Replacement: row.Replacement,

		Undocumented: row.Flags&table.Undocumented != 0,
	}
	if row.Flags&table.Attr != 0 && attribute == "" {
		member.Attribute = attrs.Kebab(property)
	}
	return member
}

func splitList(joined string) []string {
	if joined == "" {
		return nil
	}
	return strings.Split(joined, "|")
}
