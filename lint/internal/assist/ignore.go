package assist

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/suppress"
)

// Ignore returns the fix that silences a finding with a comment, or nil.
func Ignore(file *engine.File, finding check.Finding) *fix.Fix {
	inJSX := finding.Element != nil && finding.Element.Traits != nil && finding.Element.Traits.Balanced
	if inJSX || finding.Code != nil {
		if inCode := ignoreInCode(file, finding); inCode != nil || inJSX {
			return inCode
		}
	}
	if finding.Element == nil {
		return nil
	}
	start := finding.Element.StartTag.Start
	if finding.Element.Typed {
		if start--; start < 0 || file.Text[start] != '@' {
			return nil // it is inside other Go code
		}
	}
	directive := suppress.Directive + " " + finding.Rule
	comment := "<!-- " + directive + " -->"
	lineStart := strings.LastIndexAny(file.Text[:start], "\r\n") + 1
	if indent := file.Text[lineStart:start]; strings.TrimLeft(indent, " \t") == "" {
		if file.Options.Dialect == read.Templ && finding.Element.Traits == nil {
			comment = "// " + directive
		}
		comment += lineEnding(file.Text) + indent
	}
	edit := source.Edit{Span: source.Span{Start: start, End: start}, Text: comment}
	return &fix.Fix{Title: "Ignore " + finding.Rule + " on this tag", Edits: []source.Edit{edit}}
}

// ignoreInCode returns nil unless a comment can stand before the finding's line.
func ignoreInCode(file *engine.File, finding check.Finding) *fix.Fix {
	start := strings.LastIndexAny(file.Text[:finding.Start], "\r\n") + 1
	piece := finding.Code
	if piece == nil {
		piece = scriptAround(file, start)
	}
	if piece == nil || start < piece.Start {
		return nil
	}
	directive := suppress.Directive + " " + finding.Rule
	comment := "/* " + directive + " */"
	switch {
	case piece.Language == markup.Stylesheet && piece.Element == nil && file.Options.Dialect == read.Templ:
		return nil // a css block takes no comment
	case piece.Language == markup.Script:
		if comment = code.CommentAt(piece, start, directive); comment == "" {
			return nil
		}
	}
	line := file.Text[start:finding.Start]
	indent := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	edit := fix.Insert(start, indent+comment+lineEnding(file.Text))
	return &fix.Fix{Title: "Ignore " + finding.Rule + " on this line", Edits: []source.Edit{edit}}
}

func scriptAround(file *engine.File, offset int) *markup.Code {
	document, err := read.Document(file.Text, file.Options)
	if err != nil {
		return nil
	}
	for i := range document.Code {
		if document.Code[i].Holds(offset) {
			return &document.Code[i]
		}
	}
	return nil
}

func lineEnding(text string) string {
	switch at := strings.IndexAny(text, "\r\n"); {
	case at < 0 || text[at] == '\n':
		return "\n"
	case strings.HasPrefix(text[at:], "\r\n"):
		return "\r\n"
	}
	return "\r"
}
