package read

import (
	"slices"
	"strings"
)

// This file finds the stretches that a server's templates leave as text.

// skipRaw takes the block that a statement such as {% raw %} starts, if it does.
func (l *lexer) skipRaw(statement string, end int) {
	word, name := firstWord(statement)
	if word != "raw" && word != "verbatim" {
		return
	}
	// Django names a block whose text holds the plain end statement.
	want := append([]string{"end" + word}, strings.Fields(name)...)
	for at := l.index(end, want[0]); at >= 0; at = l.index(at+1, want[0]) {
		before := strings.TrimRight(l.text[end:at], statementPadding)
		closer := l.index(at, "%}")
		const longest = 200
		if strings.HasSuffix(before, "{%") && closer >= 0 && closer-at < longest &&
			slices.Equal(strings.Fields(strings.TrimRight(l.text[at:closer], statementPadding)), want) {
			l.rawEnd = end + len(before) - len("{%")
			return
		}
	}
	l.rawEnd = len(l.text)
}

// readRawHelper takes either end of Handlebars' {{{{name}}}} … {{{{/name}}}}.
func (l *lexer) readRawHelper(start int) int {
	from := start + len("{{{{")
	end := l.add(silent, start, from, l.index(from, "}}}}"), "}}}}")
	if end > 0 && l.text[from] != '/' {
		l.rawEnd = l.index(end, "{{{{/")
	}
	return end
}

// readInRaw takes braces that the server passes on. They are there for a
// framework in the browser, so they stand for a value that is not known.
func (l *lexer) readInRaw(opener string, start int) int {
	if from := start + len(opener); opener == "{{" {
		if end := l.endOfCode(from, "{{", "}}"); end < l.rawEnd {
			return l.add(output, start, from, end, "}}")
		}
	}
	return 0
}
