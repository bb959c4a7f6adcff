// Package scripts tells what a page's own scripts and styles may do to its elements.
package scripts

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Project answers for the files that may share a page with a document.
type Project interface {
	// Tags returns the tags of the elements in other files that have an id.
	Tags(id string) []string

	// Mentioned reports whether one of those files holds a word in some way.
	Mentioned(document *markup.Document, word string, as func(code.Mention) bool) bool
}

// Context is what a document's code is read in.
type Context struct {
	Document *markup.Document
	Loaders  []target.Loader
	Resolver *resolve.Resolver
	Project  Project
}

// A Page holds what was read of a document's scripts and styles. It works out
// each answer when it is first asked, and is not safe for concurrent use.
type Page struct {
	Context
	Scripts []*Script
	Styles  []*Style

	// Unread holds why each of the others was passed over.
	Unread map[*markup.Code]error

	allStyles      []*Style
	effects        *effects
	tags           map[code.Element][]string
	uses           map[string]code.Use
	properties     map[code.Property]bool
	unparsed       *string
	attributeReads map[attributeQuery]bool
	searches       int
}

// A Script is JavaScript that was read.
type Script struct {
	*code.Script
	*markup.Code
}

// A Style is CSS that was read.
type Style struct {
	*code.Style
	*markup.Code
}

// ownScript marks the renderer's script, which is held to its own tests.
const ownScript = "data-arcgis-templ"

// Read reads a document's scripts and styles. Of their comments it keeps those that hold marker.
func Read(context Context, marker string) *Page {
	document, page := context.Document, &Page{Context: context}
	for i := range document.Code {
		var err error
		switch piece := &document.Code[i]; {
		case piece.Language == markup.Stylesheet:
			var style *code.Style
			if style, err = code.ReadStyle(piece, marker); err == nil {
				leaveOutCalcite(style)
				page.Styles = append(page.Styles, &Style{style, piece})
			}
		case piece.Element == nil || !strings.Contains(piece.Written, ownScript):
			var script *code.Script
			if script, err = code.ReadScript(piece, marker); err == nil {
				page.Scripts = append(page.Scripts, &Script{script, piece})
			}
		}
		if err != nil {
			if page.Unread == nil {
				page.Unread = map[*markup.Code]error{}
			}
			page.Unread[&document.Code[i]] = err
		}
	}
	return page
}
