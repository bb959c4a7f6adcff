package inventory

import (
	"path"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
)

// Package returns a release's version of an npm package, or nil if that could not be read.
func Package(r *components.Release, name string) *npm.Package {
	if name != facts.CorePackage && r.Version(name) == "" {
		return nil
	}
	key := path.Base(name) + " "
	found := &npm.Package{Has: func(file string) bool {
		if module, ok := strings.CutSuffix(file, ".js"); ok && name == facts.CorePackage && HasModule(r, module) {
			return true
		}
		// A key that ends in a slash stands for all in that folder but its stylesheets.
		for at, char := range file {
			if char == '/' && !npm.IsStylesheet(file) && files.has(r, key+file[:at+1]) {
				return true
			}
		}
		return files.has(r, key+file)
	}}
	for _, row := range exports.list(r, key) {
		if found.Exports == nil {
			found.Exports = npm.Exports{}
		}
		from, target, _ := strings.Cut(row, " ")
		found.Exports[from] = append(found.Exports[from], target)
	}
	return found
}

// Stylesheets returns the paths of a package's stylesheets, sorted.
func Stylesheets(r *components.Release, name string) []string {
	return slices.DeleteFunc(files.list(r, path.Base(name)+" "), func(file string) bool { return !npm.IsStylesheet(file) })
}

// Brings returns the tags, and the modules of the core, that come with the import
// of an element or of such a module. Each may bring more.
func Brings(r *components.Release, name string) []string { return brings.list(r, name+" ") }

// DeprecatedWidget reports whether the class of a module under widgets is
// deprecated, and returns the elements in the release's reference that replace it.
func DeprecatedWidget(r *components.Release, id string) (tags []string, deprecated bool) {
	tags, deprecated = deprecatedWidgets.words(r, id)
	if deprecated && len(tags) == 0 {
		tags = []string{attrs.Kebab("arcgis" + path.Base(id))}
	}
	return slices.DeleteFunc(tags, func(tag string) bool { return r.Element(tag) == nil || r.Element(tag).URL() == "" }), deprecated
}

// DeprecatedSlot reports whether an element's slot is deprecated, and returns
// what replaces it: slots, one of its members, or another element.
func DeprecatedSlot(r *components.Release, tag, slot string) (names []string, deprecated bool) {
	return deprecatedSlots.words(r, tag+" "+slot)
}
