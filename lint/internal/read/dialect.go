package read

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Dialect is a kind of file.
type Dialect uint8

// The dialects that are read.
const (
	HTML     Dialect = iota // which may hold the actions of any template language
	Template                // the same, with an extension that promises a template
	Templ
	Go // of which only the typed calls are read
	Angular
	Rendered // HTML as a server sent it, where braces are only text
	Vue
	Svelte
	Script // JavaScript, in which old projects write JSX too
	JSX
	TypeScript
	TSX
	Declarations // of TypeScript's types, which do nothing
	Stylesheet
	SCSS // and Less, which has the same comments and blocks
	Sass
)

// A row says how a dialect is read.
type row struct {
	endings []string // of its files' names
	read    func(text string, options Options) (*markup.Document, error)
	traits  markup.Traits

	// lex finds what is not HTML in the markup, for readHTML and for a text that is half typed.
	lex       func(text string, options Options) ([]action, error)
	framework *framework

	language markup.Language // of a file that is all code
	notation markup.Notation

	// mustParse makes it an error that a script does not parse. A browser may
	// never run a file of JavaScript, but these must all pass a compiler.
	mustParse bool
}

var (
	dialects []row
	byEnding = map[string]Dialect{}
)

// The readers look up their own rows, so the table cannot be a plain variable.
func init() {
	script := func(notation markup.Notation, mustParse bool, endings ...string) row {
		return row{endings: endings, read: readCode, lex: lexScript, language: markup.Script, notation: notation, mustParse: mustParse}
	}
	style := func(notation markup.Notation, endings ...string) row {
		return row{endings: endings, read: readCode, language: markup.Stylesheet, notation: notation}
	}
	dialects = []row{
		HTML: {endings: []string{".html", ".htm", ".shtml"}, read: readHTML, lex: lexServer},
		Template: {
			endings: strings.Fields(".gohtml .gotmpl .tmpl .tpl .jinja .jinja2 .j2 .twig .hbs .handlebars .mustache .njk .nunjucks .liquid"),
			read:    readHTML, lex: lexServer,
		},
		Templ: {
			endings: []string{".templ"}, traits: markup.Traits{Balanced: true, EmbedsGo: true},
			read: func(text string, options Options) (*markup.Document, error) { return readTempl(text, options.Cache) },
			lex:  func(text string, _ Options) ([]action, error) { return lexTempl(text), nil },
		},
		// It has no endings, since a walk wants only some files of Go.
		Go:       {read: func(text string, _ Options) (*markup.Document, error) { return GoFile(text) }},
		Angular:  {endings: []string{".component.html", ".ng.html"}, read: readHTML, lex: lexServer, traits: angularTraits},
		Rendered: {read: readHTML},
		Vue:      {endings: []string{".vue"}, read: readVue, lex: lexVue, framework: vue, traits: componentTraits, mustParse: true},
		Svelte:   {endings: []string{".svelte"}, read: readHTML, lex: lexSvelte, framework: svelte, traits: componentTraits, mustParse: true},

		Script:       script(markup.Notation{JSX: true}, false, ".js", ".mjs", ".cjs"),
		JSX:          script(markup.Notation{JSX: true}, true, ".jsx"),
		TypeScript:   script(markup.Notation{Types: true}, true, ".ts", ".mts", ".cts"),
		TSX:          script(markup.Notation{Types: true, JSX: true}, true, ".tsx"),
		Declarations: {endings: []string{".d.ts", ".d.mts", ".d.cts"}, read: readCode, language: markup.Script},
		Stylesheet:   style(markup.Notation{}, ".css"),
		SCSS:         style(markup.Notation{Preprocessed: true}, ".scss", ".less"),
		Sass:         style(markup.Notation{Preprocessed: true, Indented: true}, ".sass"),
	}
	for dialect, row := range dialects {
		for _, ending := range row.endings {
			byEnding[ending] = Dialect(dialect)
		}
	}
}

// IsCode reports whether the dialect is a script's or a stylesheet's.
func (d Dialect) IsCode() bool { return d.Language() != 0 }

// Language returns the language of a script's or a stylesheet's dialect.
func (d Dialect) Language() markup.Language { return dialects[d].language }

// Notation returns what such a dialect adds to its language.
func (d Dialect) Notation() markup.Notation { return dialects[d].notation }

// MustParse reports whether a script that does not parse is an error in this dialect.
func (d Dialect) MustParse() bool { return dialects[d].mustParse }

// Extensions returns the extensions of the dialects, without their dots.
func Extensions() []string {
	var extensions []string
	for _, ending := range slices.Sorted(maps.Keys(byEnding)) {
		if ending == filepath.Ext(ending) {
			extensions = append(extensions, ending[1:])
		}
	}
	return extensions
}

// IsCode reports whether a file's name is that of a script or a stylesheet.
func IsCode(name string) bool { return byEnding[strings.ToLower(filepath.Ext(name))].IsCode() }

// IsRead reports whether a file's name says that it is of a dialect that is read.
func IsRead(name string) bool {
	if _, known := byEnding[strings.ToLower(filepath.Ext(name))]; !known {
		return false
	}
	_, err := DialectOf(name)
	return err == nil
}

// extensionOf returns the extension of what a file holds, and its last one. They
// differ for a template of something else, such as App.vue.tmpl.
func extensionOf(name string) (inner, outer string) {
	if outer = filepath.Ext(name); byEnding[outer] == Template {
		return filepath.Ext(strings.TrimSuffix(name, outer)), outer
	}
	return outer, outer
}

// DialectOf returns the dialect that a file's name promises. A name with no
// extension is taken for HTML.
func DialectOf(name string) (Dialect, error) {
	const advice = ", so check the page that it renders instead"
	name = strings.ToLower(filepath.Base(name))
	extension, outer := extensionOf(name)
	dialect, known := byEnding[outer]
	if narrower, ok := byEnding[filepath.Ext(strings.TrimSuffix(name, outer))+outer]; ok {
		dialect = narrower
	}
	switch kind := unreadKind(extension, outer); {
	case outer == ".go":
		return Go, nil
	case kind != "":
		return 0, errors.New(kind + " is not supported" + advice)
	case known || extension == "" || name == ".":
		return dialect, nil
	}
	return 0, fmt.Errorf("%s files are not supported%s", extension, advice)
}
