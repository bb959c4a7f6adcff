package read

import "strings"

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

// mask hides the actions from the HTML tokenizer, and keeps every offset.
func mask(text string, actions []action) string {
	if len(actions) == 0 {
		return text
	}
	masked := []byte(text)
	for _, action := range actions {
		filler := byte(' ')
		if action.kind == output || action.kind == include {
			filler = '_'
		}
		for at := action.Start; at < action.End; at++ {
			masked[at] = filler
		}
	}
	for _, action := range actions {
		if before := text[:action.Start]; masked[action.Start] == '_' && (strings.HasSuffix(before, "<") || strings.HasSuffix(before, "</")) {
			if namesTag(masked[action.End:]) {
				masked[action.Start] = 'x'
			}
		}
	}
	return string(masked)
}

// namesTag tells <{{.Tag}}> from a less-than sign before an action.
func namesTag(rest []byte) bool {
	for _, char := range rest {
		if char == '<' || char == '>' {
			return char == '>'
		}
	}
	return false
}
