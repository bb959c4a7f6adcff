// Package npm finds the file that an import names in a package. Bundlers differ
// in that, so it errs towards finding one.
package npm

import (
	"encoding/json"
	"maps"
	"path"
	"slices"
	"strings"
)

// A Package is one version of a package, on disk or in a table.
type Package struct {
	Exports Exports
	Has     func(file string) bool // by a slash-separated path in the package
}

// Exports holds the targets of each key of a package's exports, under any
// condition. It is nil for a package that has none, and so offers every file.
type Exports map[string][]string

// UnmarshalJSON reads all the forms that package.json allows.
func (e *Exports) UnmarshalJSON(data []byte) error {
	var keys map[string]json.RawMessage
	if json.Unmarshal(data, &keys) != nil || slices.ContainsFunc(slices.Collect(maps.Keys(keys)), isCondition) {
		keys = map[string]json.RawMessage{".": data}
	}
	if keys != nil {
		*e = Exports{}
	}
	for key, value := range keys {
		(*e)[key] = targets(value)
	}
	return nil
}

func isCondition(key string) bool { return !strings.HasPrefix(key, ".") }

func targets(value json.RawMessage) (found []string) {
	var (
		target     string
		choices    []json.RawMessage
		conditions map[string]json.RawMessage
	)
	switch {
	case json.Unmarshal(value, &target) == nil && target != "":
		return []string{target}
	case json.Unmarshal(value, &conditions) == nil:
		choices = slices.Collect(maps.Values(conditions))
	case json.Unmarshal(value, &choices) != nil:
		return nil
	}
	for _, choice := range choices {
		found = append(found, targets(choice)...)
	}
	slices.Sort(found)
	return found
}

// files returns those that a path may stand for. As in Node, the pattern with
// the longest beginning decides.
func (e Exports) files(subpath string) []string {
	if e == nil {
		return []string{subpath}
	}
	subpath = strings.TrimSuffix("./"+subpath, "/")
	if exact, ok := e[subpath]; ok {
		return exact
	}
	best, filling := "", ""
	for key := range e {
		star, bestStar := strings.IndexByte(key, '*'), strings.IndexByte(best, '*')
		if text, ok := match(key, subpath); ok && (star > bestStar || star == bestStar && len(key) > len(best)) {
			best, filling = key, text
		}
	}
	var files []string
	for _, target := range e[best] {
		files = append(files, strings.ReplaceAll(target, "*", filling))
	}
	return files
}

// match returns the text that a pattern's star stands for.
func match(pattern, text string) (filling string, ok bool) {
	before, after, starred := strings.Cut(pattern, "*")
	filling, begins := strings.CutPrefix(text, before)
	filling, ends := strings.CutSuffix(filling, after)
	return filling, starred && begins && ends && filling != ""
}

// Offers reports whether some import leads to a file.
func (e Exports) Offers(file string) bool {
	for _, targets := range e {
		for _, target := range targets {
			if _, ok := match(target, "./"+file); ok || target == "./"+file {
				return true
			}
		}
	}
	return e == nil
}

// Split returns the package that an import names, and the path in it.
func Split(address string) (name, subpath string) {
	name, subpath, _ = strings.Cut(address, "/")
	if strings.HasPrefix(name, "@") {
		scope := name
		name, subpath, _ = strings.Cut(subpath, "/")
		name = scope + "/" + name
	}
	return name, subpath
}

// HasModule reports whether a script can import a path of the package. A file
// of types counts, since TypeScript drops such an import.
func (p Package) HasModule(subpath string) bool {
	return slices.ContainsFunc(p.Exports.files(subpath), func(file string) bool {
		if file = path.Clean(file); IsStylesheet(file) {
			return p.Has(file)
		}
		return slices.ContainsFunc(endings, func(ending string) bool { return p.Has(file + ending) }) ||
			p.Has(strings.TrimSuffix(file, ".js")+".d.ts")
	})
}

// HasStylesheet reports whether CSS, Sass or Less can import a path of the
// package. Some of their tools heed its exports, and others look for the file.
func (p Package) HasStylesheet(subpath string) bool {
	folder, name := path.Split(subpath)
	forms := []string{subpath, folder + "_" + name}
	if !IsStylesheet(subpath) {
		forms = nil
		for _, extension := range styleExtensions {
			forms = append(forms, subpath+extension, folder+"_"+name+extension, subpath+"/index"+extension, subpath+"/_index"+extension)
		}
	}
	for _, form := range append(forms, subpath) {
		for _, file := range append([]string{form}, p.Exports.files(form)...) {
			if IsStylesheet(file) && p.Has(path.Clean(file)) {
				return true
			}
		}
	}
	return false
}

var (
	endings         = []string{"", ".js", ".mjs", ".json", ".css", "/index.js", "/index.d.ts"}
	styleExtensions = []string{".css", ".scss", ".sass", ".less"}
)

// IsStylesheet reports whether a file's name is that of CSS, Sass or Less.
func IsStylesheet(file string) bool { return slices.Contains(styleExtensions, path.Ext(file)) }
