package main

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// This file finds the elements that an import defines besides its own.

var (
	elementPath    = regexp.MustCompile(`/components/((?:arcgis|calcite)-[a-z0-9-]+)(?:/index\.js|\.js)?$`)
	luminaDefines  = regexp.MustCompile(`^[\w$]+\(("(?:arcgis|calcite)-[a-z0-9-]+"), [\w$]+\);`)
	stencilDefines = regexp.MustCompile(`^ +const components = \[(.*)\];`)
	adapterImport  = regexp.MustCompile(` as (?:new|import)([A-Z]\w+)`)
)

// An edge is an import, by a path that begins with a package's name.
type edge struct {
	to      string
	dynamic bool
}

// edges returns a script's imports. It does without a pattern, which would take a minute over the core.
func edges(name, text string) []edge {
	var found []edge
	for _, keyword := range []string{"from", "import"} {
		for _, rest := range strings.Split(text, keyword)[1:] {
			quoted := strings.TrimLeft(rest, " (")
			if len(quoted) < 2 || quoted[0] != '"' && quoted[0] != '\'' {
				continue
			}
			to, _, _ := strings.Cut(quoted[1:], quoted[:1])
			if strings.HasPrefix(to, ".") {
				to = path.Join(path.Dir(name), to)
			}
			found = append(found, edge{to, rest[0] == '('})
		}
	}
	return found
}

// reach follows a file's imports as far as other elements and packages, and returns the paths of those.
func reach(file string, imports map[string][]edge) (ends []string) {
	for queue, i := []string{file}, 0; i < len(queue); i++ {
		for _, by := range imports[queue[i]] {
			if _, inside := imports[by.to]; !inside || elementPath.MatchString(by.to) {
				ends = append(ends, by.to)
			} else if !slices.Contains(queue, by.to) {
				queue = append(queue, by.to)
			}
		}
	}
	return ends
}

// coreDefines returns the elements that each module of the core defines, which
// are those that its widgets draw with. It leaves out modules that wait for the
// user, such as a view's popup: a page cannot rely on them.
func coreDefines(files map[string]string) map[string][]string {
	importers := map[string][]string{}
	var queue [][2]string // a file, and a tag that it defines
	for file, text := range files {
		if !strings.HasSuffix(file, ".js") {
			continue
		}
		for _, by := range edges(file, text) {
			switch {
			case strings.HasPrefix(by.to, "@"):
				if tag := elementPath.FindStringSubmatch(by.to); tag != nil {
					queue = append(queue, [2]string{file, tag[1]})
				}
			case !by.dynamic, strings.HasPrefix(file, "widgets/") && strings.HasPrefix(by.to, "widgets/"):
				importers[by.to] = append(importers[by.to], file)
			}
		}
	}
	defines := map[string][]string{}
	for ; len(queue) > 0; queue = queue[1:] {
		file, tag := queue[0][0], queue[0][1]
		if module := strings.TrimSuffix(file, ".js"); !slices.Contains(defines[module], tag) {
			defines[module] = append(defines[module], tag)
			for _, importer := range importers[file] {
				queue = append(queue, [2]string{importer, tag})
			}
		}
	}
	return defines
}

// addDefines records the elements, and the modules of the core, that each of a package's elements brings.
func (v *inventory) addDefines(release int, files map[string]string, core map[string][]string) {
	// Before 4.32, one file loads the core for all elements, with a function named for each module.
	adapted := map[string]string{}
	for _, module := range slices.Sorted(maps.Keys(core)) {
		adapted[strings.ToLower(strings.ReplaceAll(module, "/", ""))] = module
	}
	imports := map[string][]edge{}
	for file, text := range files {
		if strings.HasSuffix(file, ".js") && !strings.HasPrefix(file, "dist/esm/") && !strings.Contains(text, "function newViewsMapView(") {
			imports[file] = append(edges(file, text), declaredEdges(text, adapted)...)
		}
	}
	for file := range imports {
		tag := elementPath.FindStringSubmatch(file)
		if tag == nil {
			continue
		}
		for _, end := range reach(file, imports) {
			module, inCore := strings.CutPrefix(strings.TrimSuffix(end, ".js"), facts.CorePackage+"/")
			if inCore && core[module] != nil {
				v.brings.add(1<<release, tag[1]+" ", module)
				v.brings.add(1<<release, module+" ", core[module]...)
			} else if other := elementPath.FindStringSubmatch(end); other != nil && other[1] != tag[1] {
				v.brings.add(1<<release, tag[1]+" ", other[1])
			}
		}
	}
}

// declaredEdges returns, as imports, the elements that a script defines itself and the modules that it has loaded for it.
func declaredEdges(text string, adapted map[string]string) (found []edge) {
	for line := range strings.Lines(text) {
		for _, tags := range slices.Concat(captures(luminaDefines, line), captures(stencilDefines, line)) {
			for tag := range strings.SplitSeq(tags, ", ") {
				found = append(found, edge{to: "/components/" + strings.Trim(tag, `"`)})
			}
		}
		if strings.HasPrefix(line, "import ") {
			for _, name := range captures(adapterImport, line) {
				found = append(found, edge{to: facts.CorePackage + "/" + adapted[strings.ToLower(name)]})
			}
		}
	}
	return found
}
