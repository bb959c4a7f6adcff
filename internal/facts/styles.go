package facts

import "strings"

// IsThemeSelector reports whether Calcite's stylesheet sets tokens under a selector, as a page's theme may too.
func IsThemeSelector(selector string) bool {
	return selector == ":root" || selector == ":host" ||
		strings.HasPrefix(selector, ".calcite-mode-") || strings.HasPrefix(selector, ".calcite-theme-")
}

// IsOnlyCalcitesSelector reports whether a selector is one that only Calcite's own stylesheet has.
func IsOnlyCalcitesSelector(selector string) bool {
	return strings.HasPrefix(selector, ".calcite-typography") || strings.HasPrefix(selector, ".calcite-animate") ||
		strings.HasPrefix(selector, ":not([calcite-hydrated])")
}

// IsViewClass reports whether a class belongs to a view itself, and to no widget that a script could make.
func IsViewClass(class string) bool {
	return strings.HasPrefix(class, "esri-ui") || strings.HasPrefix(class, "esri-view")
}
