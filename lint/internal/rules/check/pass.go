package check

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/gotypes"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Project answers what a partial cannot tell on its own.
type Project interface {
	scripts.Project

	// Closes reports whether another partial has a spare end tag for a tag.
	Closes(tag string) bool

	// GoFolder returns the document's file name, and what the Go and templ files beside it declare.
	GoFolder() (string, *gotypes.Folder)

	// GoPackage returns the package of a file, which is "" for the document's own. It takes the document's text.
	GoPackage(file, text string) *goflow.Package

	// PutLayers returns the ids of the layers that the project gives to live.Put. They may hold Holes.
	PutLayers(document *markup.Document) []string

	// MentionedNearby is Mentioned, but takes the working directory's project for a document that has none.
	MentionedNearby(document *markup.Document, word string, as func(code.Mention) bool) bool

	// Timings returns when each page that links a script file runs it.
	Timings() []target.Timing
}

// A Pass is one run of the rules over one document.
type Pass struct {
	Document *markup.Document
	Code     *scripts.Page // the document's
	Target   *target.Target
	Loaders  []target.Loader
	Resolver *resolve.Resolver
	Project  Project
	Forced   bool                        // the target's release was given on the command line
	Allowed  func(attribute string) bool // the user's extra attributes
	Rules    []*Rule

	Rule     *Rule     // the one that is running
	Findings []Finding // so far

	piece   *markup.Code // that the running rule looks at
	guesses int
	answers []answer
}

// Report adds a finding, which the caller may amend until it reports the next.
func (p *Pass) Report(element *markup.Element, span source.Span, format string, args ...any) *Finding {
	p.Findings = append(p.Findings, Finding{
		Span: span, Rule: p.Rule.Name, Severity: p.Rule.Severity, Element: element, Code: p.piece, Message: fmt.Sprintf(format, args...),
	})
	return &p.Findings[len(p.Findings)-1]
}

// MayGuess rations spelling guesses, which cost far more than findings do.
func (p *Pass) MayGuess() bool {
	const perFile = 1000
	p.guesses++
	return p.guesses <= perFile
}

// Text returns a span of the document.
func (p *Pass) Text(span source.Span) string { return span.Of(p.Document.Text) }

// Quote returns source text for a message: on one line, and not too long.
func (p *Pass) Quote(span source.Span) string {
	return strings.Join(strings.Fields(markup.Clip(p.Text(span))), " ")
}

// Literal returns the span of an attribute's value, if it is written as it reads.
func (p *Pass) Literal(attribute *markup.Attribute) []source.Span {
	span := attribute.ValueSpan
	if attribute.Syntax != markup.Text {
		if written := p.Text(span); written != `"`+attribute.Value+`"` && (attribute.Syntax != markup.Bound || written != "'"+attribute.Value+"'") {
			return nil
		}
		span = source.Span{Start: span.Start + 1, End: span.End - 1}
	}
	return []source.Span{span}
}

// Spelt returns the span of a name, if it is written as it reads and so can be replaced.
func (p *Pass) Spelt(name code.Name) []source.Span {
	if p.Text(name.Span) != name.Text {
		return nil
	}
	return []source.Span{name.Span}
}
