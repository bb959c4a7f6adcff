package read

import (
	"slices"
	"strings"
)

// This file says what the actions of each template language do.

// readBraces takes a Go template action, or a Jinja or Handlebars expression.
func (l *lexer) readBraces(start int, left, right string) int {
	from := start + len(left)
	body := from
	if strings.HasPrefix(l.text[from:], "-") || strings.HasPrefix(l.text[from:], "~") {
		body++
	}
	body = skipSpace(l.text, body)
	switch rest := l.text[body:]; {
	case left == "{{" && strings.HasPrefix(l.text[from:], "{{"):
		if end := l.readRawHelper(start); end > 0 {
			return end
		}
	case body == from && strings.HasPrefix(rest, "="): // Mustache changes its delimiters
		const longest = 20
		if end := l.index(body+1, "="+right); end >= 0 && end-body < longest {
			if pair := strings.Fields(l.text[body+1 : end]); len(pair) == 2 {
				l.left, l.right = pair[0], pair[1]
				return l.add(silent, start, body, end, "="+right)
			}
		}
		return l.add(output, start, body, l.endOfCode(from, left, right), right)
	case strings.HasPrefix(rest, "/*"):
		if end := l.index(body+2, "*/"); end >= 0 {
			if closer := l.index(end, right); closer >= 0 {
				return l.add(comment, start, body+2, end, l.text[end:closer+len(right)])
			}
		}
	case strings.HasPrefix(rest, "!--"):
		return l.add(comment, start, body+3, l.index(body+3, "--"+right), "--"+right)
	case body == from && strings.HasPrefix(rest, "! "):
		return l.add(comment, start, body+1, l.index(body, right), right)
	default:
		if end := l.endOfCode(from, left, right); end >= body {
			if strings.HasPrefix(rest, "{") && strings.HasPrefix(l.text[end+len(right):], "}") {
				right += "}"
			}
			return l.add(kindOfAction(l.text[body:end]), start, body, end, right)
		}
	}
	if strings.HasPrefix(l.text[from:], "!") { // a comment that holds markup
		if end := l.add(comment, start, from+1, l.index(from, right), right); end > 0 {
			return end
		}
	}
	// Handlebars leaves braces alone after a backslash.
	if l.unterminated < 0 && !strings.HasSuffix(l.text[:start], `\`) {
		l.unterminated = start
	}
	return 0
}

func kindOfAction(code string) actionKind {
	word, rest := firstWord(code)
	rest = strings.Trim(rest, " \t\r\n-~")
	switch {
	case word == "if", word == "range" && rest != "" && !strings.ContainsAny(rest[:1], "|"), word == "with":
		return opens
	case word == "else", strings.TrimSpace(code) == "^":
		return otherwise
	case word == "end" && rest == "", strings.HasPrefix(code, "/"):
		return closes
	case word == "define" && rest != "":
		return opensScope
	case word == "block" && strings.IndexAny(rest, "\"`") == 0:
		return opensBlock
	case word == "template" && rest != "", word == "partial", word == "include", word == "yield", word == "embed",
		strings.HasPrefix(code, ">"):
		return include
	case strings.HasPrefix(code, "#>"), strings.HasPrefix(code, "#*"), strings.HasPrefix(code, "<"):
		return opensBlock
	case word == "break", word == "continue", isAssignment(code):
		return silent
	case strings.HasPrefix(code, "#"), strings.HasPrefix(code, "^"):
		return opens
	}
	return output
}

func isAssignment(code string) bool {
	variable, ok := strings.CutPrefix(code, "$")
	_, rest := firstWord(variable)
	rest = strings.TrimSpace(rest)
	return ok && (strings.HasPrefix(rest, ":=") || strings.HasPrefix(rest, "="))
}

func firstWord(code string) (word, rest string) {
	end := 0
	for end < len(code) && (isLetter(code[end]) || code[end] == '_' || '0' <= code[end] && code[end] <= '9') {
		end++
	}
	return code[:end], code[end:]
}

// isLoop reports whether an action that opens a body writes it for every item.
// One that filters or cuts its list may write it only once.
func isLoop(code string) bool {
	word, rest := firstWord(strings.TrimLeft(code, statementPadding+"#"))
	if word != "range" && word != "each" && word != "for" {
		return false
	}
	return !strings.ContainsAny(rest, "[|") && !slices.ContainsFunc(strings.Fields(rest), func(word string) bool {
		word, _ = firstWord(strings.TrimLeft(word, "("))
		return word == "if" || word == "limit" || word == "first" || word == "last" || word == "slice"
	})
}
