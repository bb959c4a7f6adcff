package project

import (
	"os"
	"path/filepath"
	"strings"
)

// Abs is filepath.Abs without a system call.
func (w *Workspace) Abs(path string) string {
	if !isClean(path) {
		path = filepath.Clean(path)
	}
	switch {
	case filepath.IsAbs(path):
		return path
	case path[0] == '.', filepath.Separator != '/':
		return filepath.Join(w.start, path)
	}
	return join(w.start, path)
}

// isClean spares the paths that a walk makes another cleaning.
// It may be false for one that is clean.
func isClean(path string) bool {
	return filepath.Separator == '/' && path != "" && path[0] != '.' && !strings.HasSuffix(path, "/") &&
		!strings.Contains(path, "/.") && !strings.Contains(path, "//")
}

// join is filepath.Join for a folder that is clean, and a clean path below it.
func join(folder, below string) string {
	if folder == "" || folder == "." || os.IsPathSeparator(folder[len(folder)-1]) || filepath.VolumeName(folder) == folder {
		return filepath.Join(folder, below)
	}
	return folder + string(filepath.Separator) + below
}
