package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// A Position is a place in a file.
type Position struct {
	Line   int // from 1
	Column int // from 1, in UTF-16 units
	Offset int // in the file's own bytes
}

// Locate returns the position of each offset into the text. It takes them all
// at once so that one pass serves, however long the lines are.
func (f *File) Locate(offsets []int) []Position {
	order := make([]int, len(offsets))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(offsets[a], offsets[b]) })

	var decoder transform.Transformer
	if f.encoding != nil {
		decoder = f.encoding.NewDecoder()
	}
	positions := make([]Position, len(offsets))
	at, here := 0, Position{Line: 1, Column: 1, Offset: f.mark}
	for _, i := range order {
		from := at
		size, lines := wholeLines(f.Text[at:max(at, min(offsets[i], len(f.Text)))])
		if at += size; lines > 0 {
			here.Line, here.Column = here.Line+lines, 1
		}
		for at < min(offsets[i], len(f.Text)) {
			size, units := step(f.Text, at)
			at += size
			here.Column += units
			if units == 0 {
				here.Line++
				here.Column = 1
			}
		}
		if decoder == nil {
			here.Offset += at - from
		} else {
			// A decoder stops where its output is full, and says what it read.
			_, read, _ := decoder.Transform(make([]byte, at-from), f.Raw[here.Offset:], true)
			here.Offset += read
		}
		positions[i] = here
	}
	return positions
}

// wholeLines counts the lines that a text starts with, faster than stepping through
// them would. It counts none if any ends in a carriage return alone.
func wholeLines(text string) (size, count int) {
	text = text[:strings.LastIndexByte(text, '\n')+1]
	if strings.Contains(text, "\r") && strings.Count(text, "\r") != strings.Count(text, "\r\n") {
		return 0, 0
	}
	return len(text), strings.Count(text, "\n")
}

// ErrorAt returns err with the line and column of an offset before it.
func (f *File) ErrorAt(offset int, err error) error {
	at := f.Locate([]int{offset})[0]
	return fmt.Errorf("line %d, column %d: %w", at.Line, at.Column, err)
}

// A Range is where a Span starts and ends.
type Range struct{ Start, End Position }

// Ranges is Locate for spans.
func (f *File) Ranges(spans []Span) []Range {
	offsets := make([]int, 0, 2*len(spans))
	for _, span := range spans {
		offsets = append(offsets, span.Start, span.End)
	}
	positions, ranges := f.Locate(offsets), make([]Range, len(spans))
	for i := range ranges {
		ranges[i] = Range{positions[2*i], positions[2*i+1]}
	}
	return ranges
}

// Offset returns the offset in text of a line and column, both from 1.
// A place past the end of its line or of the text is taken as that end.
func Offset(text string, line, column int) int {
	at := 0
	for at < len(text) && (line > 1 || column > 1) {
		if line == 1 && (text[at] == '\r' || text[at] == '\n') {
			break
		}
		size, units := step(text, at)
		at += size
		if units == 0 {
			line--
		} else if line == 1 {
			column -= units
		}
	}
	return at
}

// step returns the size of the character at an offset, and its width in
// UTF-16 units, which is 0 for one that ends a line.
func step(text string, at int) (size, units int) {
	switch char := text[at]; {
	case char == '\n', char == '\r' && (at+1 == len(text) || text[at+1] != '\n'):
		return 1, 0
	case char < utf8.RuneSelf:
		return 1, 1
	}
	char, size := utf8.DecodeRuneInString(text[at:])
	return size, utf16.RuneLen(char)
}
