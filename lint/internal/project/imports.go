package project

import (
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/lint/internal/imports"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/parallel"
)

// projectImports is what the files of an index take from the SDK.
type projectImports struct {
	byFile map[string]*imports.Set
	total  *imports.Set
}

// scanned keeps the imports of a package's project until that is read again.
type scanned struct {
	sync.Mutex
	index *Index
	found projectImports

	once   sync.Once
	others bool
}

func (s *scanned) of(index *Index) projectImports {
	s.Lock()
	defer s.Unlock()
	if s.index == index {
		return s.found
	}
	s.index, s.found = index, projectImports{map[string]*imports.Set{}, imports.NewSet()}
	for i, set := range slices.Collect(parallel.Map(slices.Values(index.texts()), imports.Scan)) {
		if file := index.files[i]; !strings.HasSuffix(file, ".d.ts") {
			s.found.byFile[file] = set
			s.found.total.Add(set)
		}
	}
	return s.found
}

// Imports returns what the project takes from the SDK, with a document in place of its file. Do not change it.
func (v *View) Imports(document *markup.Document) *imports.Set {
	packages := v.Folder.Packages()
	if !packages.namesSDK() && !imports.MayImportElements(document.Text) {
		return new(imports.Set)
	}
	packages.scanned.once.Do(func() { packages.scanned.others = packages.othersMayDefine() })
	// A config or a go.mod may start the project below its package, and so hide the imports.
	if packages.scanned.others || packages.namesSDK() && packages.folder.Path != v.Workspace.Root(v.Folder) {
		return &imports.Set{Loaded: imports.All}
	}
	for claim := range v.Claims {
		if claim.Renders() {
			return &imports.Set{Loaded: imports.All}
		}
	}
	index := v.Workspace.Index(v.Folder)
	found, own := packages.scanned.of(index), imports.Scan(document.Text)
	ours := index.confinedTo(v.Path)
	if saved := found.byFile[v.Path]; saved != nil && saved.Equal(own) && (ours == nil || found.total.Loaded == 0) {
		return found.total
	}
	for file, set := range found.byFile {
		// A page that is alone loads nothing for the others.
		page := index.pages[file]
		if apart := ours != nil && page != nil && page.alone && !slices.Contains(ours, file); file != v.Path && !apart {
			own.Add(set)
		}
	}
	return own
}

func (p Packages) namesSDK() bool {
	for outer := range p.outward {
		if outer.file.usesSDK() {
			return true
		}
	}
	return false
}
