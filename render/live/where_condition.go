package live

import clauses "github.com/arcgistempl/arcgis-templ/internal/clause"

func isKeyword(token clauses.Token) bool {
	return startsCondition(token) || token.Is("IN", "IS", "LIKE", "ESCAPE", "BETWEEN", "CASE", "END", "FROM", "FOR", "AS")
}

// startsCondition reports whether a condition may follow the token.
func startsCondition(token clauses.Token) bool {
	return token.Is("AND", "OR", "NOT", "!", "WHEN", "THEN", "ELSE", ",")
}

// endsValue reports whether the token can be the last of an expression.
func endsValue(token clauses.Token) bool {
	if token.Text == "" || isKeyword(token) {
		return token.Is("END")
	}
	last := token.Text[len(token.Text)-1]
	return clauses.InWord(last) || last == ')' || last == '\'' || last == '"'
}

// settle replaces the condition being written, whose operator is the last token,
// by one that is true or false for every feature. With its left side kept, it
// would be neither for a feature that has NULL there.
func (w *whereWriter) settle(matches bool) {
	if w.unwrite(); w.behind(0).Is("NOT") {
		w.unwrite()
		matches = !matches
	}
	space := w.unwriteExpression()
	if matches {
		w.write(space, "1 = 1")
	} else {
		w.write(space, "1 = 0")
	}
}

// unwriteExpression removes the last expression written, and returns the space before it.
func (w *whereWriter) unwriteExpression() (space string) {
	for depth := 0; len(w.done) > 0; space = w.unwrite().Space {
		switch token := w.behind(0); {
		case depth == 0 && (token.Is("(", "CASE") || startsCondition(token)):
			return space
		case token.Is(")"), token.Is("END") && endsValue(w.behind(1)):
			depth++
		case token.Is("(", "CASE"):
			depth--
		}
	}
	return space
}
