// Package project finds what surrounds a file on disk: its config, its npm
// packages, and the other templates that it may refer to.
package project

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/manifest"
	"github.com/arcgistempl/arcgis-templ/lint/internal/config"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Workspace remembers what was read from disk. It is safe for concurrent use.
type Workspace struct {
	given     *config.Config  // by the user, in place of any that is found
	manifests []string        // the user's own, after those of any config
	start     string          // the working directory
	named     map[string]bool // the folders that a run was asked to check

	shared      map[string]func() *Shared
	sharedBytes atomic.Int64
	listings    once[listing]
	folders     once[*Folder]
	indexes     once[*Index]
	elements    stamped[[]*components.Element]
	summaries   stamped[*Summary]
	texts       stamped[string]
	imported    stamped[[]string]
	golang      goCache
}

// NewWorkspace returns a workspace that has read nothing.
func NewWorkspace() *Workspace {
	start, _ := os.Getwd() // without one, relative paths fail when they are opened
	if start != "" {
		start = filepath.Clean(start)
	}
	return &Workspace{start: start, named: map[string]bool{}, shared: map[string]func() *Shared{}}
}

// NameFolder notes a folder that a run will check, before it starts.
func (w *Workspace) NameFolder(path string) { w.named[w.Abs(path)] = true }

// ForgetFolders makes the workspace read configs and packages again. A config
// that is given takes the place of all others, and manifests join those of each.
func (w *Workspace) ForgetFolders(given *config.Config, manifests []string) {
	w.given, w.manifests = given, manifests
	w.folders.clear()
	w.listings.clear()
}

// ForgetProjects makes it look again for the templates that have changed.
func (w *Workspace) ForgetProjects() {
	w.indexes.clear()
	w.golang.forgetFolders()
	w.listings.clear()
}

// A Folder is what holds for all the files of a directory.
type Folder struct {
	Path   string
	Config *config.Config // never nil
	Err    error          // of a config that is broken

	parent       *Folder // nil at the top of a repository or file system
	root         string  // of the project, or "" if nothing marks one
	ignore       ignoreList
	isRepository bool
	packages     func() Packages
	frameworks   func() read.Frameworks
	catalog      func() (target.Catalog, error)
}

// Folder returns the folder at an absolute, clean path.
func (w *Workspace) Folder(path string) *Folder {
	return w.folders.get(path, func() *Folder {
		listed, walked := w.listings.peek(path)
		has := func(name string) bool {
			if walked && listed.err == nil {
				return listed.has(name)
			}
			_, err := os.Lstat(filepath.Join(path, name))
			return err == nil
		}
		folder := &Folder{Path: path, Config: cmp.Or(w.given, new(config.Config))}
		isRepository, hasConfig, hasPackages := has(".git"), has(config.Name), has("package.json")
		if above := filepath.Dir(path); above != path && !isRepository {
			*folder = *w.Folder(above)
			folder.Path, folder.parent = path, w.Folder(above)
		}
		if folder.isRepository = isRepository; isRepository || hasConfig || hasPackages || has("go.mod") {
			folder.root = path
		}
		if hasConfig && w.given == nil {
			found, err := config.Load(filepath.Join(path, config.Name))
			folder.Config, folder.Err = cmp.Or(found, new(config.Config)), err
		}
		if folder.parent == nil || folder.Config != folder.parent.Config {
			folder.ignore = parseIgnores(filepath.Dir(folder.Config.Path), folder.Config.IgnorePatterns())
			folder.catalog = sync.OnceValues(func() (target.Catalog, error) {
				return w.Catalog(slices.Concat(folder.Config.Manifests, w.manifests))
			})
		}
		if folder.parent == nil || hasPackages {
			folder.packages = sync.OnceValue(func() Packages { return w.readPackages(folder) })
			folder.frameworks = sync.OnceValue(func() read.Frameworks { return readFrameworks(folder) })
		}
		return folder
	})
}

// Ignores reports whether the config leaves out a file of the folder, or the
// folder itself.
func (f *Folder) Ignores(path string) bool { return f.ignore.coversAny(path) }

// Packages returns what the nearest package.json says.
func (f *Folder) Packages() Packages { return f.packages() }

// Catalog returns the elements of the config's manifests and the user's.
func (f *Folder) Catalog() (target.Catalog, error) { return f.catalog() }

// Catalog reads manifests. A later one outranks an earlier.
func (w *Workspace) Catalog(paths []string) (target.Catalog, error) {
	catalog := target.Catalog{}
	for _, path := range paths {
		elements, err := w.manifest(path)
		if err != nil {
			return nil, fmt.Errorf("manifest %s: %w", path, err)
		}
		for _, element := range elements {
			catalog.Add(element)
		}
	}
	return catalog, nil
}

func (w *Workspace) manifest(path string) ([]*components.Element, error) {
	return w.elements.get(path, "", manifest.Parse)
}
