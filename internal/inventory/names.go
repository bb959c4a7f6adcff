package inventory

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/icon"
)

// HasModule reports whether @arcgis/core has a module, named as "layers/FeatureLayer".
func HasModule(r *components.Release, id string) bool { return modules.has(r, id) }

// Modules returns the names that [HasModule] takes, sorted.
func Modules(r *components.Release) []string { return modules.list(r, "") }

// CSSProperty says what the release's components and themes do with a custom
// property that begins --calcite-, --arcgis- or --esri-. A page can read one
// that they define, and set one that they read.
func CSSProperty(r *components.Release, name string) (defined, read bool) {
	return cssDefined.has(r, name), cssRead.has(r, name)
}

// CSSProperties returns the custom properties that are defined or read, sorted.
func CSSProperties(r *components.Release) []string {
	names := append(cssDefined.list(r, ""), cssRead.list(r, "")...)
	slices.Sort(names)
	return slices.Compact(names)
}

// CSSPropertiesOf returns the custom properties that an element documents and the release reads, sorted.
func CSSPropertiesOf(r *components.Release, tag string) []string { return cssOf.list(r, tag+" ") }

// HasIcon reports whether a name, in any spelling, draws an icon.
func HasIcon(r *components.Release, name string) bool { return iconFiles.has(r, icon.File(name)) }

// Icons returns the icons' names in kebab case, sorted.
func Icons(r *components.Release) []string { return icons.list(r, "") }

// PublicCSSProperties returns the custom properties that the release defines or an element
// documents, sorted. One that is only read may be a slip in a component's styles.
func PublicCSSProperties(r *components.Release) []string {
	names := cssDefined.list(r, "")
	for _, key := range cssOf.list(r, "") {
		_, name, _ := strings.Cut(key, " ")
		names = append(names, name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
