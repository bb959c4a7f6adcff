package project

import (
	"cmp"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/parallel"
)

// This file answers which ids the project's Go code gives to its names.

// A bufferCode is the Go code of an editor's buffer, which is read only if a check needs it.
type bufferCode struct {
	read   func() *goflow.File
	needed atomic.Bool
}

func newBufferCode(path, text string) *bufferCode {
	buffer := new(bufferCode)
	buffer.read = sync.OnceValue(func() *goflow.File {
		buffer.needed.Store(true)
		return goflow.Read(filepath.Base(path), text)
	})
	return buffer
}

func (b *bufferCode) equivalent(before *bufferCode) bool {
	return b == nil || before == nil || !before.needed.Load() || reflect.DeepEqual(b.read(), before.read())
}

// flowOf reads a Go or templ file. text is that of the view's own.
func (v *View) flowOf(path, text string) *goflow.File {
	if path == v.Path {
		return goflow.Read(filepath.Base(path), text)
	}
	if open := v.Open[path]; open != nil && open.code != nil {
		return open.code.read()
	}
	return readGo(&v.Workspace.golang.flows, path, goflow.Read)
}

// GoPackage returns the package of a file of the project, which is "" for the view's own. text is that of the view's own.
func (v *View) GoPackage(file, text string) *goflow.Package {
	w, folder := v.Workspace, filepath.Dir(cmp.Or(file, v.Path))
	isOwn := v.Folder != nil && folder == v.Folder.Path && isGo(v.Path)
	join := func() *goflow.Package {
		paths := w.goPaths(folder)
		if isOwn && !slices.Contains(paths, v.Path) {
			paths = append(paths, v.Path)
		}
		read := func(path string) *goflow.File { return v.flowOf(path, text) }
		return goflow.Join(slices.Collect(parallel.Map(slices.Values(paths), read)), func(name string) bool { return w.isUsedOutside(folder, name) })
	}
	if v.inEditor() || isOwn && text != w.text(v.Path) {
		return join()
	}
	return w.golang.packages.get(folder, join)
}

// isUsedOutside reports whether Go code in another folder may name a member of this one's package.
func (w *Workspace) isUsedOutside(folder, name string) bool {
	return w.golang.usedOutside.get(filepath.Join(folder, name), func() bool {
		index := w.Index(w.Folder(folder))
		for i, text := range index.texts() {
			if path := index.files[i]; isGo(path) && filepath.Dir(path) != folder && strings.Contains(text, "."+name) {
				return true
			}
		}
		return false
	})
}

// nearby gives the working directory's project to a text that has none, such as a page that a test renders.
func (v *View) nearby() *View {
	if v.Folder != nil {
		return v
	}
	return &View{Workspace: v.Workspace, Folder: v.Workspace.Folder(filepath.Dir(v.Path)), Path: v.Path}
}

// MentionedNearby is [View.Mentioned] for a text that may have no project.
func (v *View) MentionedNearby(document *markup.Document, word string, as func(code.Mention) bool) bool {
	return v.nearby().Mentioned(document, word, as)
}

// PutLayers returns the ids of the layers that the project gives to live.Put.
func (v *View) PutLayers(document *markup.Document) (ids []string) {
	around := v.nearby()
	byFolder := map[string][]string{}
	if document.PutsLayers {
		byFolder[filepath.Dir(v.Path)] = []string{v.Path}
	}
	for index, stale := range around.each {
		for _, path := range index.putters {
			if !stale(path) {
				byFolder[filepath.Dir(path)] = append(byFolder[filepath.Dir(path)], path)
			}
		}
	}
	for _, paths := range byFolder {
		var sources []markup.Source
		for _, path := range paths {
			file := around.flowOf(path, document.Text)
			if file == nil {
				return []string{markup.Hole}
			}
			sources = append(sources, file.Puts...)
		}
		ids = append(ids, around.GoPackage(paths[0], document.Text).IDs(sources)...)
	}
	return ids
}
