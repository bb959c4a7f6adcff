// Package clause finds the placeholders of a where clause, for the renderer and the linter.
package clause

import (
	"fmt"
	"strings"
)

// Split returns the text around the placeholders, which must be as many as the arguments.
func Split(clause string, arguments int) (parts []string, err error) {
	var quote byte
	start := 0
	for i := range len(clause) {
		switch c := clause[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '\'', c == '"':
			quote = c
		case c == '?':
			parts, start = append(parts, clause[start:i]), i+1
		case strings.HasPrefix(clause[i:], "--"), strings.HasPrefix(clause[i:], "/*"):
			// Quotes mean nothing there, so an argument could end it.
			return nil, fmt.Errorf("the clause %q holds a comment", clause)
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("the clause %q has an unclosed %c", clause, quote)
	}
	if len(parts) != arguments {
		return nil, fmt.Errorf("the clause %q takes %d arguments, and has %d", clause, len(parts), arguments)
	}
	return append(parts, clause[start:]), nil
}
