// Package table holds what the generator read from the npm packages.
//
// The rows are constants in static slices, so the linker lays them out and a
// program pays nothing for them at start-up.
package table

import "github.com/arcgistempl/arcgis-templ/attrs"

// A Set holds releases: bit i stands for Releases[i].
type Set uint32

// Has reports whether the set holds Releases[index].
func (s Set) Has(index int) bool { return s&(1<<index) != 0 }

// Flags are the yes-or-no facts of a row.
type Flags uint8

// The flags of forms and members.
const (
	Documented Flags = 1 << iota
	Deprecated
	Attr // the member has an attribute
	Reflected
	ReadOnly
	Bare
	Undocumented
)

// A Release names the package versions that its rows came from.
type Release struct {
	Name     string
	Packages []Package
}

// A Package is one version of an npm package.
type Package struct{ Name, Version string }

// An Element is everything known of one tag, in all releases.
type Element struct {
	Tag     string
	Forms   []Form
	Members []Member
}

// A Form is an element's own facts in some releases. Lists are joined by "|".
type Form struct {
	In          Set
	Package     string
	Flags       Flags
	Replacement string
	Slots       string
	Events      string
}

// A Member is a property as it is in some releases.
type Member struct {
	Names       string // the property, then "|" and the attribute if that is not its kebab case
	In          Set
	Kind, Item  attrs.Kind
	Flags       Flags
	Values      string
	Default     string
	Replacement string
}
