// Package release holds the one table of what differs between releases of the
// SDK. Other packages ask it by meaning, and compare no version numbers.
package release

import "slices"

// Default is the release of a page that names none. It is fixed rather than the
// newest known, so that new specs do not move anyone's pages by themselves.
const Default = "5.1"

// Traits says what a release does.
type Traits struct {
	Version Version
	Calcite string // the version that its pages load

	Tags    []Tag  // what a page loads it with, in order
	Layouts Layout // the addresses of the components that work

	OneModule      bool // one module loads everything; otherwise the core is a classic script with require
	PatchAddresses bool // the CDN also serves each patch under its own number
	NonceFromMeta  bool // components take the nonce of their styles from a meta tag

	DefaultBasemap string // what a map that names none loads

	ViewSlots   bool // a slot places a widget; otherwise position and arcgis-placement do
	ShadowRoots bool // each element keeps its .esri-* markup in a shadow root
	ReadsFalse  bool // a boolean attribute whose text is "false" is false

	Manifests      bool // its packages list their slots and define their types
	LegacyBasemaps bool // names such as arcgis-topographic work
	CommonPackage  bool // @arcgis/common-components exists
	AIPackage      bool // @arcgis/ai-components exists
	TypedElements  bool // its elements have functions in render/arcgis and render/calcite
}

// HasPackage is false for an npm package that is younger than the release.
func (t *Traits) HasPackage(name string) bool {
	switch name {
	case "@arcgis/common-components":
		return t.CommonPackage
	case "@arcgis/ai-components":
		return t.AIPackage
	}
	return true
}

// table has the oldest release first. The SDK needs Calcite, then core, then the components.
var table = [...]Traits{
	{
		Version: Version{4, 30}, Calcite: "2.8.5",
		Tags: []Tag{calciteModule, calciteStyles, theme, coreScript, componentsByName}, Layouts: NameFirst,
		NonceFromMeta: true, ReadsFalse: true, LegacyBasemaps: true, DefaultBasemap: "topo-vector",
	},
	{
		Version: Version{4, 31}, Calcite: "2.13.0",
		Tags: []Tag{calciteModule, calciteStyles, theme, coreScript, componentsByName}, Layouts: NameFirst,
		NonceFromMeta: true, ReadsFalse: true, LegacyBasemaps: true, DefaultBasemap: "topo-vector",
	},
	{
		Version: Version{4, 32}, Calcite: "3.0.3",
		Tags: []Tag{calciteModule, theme, coreScript, componentsByName}, Layouts: NameFirst | VersionFirst,
		Manifests: true,
	},
	{
		Version: Version{4, 33}, Calcite: "3.2.1",
		Tags: []Tag{calciteModule, theme, coreScript, componentsByVersion}, Layouts: NameFirst | VersionFirst,
		Manifests: true,
	},
	{
		Version: Version{4, 34}, Calcite: "3.3.3",
		Tags: []Tag{calciteModule, coreScript, componentsByVersion}, Layouts: VersionFirst,
		ViewSlots: true, ShadowRoots: true, Manifests: true, CommonPackage: true,
	},
	{
		Version: Version{5, 0}, Calcite: "5.0.2",
		Tags: []Tag{coreModule}, Layouts: VersionFirst, OneModule: true, PatchAddresses: true,
		ViewSlots: true, ShadowRoots: true, Manifests: true, CommonPackage: true, AIPackage: true, TypedElements: true,
	},
	{
		Version: Version{5, 1}, Calcite: "5.1.2",
		Tags: []Tag{coreModule}, Layouts: VersionFirst, OneModule: true, PatchAddresses: true,
		ViewSlots: true, ShadowRoots: true, Manifests: true, CommonPackage: true, AIPackage: true, TypedElements: true,
	},
}

// Of returns the traits of a version of the SDK. One beyond either end of the
// table has those of that end, and an unknown one those of the oldest.
func Of(version Version) *Traits {
	return newest(func(t *Traits) bool { return t.Version.Compare(version) <= 0 })
}

// Named is [Of] for a name such as "4.33".
func Named(name string) *Traits { return Of(Parse(name)) }

// OfCalcite is [Of] for the release that goes with a version of Calcite.
func OfCalcite(version Version) *Traits {
	return newest(func(t *Traits) bool { return Parse(t.Calcite).Compare(version) <= 0 })
}

func newest(fits func(*Traits) bool) *Traits {
	for i := len(table) - 1; i > 0; i-- {
		if fits(&table[i]) {
			return &table[i]
		}
	}
	return &table[0]
}

// First returns the oldest release that has a trait, for a message to name.
func First(has func(Traits) bool) Version {
	return table[slices.IndexFunc(table[:], has)].Version
}

// IsSDK reports whether v can be a version of the SDK, which follows the 3.x API.
func (v Version) IsSDK() bool { return v.Major >= 4 }

// Skipped reports whether v lies between two releases of the SDK that follow each other.
func (v Version) Skipped() bool {
	return v.Compare(table[0].Version) > 0 && v.Compare(table[len(table)-1].Version) < 0 && Of(v).Version != v
}

// SkippedByCalcite reports whether Calcite left out v's major number.
func (v Version) SkippedByCalcite() bool {
	major := func(t Traits) int { return Parse(t.Calcite).Major }
	return major(table[0]) < v.Major && v.Major < major(table[len(table)-1]) && !slices.ContainsFunc(table[:], func(t Traits) bool { return major(t) == v.Major })
}

// hasComponents reports whether the SDK had web components by v.
func (v Version) hasComponents() bool { return v.Compare(Version{4, 28}) >= 0 }
