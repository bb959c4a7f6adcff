package project

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"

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
	w.walk(path, w.Folder(absolute), gitIgnoresAbove(w.Folder(absolute)), walk)
}

func (w *Workspace) walk(path string, folder *Folder, ignored gitIgnores, walk Walk) {
	entries, err := os.ReadDir(path)
	if err != nil {
		walk.Visit(path, source.Cause(err))
		return
	}
	if folder.isRepository && folder.Path != ignored.top {
		ignored = newGitIgnores(folder.Path)
	}
	if slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return entry.Name() == ".gitignore" }) {
		ignored.enter(folder.Path)
	}
	for _, entry := range entries {
		name, isFolder := entry.Name(), entry.IsDir()
		if isFolder && (name == "node_modules" || name == "vendor" || name == ".git") || !isFolder && !walk.Wants(name) {
			continue
		}
		absolute := filepath.Join(folder.Path, name)
		if ignored.covers(absolute, isFolder) || !walk.Unchecked && folder.ignore.covers(absolute, isFolder) {
			continue
		}
		switch inner := filepath.Join(path, name); {
		case isFolder && (walk.Enter == nil || walk.Enter(w.Folder(absolute))):
			w.walk(inner, w.Folder(absolute), ignored, walk)
		case !isFolder && isFile(inner, entry):
			walk.Visit(inner, nil)
		}
	}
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
