package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// An action is a piece of a template language in HTML.
type action struct {
	source.Span
	kind  actionKind
	inner source.Span // without its delimiters
}

type actionKind uint8

const (
	output     actionKind = iota // writes unknown text
	include                      // writes another template
	silent                       // writes nothing
	comment                      // writes nothing, and may hold an ignore comment
	opens                        // a condition or loop
	otherwise                    // its next branch
	opensBlock                   // a body that something else may wrap or replace
	opensScope                   // a definition, which is written elsewhere
	closes
)

// A lexer finds the actions of Go templates, Django, Jinja, Twig and their kin.
// Which of them a .html file is for cannot be known, so it takes all at once.
type lexer struct {
	text        string
	left, right string
	actions     []action

	unterminated int               // the offset of the first Go action with no end, or -1
	rawEnd       int               // up to which the server leaves the text alone
	unpaired     [2]int            // up to which a double and a single quote are known to have no partner
	searches     map[string]search // the last for each closer
	statements   map[string][]int  // the actions that may yet get an end statement, by name
}

func lex(text string, delimiters [2]string) *lexer {
	l := &lexer{text: text, left: "{{", right: "}}", unterminated: -1}
	if delimiters[0] != "" {
		l.left, l.right = delimiters[0], delimiters[1]
	}
	// Each opener's next place is kept, so that the text is searched once for it.
	openers := [...]string{l.left, "{{", "{%", "{#", "<?", "<%"}
	var next [len(openers)]int
	for i, opener := range openers {
		next[i] = indexOfOpener(text, opener)
	}
	for {
		first := -1
		for i, at := range next {
			if at >= 0 && (first < 0 || at < next[first]) {
				first = i
			}
		}
		if first < 0 {
			return l
		}
		done := max(l.read(openers[first], next[first]), next[first]+1)
		if openers[0] != l.left {
			openers[0], next[0] = l.left, 0
		}
		for i, at := range next {
			if at >= 0 && at < done {
				if next[i] = indexOfOpener(text[done:], openers[i]); next[i] >= 0 {
					next[i] += done
				}
			}
		}
	}
}

// indexOfOpener is strings.Index. It looks for what follows a "<" first, since markup is full of those.
func indexOfOpener(text, opener string) int {
	if opener[0] != '<' || len(opener) == 1 {
		return strings.Index(text, opener)
	}
	for at := 1; at < len(text); at++ {
		length := strings.Index(text[at:], opener[1:])
		if length < 0 {
			break
		}
		if at += length; text[at-1] == '<' {
			return at - 1
		}
	}
	return -1
}

// read takes the action at start, and returns its end, or 0 if it is none.
func (l *lexer) read(opener string, start int) int {
	from := start + len(opener)
	if start < l.rawEnd {
		return l.readInRaw(opener, start)
	}
	switch opener {
	case l.left:
		return l.readBraces(start, l.left, l.right)
	case "{{": // for a framework in the browser, since the server has other delimiters
		return l.add(output, start, from, l.endOfCode(from, "{{", "}}"), "}}")
	case "{%":
		return l.readStatement(start, from)
	case "{#":
		end := l.index(from, "#}")
		if end < 0 || isSelector(l.text[from:end]) {
			return 0
		}
		return l.add(comment, start, from, end, "#}")
	case "<?":
		if !strings.HasPrefix(l.text[from:], "php") && !strings.HasPrefix(l.text[from:], "=") {
			return 0
		}
		return l.readEmbedded(start, from, "?>")
	default:
		return l.readEmbedded(start, from, "%>")
	}
}

// isSelector tells CSS, as in @media print{#map{…}}, from a comment's text.
func isSelector(text string) bool {
	end := strings.IndexAny(text, "{<\n")
	return end > 0 && text[end] == '{' && !isSpace(text[0]) && text[0] != '-'
}

func (l *lexer) add(kind actionKind, start, from, end int, closer string) int {
	if end < 0 {
		return 0
	}
	whole := source.Span{Start: start, End: end + len(closer)}
	l.actions = append(l.actions, action{whole, kind, source.Span{Start: from, End: end}})
	return whole.End
}

// index is strings.Index from an offset. It searches no stretch twice.
func (l *lexer) index(from int, closer string) int {
	if last, searched := l.searches[closer]; searched && last.from <= from && (last.found < 0 || from <= last.found) {
		return last.found
	}
	found := strings.Index(l.text[from:], closer)
	if found >= 0 {
		found += from
	}
	if l.searches == nil {
		l.searches = map[string]search{}
	}
	l.searches[closer] = search{from, found}
	return found
}

type search struct{ from, found int }

// endOfCode returns the offset of the closer that no string holds. It gives up
// at markup or another opener, so that stray braces hide nothing.
func (l *lexer) endOfCode(from int, opener, closer string) int {
	for at := from; at < len(l.text); at++ {
		switch rest := l.text[at:]; {
		case strings.HasPrefix(rest, closer):
			return at
		case rest[0] == '"', rest[0] == '\'', rest[0] == '`':
			at = l.endOfString(at)
		case at > from && strings.HasPrefix(rest, opener),
			rest[0] == '<' && (strings.HasPrefix(rest, "</") || hasPrefixFold(rest, "<arcgis-") || hasPrefixFold(rest, "<calcite-")):
			return -1
		}
	}
	return -1
}

// endOfString returns the offset of the quote that ends the string at start, or
// start if none does. It searches in vain only once in any stretch.
func (l *lexer) endOfString(start int) int {
	quote := l.text[start]
	if quote == '`' {
		return max(l.index(start+1, "`"), start)
	}
	unpaired := &l.unpaired[strings.IndexByte(`"'`, quote)]
	if start < *unpaired {
		return start
	}
	at := start + 1
	for ; at < len(l.text) && l.text[at] != '\n' && l.text[at] != '\r'; at++ {
		switch l.text[at] {
		case quote:
			return at
		case '\\':
			at++
		}
	}
	*unpaired = at
	return start
}
