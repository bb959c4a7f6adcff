package lint

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// A Severity is how grave a finding is.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Diagnostic is one finding. Lines and columns start at 1, columns count
// UTF-16 units, offsets count the file's own bytes, and ends are exclusive.
type Diagnostic struct {
	File      string   `json:"file"`
	Line      int      `json:"line"`
	Column    int      `json:"column"`
	EndLine   int      `json:"endLine"`
	EndColumn int      `json:"endColumn"`
	Offset    int      `json:"offset"`
	EndOffset int      `json:"endOffset"`
	Severity  Severity `json:"severity"`
	Rule      string   `json:"rule"`
	Message   string   `json:"message"`
	Fix       *Fix     `json:"fix,omitempty"`

	Excerpt Excerpt `json:"-"`
}

// String returns the finding on one line, as a compiler would print it.
func (d Diagnostic) String() string {
	return strings.TrimPrefix(fmt.Sprintf("%s:%d:%d: %s: %s [%s]", d.File, d.Line, d.Column, d.Severity, d.Message, d.Rule), ":")
}

// An Excerpt is a finding's first line as UTF-8, cut short where it is long.
// It may hold control characters.
type Excerpt struct{ Before, Fault, After string }

// A Fix is a set of edits that mends a finding.
type Fix struct {
	Title string `json:"title"`
	Safe  bool   `json:"safe"` // the author can have meant nothing else
	Edits []Edit `json:"edits"`
}

// An Edit replaces a range of a file. Text is UTF-8, whatever the file's encoding.
type Edit struct {
	Offset    int    `json:"offset"`
	EndOffset int    `json:"endOffset"`
	Text      string `json:"text"`

	Line      int `json:"-"`
	Column    int `json:"-"`
	EndLine   int `json:"-"`
	EndColumn int `json:"-"`
}

func diagnose(name string, file *source.File, findings []check.Finding) []Diagnostic {
	if len(findings) == 0 {
		return nil
	}
	var spans []source.Span
	for _, finding := range findings {
		spans = append(spans, finding.Span)
		if finding.Fix != nil {
			spans = append(spans, source.SpansOf(finding.Fix.Edits)...)
		}
	}
	ranges := file.Ranges(spans)
	next := func() (start, end source.Position) {
		first := ranges[0]
		ranges = ranges[1:]
		return first.Start, first.End
	}
	diagnostics := make([]Diagnostic, len(findings))
	for i, finding := range findings {
		start, end := next()
		diagnostics[i] = Diagnostic{
			File: name, Line: start.Line, Column: start.Column, EndLine: end.Line, EndColumn: end.Column,
			Offset: start.Offset, EndOffset: end.Offset, Severity: Severity(finding.Severity), Rule: finding.Rule,
			Message: finding.Message, Excerpt: excerpt(file.Text, finding.Span),
		}
		if finding.Fix == nil {
			continue
		}
		fix := &Fix{Title: finding.Fix.Title, Safe: finding.Fix.Safe}
		for _, edit := range finding.Fix.Edits {
			start, end := next()
			fix.Edits = append(fix.Edits, Edit{start.Offset, end.Offset, edit.Text, start.Line, start.Column, end.Line, end.Column})
		}
		diagnostics[i].Fix = fix
	}
	return diagnostics
}

func excerpt(text string, span source.Span) Excerpt {
	const reach = 100 // bytes on each side, and of the fault
	before := text[max(span.Start-reach, 0):span.Start]
	if lineStart := strings.LastIndexAny(before, "\r\n"); lineStart >= 0 {
		before = before[lineStart+1:]
	} else if span.Start > reach {
		before = "…" + before
	}
	length := min(span.End-span.Start, reach)
	for span.Start+length < len(text) && length > 0 && !utf8.RuneStart(text[span.Start+length]) {
		length--
	}
	rest := text[span.Start:min(span.Start+length+reach, len(text))]
	if lineEnd := strings.IndexAny(rest, "\r\n"); lineEnd >= 0 {
		rest, length = rest[:lineEnd], min(length, lineEnd)
	} else if span.Start+len(rest) < len(text) {
		rest += "…"
	}
	// The copies let go of the file's text.
	whole := func(part string) string { return strings.Clone(strings.ToValidUTF8(part, "")) }
	return Excerpt{whole(before), whole(rest[:length]), whole(rest[length:])}
}
