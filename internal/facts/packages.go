package facts

import (
	"path"
	"slices"
	"strings"
)

// CorePackage holds the SDK's modules, and none of its elements.
const CorePackage = "@arcgis/core"

// IsSDKPackage reports whether an npm package is the core, or one that holds elements.
func IsSDKPackage(name string) bool {
	return name == CalcitePackage || slices.Contains(SDKPackages, name)
}

// MayDefineElements reports, from its name alone, whether a package that is not the
// SDK's own may define the SDK's elements. Esri's React wrappers define none.
func MayDefineElements(name string) bool {
	switch {
	case IsSDKPackage(strings.TrimSuffix(name, "-react")), strings.Contains(name, "eslint"), strings.HasPrefix(name, "@types/"):
		return false
	case name == "@stencil/core", name == "@arcgis/lumina", name == "@arcgis/lumina-compiler": // their compilers add the imports
		return true
	}
	holds := func(words ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, word) })
	}
	return holds("arcgis", "calcite", "esri") && !holds("arcgis-rest-", "-icons", "-colors", "-tokens", "-symbols", "-preset", "-sanitizer", "leaflet", "toolkit", "utils")
}

// MovedPaths returns the paths in a package of elements that may take the place
// of another, likeliest first. A release may lack any of them.
func MovedPaths(name, subpath string) []string {
	short := path.Base(name)
	switch stem := strings.TrimSuffix(subpath, path.Ext(subpath)); {
	case name == CorePackage:
	case slices.Contains([]string{"main", "calcite", "arcgis-" + short}, path.Base(stem)) && path.Ext(subpath) != ".js":
		return []string{"main.css", "dist/calcite/calcite.css", "dist/arcgis-" + short + "/arcgis-" + short + ".css"}
	case slices.Contains([]string{"loader", "dist/loader", "dist/esm/loader"}, strings.TrimSuffix(stem, "/index")):
		return []string{"loader", "dist/loader"}
	case stem == "dist/components/index", stem == "dist/index":
		return []string{"dist/components"}
	}
	return nil
}

// ElementPaths returns the paths by which a release may offer some elements, the newer form first.
func ElementPaths(tags ...string) (paths []string) {
	for _, tag := range tags {
		if tag != "" {
			paths = append(paths, "components/"+tag, "dist/components/"+tag)
		}
	}
	return paths
}
