package project

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
)

// otherJSX lists the packages with a JSX of their own. Next.js brings its own React, whatever version is named.
var otherJSX = []string{
	"@stencil/core", "@arcgis/lumina", "preact", "solid-js", "vue", "@builder.io/qwik", "inferno", "mithril", "hono", "maquette", "next",
}

// readFrameworks takes each version from the nearest package.json that names it, as in a workspace.
func readFrameworks(folder *Folder) read.Frameworks {
	var found read.Frameworks
	if folder.parent != nil {
		found = folder.parent.Frameworks()
	}
	file := readPackageFile(folder.Path)
	for name, major := range map[string]*int{"react": &found.React, "vue": &found.Vue, "svelte": &found.Svelte} {
		if file.requires(name) != "" {
			*major = folder.majorOf(file, name)
		}
	}
	hasOther := slices.ContainsFunc(otherJSX, func(name string) bool { return file.requires(name) != "" })
	found.OtherJSX = hasOther || found.OtherJSX && file.requires("react") == ""
	return found
}

// majorOf returns 0 unless only one major version may be in use. A library runs with any that it allows.
func (f *Folder) majorOf(file packageFile, name string) int {
	required := file.requires(name)
	if peer := file.PeerDependencies[name]; peer != "" {
		required = peer
	} else if _, installed := f.installed(name); installed.Version != "" {
		required = installed.Version
	}
	if strings.ContainsAny(required, "|<> ") {
		return 0
	}
	digits, _, _ := strings.Cut(strings.TrimLeft(required, "^~=v"), ".")
	major, _ := strconv.Atoi(digits)
	return major
}

// Frameworks returns what the nearest package.json says of them.
func (f *Folder) Frameworks() read.Frameworks { return f.frameworks() }
