package code

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// asCSS returns a piece of Sass or Less with what CSS lacks hidden, at the same
// offsets, and the line comments that it hid.
func asCSS(piece *markup.Code) (css *markup.Code, comments []source.Span) {
	text, masked := piece.Masked, []byte(piece.Masked)
	hide := func(start, end int, filler byte) {
		for at := start; at < end; at++ {
			masked[at] = filler
		}
	}
	s, parentheses := scanner{text: text}, 0
	for s.skipTo("\"'/#@()\n\r") != 0 {
		switch start, rest := s.at, text[s.at:]; {
		case rest[0] == '"', rest[0] == '\'':
			s.skipText()
		case strings.HasPrefix(rest, "/*") && (!piece.Notation.Indented || strings.Contains(rest, "*/")):
			_, after, _ := strings.Cut(rest[len("/*"):], "*/")
			s.at = len(text) - len(after)
		case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "/*"):
			s.skipTo("\r\n")
			comments = append(comments, s.spanFrom(start))
			hide(start, s.at, ' ')
		case strings.HasPrefix(rest, "#{"), strings.HasPrefix(rest, "@{"):
			s.at += len("#{")
			s.code()
			s.token(false, false)
			hide(start, s.at, '_')
		case rest[0] == '(' && strings.HasSuffix(text[:start], "url") && !strings.ContainsAny(rest[:strings.IndexAny(rest, ")\n")+1], `"'{`):
			s.skipTo(")") // an address may hold two slashes
			s.token(false, false)
		default:
			parentheses += strings.Count(rest[:1], "(") - strings.Count(rest[:1], ")")
			if piece.Notation.Indented && parentheses == 0 && (rest[0] == '\n' || rest[0] == '\r') {
				masked[start] = ';'
			}
			s.at++
		}
	}
	css = new(*piece)
	css.Masked = string(masked)
	return css, comments
}
