package read

import "strings"

// lexTempl finds the Go code in templ text that does not parse, well enough to
// hide it from the HTML tokenizer: a pair of braces on one line is an
// expression, and a line that is no markup and opens or closes a brace is a statement.
func lexTempl(text string) []action {
	var actions []action
	add := func(kind actionKind, start, end int) { actions = append(actions, newAction(kind, start, end)) }
	start := 0
	for line := range strings.Lines(text) {
		code := strings.TrimSpace(line)
		if word, _ := firstWord(code); code == "}" || strings.HasPrefix(code, "//") ||
			strings.HasSuffix(code, "{") && (word == "if" || word == "for" || word == "switch" || word == "templ" || code[0] == '}') {
			add(silent, start, start+len(strings.TrimRight(line, "\r\n")))
		} else {
			for at := 0; at < len(line); at++ {
				if line[at] != '{' {
					continue
				}
				length := lengthOfBraces(line[at:])
				if length == 0 {
					break
				}
				add(output, start+at, start+at+length)
				at += length - 1
			}
		}
		start += len(line)
	}
	return actions
}

// lengthOfBraces returns the length of the balanced braces that text starts with, or 0.
func lengthOfBraces(text string) int {
	depth, code := 0, lexer{text: text}
	for at := 0; at < len(text); at++ {
		switch text[at] {
		case '"', '`':
			at = code.endOfString(at)
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return 0
}
