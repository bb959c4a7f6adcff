package live

import (
	"fmt"
	"strings"

	clauses "github.com/arcgistempl/arcgis-templ/internal/clause"
)

// Where returns a where clause for a layer's DefinitionExpression. Each ?
// outside quotes takes an argument as an SQL literal, so a user's text stays text.
//
// An argument is a string, a number, a bool (1 or 0), a [time.Time], nil (NULL),
// a pointer to one of these, a [database/sql/driver.Valuer] or a [Pattern].
// A time is a TIMESTAMP in UTC, to the millisecond. After DATE, it is the day in
// the time's own zone.
//
// A slice is a list for IN (?). With an empty one, IN matches no feature and
// NOT IN matches every feature.
//
// As in SQL, NULL is neither equal nor unequal to anything, so test for it with
// IS NULL. A nil in a slice is left out of the list.
func Where(clause string, args ...any) (string, error) {
	tokens, err := clauses.Split(clause, len(args))
	if err != nil {
		return "", err
	}
	w, used := whereWriter{rest: tokens}, 0
	for len(w.rest) > 0 {
		switch token := w.take(); token.Text {
		case "?":
			if err := w.argument(token.Space, args[used]); err != nil {
				return "", fmt.Errorf("argument %d: %w", used+1, err)
			}
			used++
		case "!=":
			// The SDK parses this, and then cannot evaluate it.
			w.write(token.Space, "<>")
		default:
			w.write(token.Space, token.Text)
		}
	}
	return w.String(), nil
}

// A whereWriter moves the tokens of a clause from rest to done. What an argument
// becomes depends on the tokens around it, and it may take their place too.
type whereWriter struct{ done, rest []clauses.Token }

func (w *whereWriter) write(space, text string) {
	w.done = append(w.done, clauses.Token{Space: space, Text: text})
}

// take removes the next token.
func (w *whereWriter) take() (token clauses.Token) {
	token, w.rest = w.rest[0], w.rest[1:]
	return token
}

// unwrite removes the last token written.
func (w *whereWriter) unwrite() (token clauses.Token) {
	token, w.done = w.behind(0), w.done[:len(w.done)-1]
	return token
}

// behind returns the token that was written n before the last, or an empty one.
func (w *whereWriter) behind(n int) clauses.Token { return tokenAt(w.done, len(w.done)-1-n) }

// ahead returns the token that comes n after the next, or an empty one.
func (w *whereWriter) ahead(n int) clauses.Token { return tokenAt(w.rest, n) }

func tokenAt(tokens []clauses.Token, i int) clauses.Token {
	if i < 0 || i >= len(tokens) {
		return clauses.Token{}
	}
	return tokens[i]
}

func (w *whereWriter) argument(space string, arg any) error {
	if pattern, ok := arg.(Pattern); ok {
		return w.pattern(space, pattern)
	}
	if items, ok := listOf(arg); ok {
		return w.list(space, items)
	}
	value, err := valueOf(arg)
	if err == nil {
		w.value(space, value)
	}
	return err
}

func (w *whereWriter) String() string {
	var b strings.Builder
	for i, token := range w.done {
		if token.Space == "" && i > 0 && wouldMerge(w.done[i-1], token) {
			token.Space = " "
		}
		b.WriteString(token.Space + token.Text)
	}
	// The SDK takes spaces alone for a clause, and cannot parse it.
	if strings.TrimSpace(b.String()) == "" {
		return ""
	}
	return b.String()
}

// wouldMerge reports whether two tokens would be read as one.
func wouldMerge(a, b clauses.Token) bool {
	if a.Text == "" || b.Text == "" {
		return false
	}
	last, first := a.Text[len(a.Text)-1], b.Text[0]
	startsComment := last == '-' && first == '-'
	return startsComment || (isKeyword(a) || isKeyword(b)) && clauses.InWord(last) && clauses.InWord(first)
}
