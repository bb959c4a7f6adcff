// Package read reads each dialect into a [markup.Document].
package read

import (
	"errors"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Options says how to read a text.
type Options struct {
	Dialect    Dialect
	Delimiters [2]string         // of Go template actions; empty for {{ and }}
	Frameworks func() Frameworks // may be nil
	Cache      *Cache            // may be nil

	loose bool
}

// Frameworks holds the major versions that a file's package requires, or 0.
type Frameworks struct {
	React, Vue, Svelte int
	OtherJSX           bool // it also has a library with a JSX of its own
}

func (o Options) frameworks() Frameworks {
	if o.Frameworks == nil {
		return Frameworks{}
	}
	return o.Frameworks()
}

// A SyntaxError says why a text is not of its dialect.
type SyntaxError struct {
	Offset  int
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }

// Document reads a text.
func Document(text string, options Options) (*markup.Document, error) {
	return dialects[options.Dialect].read(text, options)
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

func readCode(text string, options Options) (*markup.Document, error) {
	builder := newBuilder(text, options.Dialect)
	if piece := builder.AddCode(options.Dialect.Language(), source.Span{End: len(text)}, text, nil); piece != nil {
		piece.Notation = options.Dialect.Notation()
		readEmbedded(builder, piece, options)
	}
	return builder.Finish()
}

func newBuilder(text string, dialect Dialect) *markup.Builder {
	traits := dialects[dialect].traits
	traits.OnlyCode = dialect.IsCode()
	builder := markup.NewBuilder(text, traits)
	builder.Document.Templated = dialect != HTML && dialect != Rendered
	return builder
}

var angularTraits = markup.Traits{Compiled: true, BindsProperties: true, HasDirectives: true}

// MayBeCompiled reports whether a file is a partial that Angular or Ember would
// compile, if its package uses one of them.
func MayBeCompiled(name string, dialect Dialect, document *markup.Document) bool {
	return !document.Whole && (dialect == HTML || strings.HasSuffix(name, ".hbs"))
}

// MarkCompiled gives a document the traits of a template that a framework compiles.
func MarkCompiled(document *markup.Document) {
	document.Traits, document.Templated = angularTraits, true
}
