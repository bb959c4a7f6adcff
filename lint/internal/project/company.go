package project

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// This file answers what shares a page with a file in the browser.

// text returns a file's text, or "" if it is none of its author's.
func (w *Workspace) text(path string) string {
	if shared := w.Shared(path); shared != nil && shared.File != nil {
		return ownText(path, shared.File.Text)
	}
	text, _ := w.texts.get(path, "", func(raw []byte) (string, error) { // what cannot be read says nothing
		file, err := source.Adopt(raw)
		if err != nil {
			return "", err
		}
		return ownText(path, file.Text), nil
	})
	return text
}

func ownText(path, text string) string {
	if read.IsCode(path) && cmp.Or(code.ForeignPath(filepath.ToSlash(path)), code.Foreign(text)) != nil {
		return ""
	}
	return text
}

func (w *Workspace) imports(path string) []string {
	find := func() []string {
		piece := code.Plain(w.text(path), 0)
		dialect, _ := read.DialectOf(path)
		piece.Language, piece.Notation = dialect.Language(), dialect.Notation()
		return importsOf(piece)
	}
	if w.Shared(path) != nil {
		return find()
	}
	addresses, _ := w.imported.get(path, "", func([]byte) ([]string, error) { return find(), nil })
	return addresses
}

func (v *View) linkers() []linker {
	if v.Folder == nil || !read.IsCode(v.Path) {
		return nil
	}
	return v.Workspace.Index(v.Folder).linkers()[v.Path]
}

func (v *View) page(path string) *Summary {
	if open := v.Open[path]; open != nil {
		return open
	}
	return v.Workspace.Index(v.Folder).pages[path]
}

// Timings returns when each page that links a script runs it.
func (v *View) Timings() []target.Timing {
	var timings []target.Timing
	for _, by := range v.linkers() {
		timings = append(timings, by.Timing)
	}
	return timings
}

// Tags returns the tags of the elements in other files that code in this one may find by an id.
func (v *View) Tags(id string) []string {
	var tags []string
	linkers := v.linkers()
	anywhere := len(linkers) == 0
	for _, by := range linkers {
		page := v.page(by.page)
		anywhere = anywhere || !page.alone
		for _, element := range page.tags {
			if element.id == id {
				tags = append(tags, element.tag)
			}
		}
	}
	if anywhere {
		for candidate := range v.Candidates().WithID(id) {
			tags = append(tags, candidate.Tag)
		}
	}
	return tags
}

type mention struct {
	code.Mention
	file string
}

// Mentioned reports whether another file that may share a page with a document
// holds a word in some way.
func (v *View) Mentioned(document *markup.Document, word string, as func(code.Mention) bool) bool {
	if v.alone == nil {
		v.alone = new(IsAlone(document))
		v.linksNothing = *v.alone && len(linksOf(document, nil)) == 0 // loaders give only the timings
	}
	if v.Folder == nil || v.linksNothing {
		return false
	}
	index := v.Workspace.Index(v.Folder)
	mentions := index.mentions.get(word, func() (found []mention) {
		for i, text := range index.texts() {
			for next := range code.Mentions(text, word) {
				found = append(found, mention{next, index.files[i]})
			}
		}
		return found
	})
	return slices.ContainsFunc(mentions, func(next mention) bool { return next.file != v.Path && next.Is(as) && v.meets(index, next.file) })
}

func (v *View) meets(index *Index, other string) bool {
	ours := index.confinedTo(v.Path)
	if *v.alone {
		ours = []string{v.Path}
	}
	theirs := index.confinedTo(other)
	return ours == nil || theirs == nil || slices.ContainsFunc(ours, func(page string) bool { return slices.Contains(theirs, page) })
}

// confinedTo returns the only pages that a file is part of, or nil if it may be part of any.
func (x *Index) confinedTo(file string) []string {
	if !read.IsCode(file) {
		if page := x.pages[file]; page != nil && page.alone {
			return []string{file}
		}
		return nil
	}
	var pages []string
	for _, by := range x.linkers()[file] {
		if pages = append(pages, by.page); !x.pages[by.page].alone {
			return nil
		}
	}
	return pages
}
