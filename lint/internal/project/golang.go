package project

import (
	"path/filepath"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/gotypes"
	"github.com/arcgistempl/arcgis-templ/lint/internal/parallel"
)

// This file answers what the Go and templ files of a folder hold.

type goCache struct {
	declarations stamped[*gotypes.Declarations] // by file
	folders      once[*gotypes.Folder]
	flows        stamped[*goflow.File]
	packages     once[*goflow.Package]
	usedOutside  once[bool] // by folder and name
}

func (c *goCache) forgetFolders() {
	c.folders.clear()
	c.packages.clear()
	c.usedOutside.clear()
}

func isGo(path string) bool { return IsGoSource(path) || filepath.Ext(path) == ".templ" }

// goPaths returns the Go and templ files of a folder.
func (w *Workspace) goPaths(folder string) (paths []string) {
	for _, entry := range w.list(folder).entries {
		if path := filepath.Join(folder, entry.Name()); isGo(path) && isFile(path, entry) {
			paths = append(paths, path)
		}
	}
	return paths
}

// readGo returns what parse makes of a file's name and text, or nil if the file cannot be read.
func readGo[T any](cache *stamped[*T], path string, parse func(name, text string) *T) *T {
	value, _ := cache.get(path, "", func(raw []byte) (*T, error) {
		file, err := source.Adopt(raw)
		if err != nil {
			return nil, err
		}
		return parse(filepath.Base(path), file.Text), nil
	})
	return value
}

// inEditor reports whether files may change between checks, so that each check must look at them.
func (v *View) inEditor() bool { return v.Open != nil }

// GoFolder returns the file's name, and what the Go and templ files of its folder declare.
func (v *View) GoFolder() (string, *gotypes.Folder) {
	if v.Folder == nil {
		return "", gotypes.NewFolder(nil)
	}
	cache := &v.Workspace.golang
	join := func() *gotypes.Folder {
		declare := func(path string) *gotypes.Declarations { return readGo(&cache.declarations, path, gotypes.Declare) }
		return gotypes.NewFolder(slices.Collect(parallel.Map(slices.Values(v.Workspace.goPaths(v.Folder.Path)), declare)))
	}
	if v.inEditor() {
		return filepath.Base(v.Path), join()
	}
	return filepath.Base(v.Path), cache.folders.get(v.Folder.Path, join)
}
