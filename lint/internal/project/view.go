package project

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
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

// GoCode returns the text of the Go files in the file's folder.
func (v *View) GoCode() string {
	if v.Folder == nil {
		return ""
	}
	var code strings.Builder
	entries, _ := os.ReadDir(v.Folder.Path) // what cannot be read declares nothing
	for _, entry := range entries {
		if path := filepath.Join(v.Folder.Path, entry.Name()); isGoSource(path) && isFile(path, entry) {
			raw, _ := source.ReadFile(path)
			code.Write(raw)
		}
	}
	return code.String()
}

// Versions returns what the project's pages agree on, with the file's own document.
func (v *View) Versions(own *markup.Document, loaders []target.Loader) target.Versions {
	total := claimOf(own, loaders)
	var old []target.Versions
	for index, stale := range v.each {
		for claim, files := range index.claims {
			if !anyFresh(files, stale) {
				continue
			}
			// Code that no page is known to link may be an old page's.
			if total.count(claim); own.Dialect.IsCode() && claim.loaded.TooOld() {
				old = append(old, claim.loaded.Result())
			}
		}
	}
	if len(old) > 0 {
		return slices.MinFunc(old, func(a, b target.Versions) int { return cmp.Or(a.SDK.Compare(b.SDK), a.Calcite.Compare(b.Calcite)) })
	}
	if total.usesHead && total.configured == (target.Poll{}) {
		total.configured.Add(target.Versions{SDK: release.Parse(release.Default)})
	}
	total.loaded.Merge(total.configured)
	return total.loaded.Result()
}

func anyFresh(files []string, stale func(string) bool) bool {
	return slices.ContainsFunc(files, func(file string) bool { return !stale(file) })
}

// A claim is what a file says about the release in use.
type claim struct {
	loaded     target.Poll // by loader tags
	configured target.Poll // by render.SDK
	usesHead   bool        // render.Head loads the default release unless it is told otherwise
}

func claimOf(document *markup.Document, loaders []target.Loader) claim {
	c := claim{loaded: target.Loaded(loaders)}
	for _, name := range document.Configured {
		c.configured.Add(target.Versions{SDK: release.Parse(name)})
		c.usesHead = c.usesHead || name == ""
		if markup.Computed(name) {
			c.configured.AddUnknown()
		}
	}
	return c
}

func (c *claim) count(other claim) {
	c.loaded.Merge(other.loaded)
	c.configured.Merge(other.configured)
	c.usesHead = c.usesHead || other.usesHead
}
