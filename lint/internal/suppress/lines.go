package suppress

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// linesCoveredBy returns the line that a comment in code ends, or else the next
// line of code. Brackets that are opened there extend it to where they close.
func linesCoveredBy(comment source.Span, piece *markup.Code) source.Span {
	text := piece.Masked
	opening := comment.Start - piece.Start - len("//")
	start := strings.LastIndexAny(text[:opening], "\r\n") + 1
	if strings.TrimSpace(text[start:opening]) == "" {
		rest := strings.TrimPrefix(text[comment.End-piece.Start:], "*/")
		start = len(text) - len(afterComments(rest))
	}
	const longest = 1 << 16 // which keeps unbalanced brackets from taking quadratic time
	end, depth := start, 0
	for ; end < min(len(text), start+longest) && (depth > 0 || text[end] != '\n' && text[end] != '\r'); end++ {
		switch text[end] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth = max(depth-1, 0)
		}
	}
	return source.Span{Start: piece.Start + start, End: piece.Start + end}
}

func afterComments(text string) string {
	const most = 100
	for range most {
		switch text = strings.TrimLeft(text, " \t\r\n"); {
		case strings.HasPrefix(text, "//"):
			text = strings.TrimLeftFunc(text, func(char rune) bool { return char != '\r' && char != '\n' })
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text, "*/")
		default:
			return text
		}
	}
	return text
}
