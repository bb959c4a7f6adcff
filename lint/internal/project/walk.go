package project

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// A Walk finds files below a folder. It honours .gitignore, skips
// node_modules and vendor, and follows no symbolic link to a folder.
type Walk struct {
	Wants func(name string) bool
	Enter func(*Folder) bool // may be nil

	// Unchecked includes what the config ignores, which may still hold a map.
	Unchecked bool

	// Visit gets each wanted file, or a folder that cannot be read with its
	// error.
	Visit func(path string, err error)
}

// Walk runs a walk, in the order of paths. The paths it visits start with the given one.
func (w *Workspace) Walk(path string, walk Walk) {
	absolute := w.Abs(path)
	w.walk(filepath.Clean(path), w.Folder(absolute), gitIgnoresAbove(w.Folder(absolute)), walk)
}

func (w *Workspace) walk(path string, folder *Folder, ignored gitIgnores, walk Walk) {
	listed := w.list(folder.Path)
	if listed.err != nil {
		walk.Visit(path, source.Cause(listed.err))
		return
	}
	if folder.isRepository && folder.Path != ignored.top {
		ignored = newGitIgnores(folder.Path)
	}
	if listed.has(".gitignore") {
		ignored.enter(folder.Path)
	}
	for _, entry := range listed.entries {
		name, isFolder := entry.Name(), entry.IsDir()
		if isFolder && (name == "node_modules" || name == "vendor" || name == ".git") || !isFolder && !walk.Wants(name) {
			continue
		}
		absolute := join(folder.Path, name)
		if ignored.covers(absolute, isFolder) || !walk.Unchecked && folder.ignore.covers(absolute, isFolder) {
			continue
		}
		if inner := join(path, name); isFolder {
			w.list(absolute) // which spares Folder its own look at the disk
			if below := w.Folder(absolute); walk.Enter == nil || walk.Enter(below) {
				w.walk(inner, below, ignored, walk)
			}
		} else if isFile(inner, entry) {
			walk.Visit(inner, nil)
		}
	}
}

// A listing is a folder's entries, sorted by name.
type listing struct {
	entries []fs.DirEntry
	err     error
}

func (w *Workspace) list(path string) listing {
	return w.listings.get(path, func() listing {
		entries, err := os.ReadDir(path)
		return listing{entries, err}
	})
}

func (l listing) has(name string) bool {
	_, found := slices.BinarySearchFunc(l.entries, name, func(entry fs.DirEntry, name string) int { return strings.Compare(entry.Name(), name) })
	return found
}

// isFile keeps out pipes and devices, which could block. A broken link counts,
// so that it is reported.
func isFile(path string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	info, err := os.Stat(path)
	return err != nil || info.Mode().IsRegular()
}
