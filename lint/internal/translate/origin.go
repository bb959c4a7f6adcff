package translate

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A mark is where a token starts, in a translation and in its source.
type mark struct{ at, origin int }

// Origin returns the offset in the source of one in the translation, or -1. Only
// the text tells whether the source has the same there: esbuild also writes code of its own.
func (s *Script) Origin(offset int) int {
	next := sort.Search(len(s.marks), func(i int) bool { return s.marks[i].at > offset })
	if next == 0 {
		return -1
	}
	return s.marks[next-1].origin + offset - s.marks[next-1].at
}

// mappingsIn returns that field of a source map. Its text never needs escaping.
func mappingsIn(sourceMap string) string {
	_, rest, _ := strings.Cut(sourceMap, `"mappings": "`)
	mappings, _, _ := strings.Cut(rest, `"`)
	return mappings
}

// readMarks decodes mappings, as ECMA-426 defines them. The libraries that do so
// answer by line and column, and keep to themselves where a token starts.
func readMarks(mappings string, translation, source grid) []mark {
	const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
	const column, sourceLine, sourceColumn, more = 0, 2, 3, 32
	marks := make([]mark, 0, len(mappings)/5)
	var fields [5]int // each is written as its difference from the last segment's
	line, field, value, shift := 0, 0, 0, 0
	for _, char := range []byte(mappings + ";") {
		if char == ',' || char == ';' {
			if field > sourceColumn {
				marks = append(marks, mark{translation.offset(line, fields[column]), source.offset(fields[sourceLine], fields[sourceColumn])})
			}
			if field = 0; char == ';' {
				line, fields[column] = line+1, 0
			}
			continue
		}
		digit := strings.IndexByte(digits, char)
		value, shift = value|digit%more<<shift, shift+5
		if digit < more {
			if value%2 == 1 { // the lowest bit is the sign
				value = -value
			}
			fields[field] += value / 2
			field, value, shift = field+1, 0, 0
		}
	}
	return marks
}

// A grid turns the lines of a source map, and its columns of UTF-16 units, into offsets.
type grid struct {
	lines   []int   // the unit at which each starts
	offsets []int32 // of each unit; nil where they are the same
}

func newGrid(text string) grid {
	g := grid{lines: []int{0}}
	if utf8.RuneCountInString(text) == len(text) && !strings.Contains(text, "\r") { // as most are
		for line := range strings.Lines(text) {
			g.lines = append(g.lines, g.lines[len(g.lines)-1]+len(line))
		}
		return g
	}
	g.offsets = make([]int32, 0, len(text)+1)
	for at, char := range text {
		for range utf16.RuneLen(char) {
			g.offsets = append(g.offsets, int32(at))
		}
		if char == '\n' || char == '\u2028' || char == '\u2029' || char == '\r' && !strings.HasPrefix(text[at:], "\r\n") {
			g.lines = append(g.lines, len(g.offsets))
		}
	}
	g.offsets = append(g.offsets, int32(len(text)))
	return g
}

func (g grid) offset(line, column int) int {
	unit := g.lines[min(line, len(g.lines)-1)] + column
	if g.offsets == nil {
		return unit
	}
	return int(g.offsets[min(unit, len(g.offsets)-1)])
}
