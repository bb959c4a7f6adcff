// Package read reads each dialect into a [markup.Document].
package read

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Options says how to read a text.
type Options struct {
	Dialect    Dialect
	Delimiters [2]string // of Go template actions; empty for {{ and }}
	Cache      *Cache    // may be nil
	Lasting    bool      // the document will not be recycled

	loose bool
}

// A SyntaxError says why a text is not of its dialect.
type SyntaxError struct {
	Offset  int
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }

// Document reads a text.
func Document(text string, options Options) (*markup.Document, error) {
	switch {
	case options.Dialect == Templ:
		return readTempl(text, options.Cache)
	case options.Dialect.IsCode():
		builder := newBuilder(text, options.Dialect, options.Lasting)
		builder.AddCode(options.Dialect.Language(), source.Span{End: len(text)}, text, nil)
		return builder.Finish()
	}
	return readHTML(text, options)
}

// Tolerantly is Document, but makes what it can of a text that does not parse.
// The result serves to find ids and context, not to judge.
func Tolerantly(text string, options Options) (*markup.Document, error) {
	document, err := Document(text, options)
	if _, broken := errors.AsType[*SyntaxError](err); broken {
		return Loosely(text, options)
	}
	return document, err
}

// Loosely reads any dialect as HTML, which cannot fail to parse.
func Loosely(text string, options Options) (*markup.Document, error) {
	options.loose = true
	return readHTML(text, options)
}

var dialects = map[string]Dialect{
	".html": HTML, ".htm": HTML, ".shtml": HTML,
	".templ":  Templ,
	".gohtml": Template, ".gotmpl": Template, ".tmpl": Template, ".tpl": Template,
	".jinja": Template, ".jinja2": Template, ".j2": Template, ".twig": Template,
	".hbs": Template, ".handlebars": Template, ".mustache": Template,
	".njk": Template, ".nunjucks": Template, ".liquid": Template,
	".js": Script, ".mjs": Script, ".css": Stylesheet,
}

// unread names the dialects whose tags look like HTML's and follow other rules.
// JavaScript is among them for its templates, such as app.js.tmpl.
var unread = map[string]string{
	".jsx": "JSX", ".tsx": "JSX", ".js": "JavaScript", ".mjs": "JavaScript", ".ts": "TypeScript", ".go": "Go",
	".vue": "Vue", ".svelte": "Svelte", ".astro": "Astro", ".md": "Markdown", ".markdown": "Markdown", ".mdx": "MDX",
	".xhtml": "XHTML", ".xml": "XML", ".cshtml": "Razor", ".razor": "Razor", ".php": "PHP", ".erb": "ERB",
}

// Extensions returns the extensions of the dialects, without their dots.
func Extensions() []string {
	var extensions []string
	for _, extension := range slices.Sorted(maps.Keys(dialects)) {
		extensions = append(extensions, extension[1:])
	}
	return extensions
}

// IsCode reports whether a file's name is that of a script or a stylesheet.
func IsCode(name string) bool { return dialects[strings.ToLower(filepath.Ext(name))].IsCode() }

// IsRead reports whether a file's name says that it is of a dialect that is read.
func IsRead(name string) bool {
	if _, known := dialects[strings.ToLower(filepath.Ext(name))]; !known {
		return false
	}
	_, err := DialectOf(name)
	return err == nil
}

// extensionOf returns the extension of what a file holds, and its last one. They
// differ for a template of something else, such as App.vue.tmpl.
func extensionOf(name string) (inner, outer string) {
	if outer = filepath.Ext(name); dialects[outer] == Template {
		return filepath.Ext(strings.TrimSuffix(name, outer)), outer
	}
	return outer, outer
}

// DialectOf returns the dialect that a file's name promises. A name with no
// extension is taken for HTML.
func DialectOf(name string) (Dialect, error) {
	const advice = "; arcgis-lint reads HTML, templ, server templates, scripts and stylesheets, so check the page that it renders instead"
	name = strings.ToLower(filepath.Base(name))
	extension, outer := extensionOf(name)
	dialect, known := dialects[outer]
	switch {
	case dialect.IsCode():
		return dialect, nil
	case unread[extension] != "":
		return 0, errors.New(unread[extension] + " is not supported" + advice)
	case strings.HasSuffix(name, ".component.html"), strings.HasSuffix(name, ".ng.html"):
		return Angular, nil
	case known || extension == "" || name == ".":
		return dialect, nil
	}
	return 0, fmt.Errorf("%s files are not supported%s", extension, advice)
}
