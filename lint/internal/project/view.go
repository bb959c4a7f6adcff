package project

import (
	"maps"
	"path/filepath"
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A View is a project as one of its files sees it. It reads the project when
// it is first asked something.
type View struct {
	Workspace *Workspace
	Folder    *Folder // nil for a text that has no project
	Path      string

	// Open holds the summaries of unsaved buffers, which stand in for their files.
	Open map[string]*Summary

	disk, open   *Index
	alone        *bool
	linksNothing bool
}

// each yields the indexes to consult, with the test for the files to pass over.
func (v *View) each(yield func(*Index, func(file string) bool) bool) {
	if v.Folder == nil {
		return
	}
	if v.disk == nil {
		v.disk, v.open = v.Workspace.Index(v.Folder), new(Index)
		for _, path := range slices.Sorted(maps.Keys(v.Open)) {
			if v.Workspace.Root(v.Workspace.Folder(filepath.Dir(path))) == v.Workspace.Root(v.Folder) {
				v.open.Add(path, v.Open[path])
			}
		}
	}
	_ = yield(v.open, func(file string) bool { return file == v.Path }) &&
		yield(v.disk, func(file string) bool { return file == v.Path || v.Open[file] != nil })
}

// Candidates returns the elements of the other partials and templates.
func (v *View) Candidates() resolve.Set {
	var set resolve.Set
	for index, stale := range v.each {
		set = append(set, resolve.Source{Pool: &index.Pool, Stale: stale})
	}
	return set
}

// Closes reports whether another file has a spare end tag for a tag.
func (v *View) Closes(tag string) bool {
	for index, stale := range v.each {
		if anyFresh(index.strays[tag], stale) {
			return true
		}
	}
	return false
}

func anyFresh(files []string, stale func(string) bool) bool {
	return slices.ContainsFunc(files, func(file string) bool { return !stale(file) })
}

// Claims yields what the project's other files say about the release in use.
func (v *View) Claims(yield func(target.Claim) bool) {
	for index, stale := range v.each {
		for claim, files := range index.claims {
			if anyFresh(files, stale) && !yield(claim) {
				return
			}
		}
	}
}

// LinkerClaims yields the claims of the pages that link a script or stylesheet.
func (v *View) LinkerClaims(yield func(target.Claim) bool) {
	for _, by := range v.linkers() {
		if !yield(v.page(by.page).claim) {
			return
		}
	}
}
