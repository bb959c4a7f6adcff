package read

import "strings"

// This file says what the statements of Jinja and its kin do, and those of embedded code.

const statementPadding = " \t\r\n-+~"

// readStatement takes a {% statement %}. Any name may open a body, since
// applications add their own: that is known once its end statement comes.
func (l *lexer) readStatement(start, from int) int {
	end := l.endOfCode(from, "{%", "%}")
	if end < 0 {
		return 0
	}
	statement := strings.Trim(l.text[from:end], statementPadding)
	if strings.HasPrefix(statement, "#") { // Liquid's comment
		return l.add(comment, start, from+strings.IndexByte(l.text[from:], '#')+1, end, "%}")
	}
	l.skipRaw(statement, end+len("%}"))
	word, _ := firstWord(statement)
	kind := output
	switch word {
	case "comment":
		if closer := l.index(end, "endcomment"); closer >= 0 {
			if last := l.index(closer, "%}"); last >= 0 {
				inner := max(end+2, strings.LastIndex(l.text[:closer], "{%"))
				return l.add(comment, start, end+2, inner, l.text[inner:last+2])
			}
		}
	case "else", "elif", "elseif", "elsif", "empty", "when", "plural":
		kind = otherwise
	case "include", "extends", "render":
		kind = include
	case "set", "load", "import", "from", "do", "use", "assign", "liquid", "break", "continue":
		kind = silent
	}
	if name, isEnd := strings.CutPrefix(word, "end"); isEnd {
		kind = silent
		if open := l.statements[name]; len(open) > 0 {
			kind, l.actions[open[len(open)-1]].kind = closes, kindOfBody(name)
			l.statements[name] = open[:len(open)-1]
		}
	} else if kind != otherwise {
		if l.statements == nil {
			l.statements = map[string][]int{}
		}
		l.statements[word] = append(l.statements[word], len(l.actions))
	}
	return l.add(kind, start, from, end, "%}")
}

func kindOfBody(statement string) actionKind {
	switch statement {
	case "if", "ifequal", "ifnotequal", "ifchanged", "unless", "case", "for", "with", "raw", "verbatim",
		"spaceless", "autoescape", "filter", "apply", "trans", "blocktrans", "blocktranslate", "cache":
		return opens
	case "macro", "set", "capture", "partialdef":
		return opensScope
	}
	return opensBlock
}

// readEmbedded takes <% code %> or <?php code ?>. The code is not understood,
// so each piece that writes nothing is taken to start another branch.
func (l *lexer) readEmbedded(start, from int, closer string) int {
	end := l.index(from, closer)
	if end < 0 {
		return 0
	}
	switch code := l.text[from:end]; {
	case strings.HasPrefix(code, "#"), strings.HasPrefix(code, "--"):
		return l.add(comment, start, from+1, end, closer)
	case strings.HasPrefix(code, "="), strings.HasPrefix(code, "-"), strings.Contains(code, "echo"), strings.Contains(code, "include"):
		return l.add(include, start, from, end, closer)
	}
	return l.add(otherwise, start, from, end, closer)
}
