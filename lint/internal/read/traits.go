package read

import (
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
	Angular
	Rendered // HTML as a server sent it, where braces are only text
	Script   // a file of JavaScript, and so a document with no elements
	Stylesheet
)

// IsCode reports whether the dialect is a script's or a stylesheet's.
func (d Dialect) IsCode() bool { return d == Script || d == Stylesheet }

// Language returns the language of a script's or a stylesheet's dialect.
func (d Dialect) Language() markup.Language {
	if d == Stylesheet {
		return markup.Stylesheet
	}
	return markup.Script
}

func (d Dialect) traits() markup.Traits {
	switch d {
	case Templ:
		return markup.Traits{Balanced: true, EmbedsGo: true}
	case Angular:
		return markup.Traits{Compiled: true, BindsProperties: true, HasDirectives: true}
	}
	return markup.Traits{OnlyCode: d.IsCode()}
}

func newBuilder(text string, dialect Dialect, lasting bool) *markup.Builder {
	builder := markup.NewBuilder(text, dialect.traits(), lasting)
	builder.Document.Templated = dialect != HTML && dialect != Rendered
	return builder
}

// MayBeCompiled reports whether a file is a partial that Angular or Ember would
// compile, if its package uses one of them.
func MayBeCompiled(name string, dialect Dialect, document *markup.Document) bool {
	return !document.Whole && (dialect == HTML || strings.HasSuffix(name, ".hbs"))
}

// MarkCompiled gives a document the traits of a template that a framework compiles.
func MarkCompiled(document *markup.Document) {
	document.Traits, document.Templated = Angular.traits(), true
}
