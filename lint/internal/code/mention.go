package code

import (
	"iter"
	"strings"
)

// A Mention is a word in text that no parser of ours reads, such as Go,
// another file or an attribute. Mentions only ever excuse a finding, so a wrong
// guess about one costs no false alarm.
type Mention struct {
	Before, After        string // on its line
	word                 string
	preceding, following string // Before and After, with some lines more
}

// Mentions yields each place where text holds a whole word.
func Mentions(text, word string) iter.Seq[Mention] {
	const reach = 400 // which keeps one long line from taking quadratic time
	return func(yield func(Mention) bool) {
		for at := 0; word != ""; {
			length := strings.Index(text[at:], word)
			if length < 0 {
				return
			}
			start := at + length
			at = start + len(word)
			before, after := text[max(start-reach, 0):start], text[at:min(at+reach, len(text))]
			if before != "" && isWordByte(before[len(before)-1]) || after != "" && isWordByte(after[0]) {
				continue
			}
			restOfLine, _, _ := strings.Cut(after, "\n")
			if !yield(Mention{before[strings.LastIndexByte(before, '\n')+1:], restOfLine, word, before, after}) {
				return
			}
		}
	}
}

// Is reports whether a mention passes a test, and stands outside comments.
func (m Mention) Is(test func(Mention) bool) bool { return test(m) && !endsInComment(m.preceding) }

// Following returns what follows the word, on the next lines too.
func (m Mention) Following() string { return m.following }

func isWordByte(char byte) bool {
	return char == '-' || char == '_' || '0' <= char && char <= '9' || 'a' <= char|0x20 && char|0x20 <= 'z'
}

func endsInComment(text string) bool {
	line := strings.TrimLeft(text[strings.LastIndexByte(text, '\n')+1:], " \t")
	return strings.HasPrefix(line, "//") || strings.LastIndex(text, "/* ") > strings.LastIndex(text, "*/") ||
		strings.LastIndex(text, "<!--") > strings.LastIndex(text, "-->")
}

// argumentOf reports whether the word opens the first argument of a call to one of some functions.
func (m Mention) argumentOf(functions ...string) bool {
	callee, called := strings.CutSuffix(strings.TrimRight(m.Before, "\"'` \t"), "(")
	// TypeScript's type arguments, as in querySelector<HTMLElement>(
	if at := strings.LastIndexByte(callee, '<'); at > 0 && strings.HasSuffix(callee, ">") {
		callee = callee[:at]
	}
	for _, function := range functions {
		if called && strings.HasSuffix(callee, function) {
			return true
		}
	}
	return false
}
