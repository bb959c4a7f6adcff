package read

import (
	"strings"

	templ "github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// readContent records the code in a script or style element.
func (r *templReader) readContent(element *markup.Element, contents []templ.ScriptContents) {
	content := element.Content
	var actions []action
	for _, part := range contents {
		if part.GoCode == nil {
			continue
		}
		// The parser gives the place of the expression, but not of its braces.
		code := r.span(part.GoCode.Expression.Range)
		if code.Start < content.Start || code.End > content.End {
			continue
		}
		start := strings.LastIndex(r.Document.Text[content.Start:code.Start], "{{")
		length := strings.Index(r.Document.Text[code.End:content.End], "}}")
		if start >= 0 && length >= 0 {
			actions = append(actions, newAction(output, start, code.End-content.Start+length+len("}}")))
		}
	}
	readEmbedded(r.Builder, r.AddContent(element, content, mask(content.Of(r.Document.Text), actions)), Options{})
}

// readBlock records the code between the braces of a script or css block.
func (r *templReader) readBlock(language markup.Language, whole, signature templ.Range) {
	start, end := r.span(signature).End, r.span(whole).End
	if start > end {
		return
	}
	text := r.Document.Text[start:end]
	opening, closing := strings.IndexByte(text, '{'), strings.LastIndexByte(text, '}')
	if opening < 0 || closing < opening {
		return
	}
	body := source.Span{Start: start + opening + 1, End: start + closing}
	masked := body.Of(r.Document.Text)
	if language == markup.Stylesheet {
		masked = mask(masked, lexTempl(masked))
	}
	readEmbedded(r.Builder, r.AddCode(language, body, masked, nil), Options{})
}
