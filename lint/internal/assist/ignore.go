package assist

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/suppress"
)

// Ignore returns the fix that silences a finding with a comment, or nil.
func Ignore(file *engine.File, finding check.Finding) *fix.Fix {
	if inCode := ignoreInCode(file, finding); inCode != nil {
		return inCode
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
		if file.Options.Dialect == read.Templ {
			comment = "// " + directive
		}
		comment += lineEnding(file.Text) + indent
	}
	edit := source.Edit{Span: source.Span{Start: start, End: start}, Text: comment}
	return &fix.Fix{Title: "Ignore " + finding.Rule + " on this tag", Edits: []source.Edit{edit}}
}

// ignoreInCode returns nil unless the finding's line is all code.
func ignoreInCode(file *engine.File, finding check.Finding) *fix.Fix {
	start := strings.LastIndexAny(file.Text[:finding.Start], "\r\n") + 1
	if finding.Code == nil || start < finding.Code.Start {
		return nil
	}
	comment := "// " + suppress.Directive + " " + finding.Rule
	if finding.Code.Language == markup.Stylesheet {
		if finding.Code.Element == nil && file.Options.Dialect == read.Templ {
			return nil // a css block takes no comment
		}
		comment = "/* " + suppress.Directive + " " + finding.Rule + " */"
	}
	line := file.Text[start:finding.Start]
	indent := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	edit := fix.Insert(start, indent+comment+lineEnding(file.Text))
	return &fix.Fix{Title: "Ignore " + finding.Rule + " on this line", Edits: []source.Edit{edit}}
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
