package code

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"
)

// readImports reads the addresses of an at-rule. Sass lets an @import list several.
// A string in parentheses is a condition or a setting, and no address.
func (r styleReader) readImports(run []token, several bool) {
	depth := 0
	for _, next := range run {
		switch next.kind {
		case css.FunctionToken, css.LeftParenthesisToken:
			depth++
		case css.RightParenthesisToken:
			depth--
		case css.StringToken, css.URLToken:
			if depth > 0 {
				continue
			}
			if r.addImport(next); !several {
				return
			}
		default:
		}
	}
}

func (r styleReader) addImport(at token) {
	const around = "\"' \t\r\n"
	text := r.text(at)
	if at.kind == css.URLToken {
		_, text, _ = strings.Cut(text, "(")
	}
	text = strings.TrimLeft(text, around)
	start := at.end - len(text)
	if at.kind == css.URLToken {
		text = strings.TrimSuffix(text, ")")
	}
	name, plain := nameAt(r.piece, start, start+len(strings.TrimRight(text, around)))
	if r.Imports = append(r.Imports, name.Text); plain {
		r.Modules = append(r.Modules, name)
	}
}
