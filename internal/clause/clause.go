// Package clause reads a where clause as tokens, for the renderer and the linter.
package clause

import (
	"fmt"
	"slices"
	"strings"
)

// A Token is a word, a quoted text or name, an operator or a placeholder.
type Token struct {
	Space string // what comes before it
	Text  string
}

// Is reports whether the token is one of these, in any letter case.
func (t Token) Is(texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return strings.EqualFold(t.Text, text) })
}

// Split returns the tokens of a clause, whose placeholders must be as many as the arguments.
func Split(clause string, arguments int) (tokens []Token, err error) {
	placeholders := 0
	for rest := clause; rest != ""; {
		start := strings.TrimLeft(rest, " \t\r\n")
		if strings.HasPrefix(start, "--") || strings.HasPrefix(start, "/*") {
			// Quotes mean nothing there, so an argument could end it.
			return nil, fmt.Errorf("the clause %q holds a comment", clause)
		}
		length, closed := tokenLength(start)
		if !closed {
			return nil, fmt.Errorf("the clause %q has an unclosed %c", clause, start[0])
		}
		if start[:length] == "?" {
			placeholders++
		}
		tokens = append(tokens, Token{rest[:len(rest)-len(start)], start[:length]})
		rest = start[length:]
	}
	if placeholders != arguments {
		return nil, fmt.Errorf("the clause %q takes %d arguments, and has %d", clause, placeholders, arguments)
	}
	return tokens, nil
}

func tokenLength(text string) (length int, closed bool) {
	switch {
	case text == "":
		return 0, true
	case text[0] == '\'', text[0] == '"':
		return quotedLength(text)
	case strings.HasPrefix(text, "!="):
		return 2, true
	}
	for length < len(text) && InWord(text[length]) {
		length++
	}
	return max(length, 1), true
}

// quotedLength reads past a doubled quote, which stands for one.
func quotedLength(text string) (length int, closed bool) {
	for length < len(text) && text[length] == text[0] {
		inside := strings.IndexByte(text[length+1:], text[0])
		if inside < 0 {
			return 0, false
		}
		length += inside + 2
	}
	return length, true
}

// InWord reports whether a byte can be part of a name or a number.
func InWord(c byte) bool {
	return c == '_' || c == '.' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}
