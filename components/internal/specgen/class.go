package main

import (
	"encoding/json"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A class is what an element's code and reference say beyond its spec.
type class struct {
	source string // the class itself
	around string // its file and the chunks that the file imports, which may hold its styles and templates

	methods, required, cssProperties []string
	deprecatedMethods                []string
	deprecatedSlots                  []string        // each with its replacements, after spaces
	styledBy                         map[string]bool // attributes that only its stylesheet reads
	defaultSlot                      bool
}

var (
	importedChunk  = regexp.MustCompile(`(?m)^(?:import|export) .* from ["'](\.[^"']+)["'];`)
	luminaDefault  = regexp.MustCompile(`<slot(?:\s(?:[^>$]|\$\{[^}]*\})*)?>`)
	stencilDefault = regexp.MustCompile(`h\("slot", (?:null|\{[^}]*\})`)
	stencilClass   = regexp.MustCompile(`(?ms)^const (\w+) = class \{$.*?^\};$`)
	stencilExport  = regexp.MustCompile(`([\w$]+) as ((?:arcgis|calcite)_\w+)`)
	stencilStyle   = regexp.MustCompile(`(?m)^const (\w+)Style\d* = (\w+);$`)
)

// readClasses returns a package's classes by tag.
func readClasses(files map[string]string) (map[string]*class, error) {
	if files[manifestFile] != "" {
		classes := luminaClasses(files)
		return classes, addManifestReference(classes, files[manifestFile])
	}
	classes, err := stencilClasses(files)
	if err != nil || files[stencilDocsFile] == "" {
		return classes, err
	}
	return classes, addStencilReference(classes, files[stencilDocsFile])
}

func luminaClasses(files map[string]string) map[string]*class {
	classes := map[string]*class{}
	for _, entry := range luminaEntry.FindAllStringSubmatch(files[luminaLoaderFile], -1) {
		tag, name := entry[1], "dist/"+entry[2]
		c := &class{source: files[name], around: files[name]}
		for _, chunk := range chunksOf(files, name) {
			c.around += chunk
			// A class that another element imports is moved to a chunk.
			if strings.Contains(chunk, `("`+tag+`", `) && !strings.Contains(c.source, " extends ") {
				c.source = chunk
			}
		}
		if _, methods, ok := strings.Cut(entry[3], ";"); ok {
			c.methods = strings.FieldsFunc(methods, func(r rune) bool { return r == ',' || r == ';' })
		}
		c.defaultSlot = strings.Contains(c.source, "noShadowRoot") ||
			slices.ContainsFunc(luminaDefault.FindAllString(c.around, -1), func(slot string) bool { return !strings.Contains(slot, "name=") })
		classes[tag] = c
	}
	return classes
}

// chunksOf returns the files of the package that a file imports from, at any depth.
func chunksOf(files map[string]string, name string) []string {
	var chunks []string
	for queue, i := []string{name}, 0; i < len(queue); i++ {
		for _, match := range importedChunk.FindAllStringSubmatch(files[queue[i]], -1) {
			if next := path.Join(path.Dir(queue[i]), match[1]); !slices.Contains(queue, next) {
				queue, chunks = append(queue, next), append(chunks, files[next])
			}
		}
	}
	return chunks
}

func stencilClasses(files map[string]string) (map[string]*class, error) {
	entries, err := stencilEntries(files[stencilLoaderFile])
	if err != nil {
		return nil, err
	}
	classes := map[string]*class{}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if strings.HasSuffix(name, ".entry.js") && strings.HasPrefix(name, "dist/esm/") {
			for _, export := range stencilExport.FindAllStringSubmatch(files[name], -1) {
				classes[strings.ReplaceAll(export[2], "_", "-")] = bundledClass(files, name, export[1])
			}
		}
	}
	for _, entry := range entries {
		c := classes[strings.Trim(string(entry[1]), `"`)]
		if c == nil {
			continue
		}
		var members map[string][1]int
		if entry[2] != nil {
			if err := json.Unmarshal(entry[2], &members); err != nil {
				return nil, err
			}
		}
		for name, flags := range members {
			if flags[0]&stencilMethod != 0 {
				c.methods = append(c.methods, name)
			}
		}
		flags, _ := strconv.Atoi(string(entry[0]))
		c.defaultSlot = flags&stencilShadow == 0 ||
			slices.ContainsFunc(stencilDefault.FindAllString(c.source, -1), func(slot string) bool { return !strings.Contains(slot, "name:") })
	}
	return classes, nil
}

// bundledClass finds one of the classes that a bundle holds or passes on.
func bundledClass(files map[string]string, bundle, local string) *class {
	for _, text := range append([]string{files[bundle]}, chunksOf(files, bundle)...) {
		for _, match := range stencilClass.FindAllStringSubmatch(text, -1) {
			if match[1] != local && !regexp.MustCompile(`\b`+match[1]+` as `+regexp.QuoteMeta(local)+`[, ]`).MatchString(text) {
				continue
			}
			c := &class{source: match[0], around: match[0]}
			for _, style := range stencilStyle.FindAllStringSubmatch(text, -1) {
				if strings.Contains(text, match[1]+".style = "+style[1]+"Style") {
					_, rest, _ := strings.Cut(text, "const "+style[2]+" = ")
					sheet, _, _ := strings.Cut(rest, "\n")
					c.around += sheet
				}
			}
			return c
		}
	}
	return nil
}
