package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Fix is a set of edits, sorted, that mends a fault.
type Fix struct {
	Title string
	Safe  bool // the author can have meant nothing else
	Edits []source.Edit
}

// Replace returns the edit that puts text in place of a span.
func Replace(span source.Span, text string) source.Edit { return source.Edit{Span: span, Text: text} }

// Insert returns the edit that adds text at an offset.
func Insert(at int, text string) source.Edit { return Replace(source.Span{Start: at, End: at}, text) }

// NewFix returns a fix with these edits, which must be sorted.
func NewFix(safe bool, title string, edits ...source.Edit) *Fix {
	return &Fix{Title: title, Safe: safe, Edits: edits}
}

// ChangeTo returns the fix that writes a name in place of each span.
func ChangeTo(safe bool, name string, spans ...source.Span) *Fix {
	fix := NewFix(safe, fmt.Sprintf("Change to %q", name))
	for _, span := range spans {
		fix.Edits = append(fix.Edits, Replace(span, name))
	}
	return fix
}

// Suggest adds a spelling guess to the message, and to the finding as a fix
// if the misspelt text is given.
func (f *Finding) Suggest(name string, misspelt ...source.Span) {
	if name == "" {
		return
	}
	f.Message += fmt.Sprintf("; did you mean %q?", name)
	if len(misspelt) > 0 {
		f.Fix = ChangeTo(false, name, misspelt...)
	}
}

// Literal returns the span of an attribute's value, if it is written as it reads.
func (p *Pass) Literal(attribute *markup.Attribute) []source.Span {
	span := attribute.ValueSpan
	if attribute.Syntax != markup.Text {
		if p.Text(span) != `"`+attribute.Value+`"` {
			return nil
		}
		span = source.Span{Start: span.Start + 1, End: span.End - 1}
	}
	return []source.Span{span}
}

// Removal returns the fix that removes an attribute, or nil if it cannot go.
func (p *Pass) Removal(element *markup.Element, attribute *markup.Attribute, safe bool) *Fix {
	inTempl := p.Document.Dialect == markup.Templ
	// templ refuses a condition that holds no attribute.
	if element.Typed || inTempl && attribute.Branch != element.Branch && !slices.ContainsFunc(element.Attributes,
		func(other markup.Attribute) bool {
			return other.Branch == attribute.Branch && other.Value != attribute.Value
		}) {
		return nil
	}
	span := attribute.Span
	before, after := strings.TrimRight(p.Document.Text[:span.Start], " \t\r\n"), p.Document.Text[span.End:]
	// The space before it goes too, unless that would join its neighbours, or
	// join the next line to a line comment.
	apart := strings.ContainsAny(after[:min(len(after), 1)], " \t\r\n>") || strings.HasPrefix(after, "/") && (len(before) == element.Name.End || strings.HasSuffix(before, `"`))
	if apart && (!inTempl || !p.inComment(len(before))) {
		span.Start = len(before)
	}
	return NewFix(safe, "Remove "+Clip(attribute.Name), Replace(span, ""))
}

func (p *Pass) inComment(offset int) bool {
	comments := p.Document.Comments
	at, _ := slices.BinarySearchFunc(comments, offset, func(comment source.Span, offset int) int { return cmp.Compare(comment.End, offset) })
	return at < len(comments) && comments[at].Holds(offset)
}
