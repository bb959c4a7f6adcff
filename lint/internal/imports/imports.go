// Package imports tells what a text takes from the SDK. It needs no parser, so it
// serves every kind of file, and what it cannot make out may define any element.
package imports

import (
	"maps"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
)

// Families is a set of the families of elements.
type Families uint8

// The families.
const (
	ArcGIS Families = 1 << iota
	Calcite
	All = ArcGIS | Calcite
)

// FamilyOf returns the family of one of the SDK's tags or packages.
func FamilyOf(name string) Families {
	if strings.Contains(name, "calcite-") {
		return Calcite
	}
	return ArcGIS
}

// A Set is what some texts take from the SDK.
type Set struct {
	Names    map[string]bool // the tags, and the modules of the core as in "views/MapView"
	Used     map[string]bool // the arcgis-* tags that they may use, squashed
	OneByOne Families        // of which they import an element
	Loaded   Families        // of which they may define any element
}

// NewSet returns an empty set.
func NewSet() *Set { return &Set{Names: map[string]bool{}, Used: map[string]bool{}} }

// Add adds another set to s.
func (s *Set) Add(other *Set) {
	maps.Copy(s.Used, other.Used)
	maps.Copy(s.Names, other.Names)
	s.OneByOne |= other.OneByOne
	s.Loaded |= other.Loaded
}

// Equal reports whether two sets hold the same.
func (s *Set) Equal(other *Set) bool {
	return s.OneByOne == other.OneByOne && s.Loaded == other.Loaded && maps.Equal(s.Names, other.Names) && maps.Equal(s.Used, other.Used)
}

// MayImportElements is false for a text whose set surely has nothing OneByOne.
func MayImportElements(text string) bool {
	for _, folder := range []string{"-components/components/", "-components/dist/components/"} {
		for found := range addresses(text, folder) {
			if strings.Contains(found.text, "@") { // a link to the reference has no scope
				return true
			}
		}
	}
	return false
}

// Scan returns what a text takes from the SDK, outside comments and imports of types.
func Scan(text string) *Set {
	set := NewSet()
	set.addUsed(text)
	signs := slices.DeleteFunc([]string{"-components", "js.arcgis.com/", "calcite.esm.js", "@arcgis/core/", "esri/"},
		func(sign string) bool { return !strings.Contains(text, sign) })
	if len(signs) > 0 {
		text = withoutComments(text)
	}
	for _, sign := range signs {
		for found := range addresses(text, sign) {
			if !found.onlyTypes() {
				set.read(found)
			}
		}
	}
	return set
}

func (s *Set) read(found address) {
	text, _, _ := strings.Cut(found.text, "?")
	name, subpath := npm.Split(text[max(strings.LastIndex(text, "@arcgis/"), strings.LastIndex(text, "@esri/"), 0):])
	_, onCDN, _ := strings.Cut(text, "js.arcgis.com/")
	switch {
	case npm.IsStylesheet(text), strings.Contains(text, "/assets"):
	case name == facts.CorePackage || name == "esri":
		s.Names[strings.TrimSuffix(subpath, ".js")] = true
	case strings.HasPrefix(onCDN, "calcite-components"), path.Base(text) == "calcite.esm.js":
		s.Loaded |= Calcite
	case strings.Contains(text, "js.arcgis.com/") && (onCDN != "" || found.goesOn()):
		s.Loaded |= All
	case facts.IsSDKPackage(name) && !strings.Contains(text, "//"):
		s.readPath(FamilyOf(name), subpath, found)
	case isCopy(text) && !strings.HasSuffix(name, "-react"):
		s.Loaded |= FamilyOf(text)
	}
}

// isCopy reports whether an address may load elements from elsewhere than node_modules or Esri's CDN.
func isCopy(text string) bool {
	holds := func(part string) bool { return strings.Contains("/"+text, part) }
	if slices.ContainsFunc([]string{"github.com/", "npmjs.com/", "developers.arcgis.com/"}, holds) {
		return false
	}
	isOwn := strings.HasPrefix(text, ".") && !strings.HasSuffix(text, ".js") && !strings.HasSuffix(text, "/") // a project's folder may have such a name
	return holds("@arcgis/") || !isOwn && slices.ContainsFunc([]string{"/map-components", "/arcgis-map-components", "/calcite-components"}, func(name string) bool {
		return holds(name+"/") || holds(name+"@") || holds(name+".esm") || holds("@esri"+name+"-angular")
	})
}

// readPath reads a path in a package of elements.
func (s *Set) readPath(family Families, subpath string, found address) {
	subpath = strings.TrimPrefix(subpath, "dist/")
	folder, _, _ := strings.Cut(subpath, "/")
	switch tag, stem := TagIn(subpath), strings.TrimSuffix(subpath, ".js"); {
	case found.goesOn():
		s.Loaded |= family
	case tag != "":
		s.Names[tag] = true
		s.OneByOne |= family
	case slices.Contains([]string{"types", "docs", "utils", "agent-utils", "package.json"}, folder):
	case stem == "", stem == "index", stem == "components/index", stem == "components" && found.isImported():
	default:
		s.Loaded |= family
	}
}

// TagIn returns the element that a path in a package names, or "".
func TagIn(subpath string) string {
	rest, ok := strings.CutPrefix(strings.TrimPrefix(subpath, "dist/"), "components/")
	tag, _, _ := strings.Cut(rest, "/")
	tag = strings.TrimSuffix(tag, ".js")
	if !ok || !strings.HasPrefix(tag, "arcgis-") && !strings.HasPrefix(tag, "calcite-") ||
		strings.HasSuffix(tag, "-") || strings.Trim(tag, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		return ""
	}
	return tag
}

// addUsed adds the arcgis-* elements that a text may use, as tags or as React's wrappers.
// A loader fetches those, and with them the Calcite elements that they draw with.
func (s *Set) addUsed(text string) {
	for _, prefix := range []string{"arcgis-", "Arcgis"} {
		for _, rest := range strings.Split(text, prefix)[1:] {
			word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, func(char rune) bool { return char == '-' || unicode.IsLetter(char) || unicode.IsDigit(char) }))]
			s.Used[spell.Squash(prefix+word)] = true
		}
	}
}
