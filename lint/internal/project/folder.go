package project

import (
	"os"
	"path/filepath"
)

// Parent returns the folder above, or nil at the top of a repository or file system.
func (f *Folder) Parent() *Folder { return f.parent }

// Root returns the nearest folder that marks a project, or "".
func (f *Folder) Root() string { return f.root }

// Has reports whether a folder has an entry. It spares the disk if a walk has listed the folder.
func (w *Workspace) Has(folder *Folder, name string) bool {
	if listed, walked := w.listings.peek(folder.Path); walked && listed.err == nil {
		return listed.has(name)
	}
	_, err := os.Lstat(filepath.Join(folder.Path, name))
	return err == nil
}
