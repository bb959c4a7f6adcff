package code

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A scanner finds what a syntax tree does not keep: comments, brackets, and where
// strings and JSX end. The parser has told it where patterns and markup start.
type scanner struct {
	text string
	base int // the offset of text in its file
	at   int

	patterns []int            // sorted
	starts   map[int]Fragment // those not yet met
	outline  *outline         // may be nil

	depth, openTags int
	lost            bool // the text is not what the parser read
}

func (w *walker) scanner() *scanner {
	slices.Sort(w.patterns)
	return &scanner{text: w.piece.Masked, base: w.piece.Start, patterns: w.patterns, starts: w.findStarts()}
}

// EndOfCode returns the offset of the brace that ends the expression at an offset, or -1.
func EndOfCode(text string, at int) int {
	s := scanner{text: text, at: at}
	if s.code(); s.lost || s.at == len(text) {
		return -1
	}
	return s.at
}

// script reads a whole script.
func (s *scanner) script() (found []*Fragment) {
	for ; s.at < len(s.text); s.at++ {
		found = append(found, s.code()...)
	}
	return found
}

// code reads up to a brace that it did not open, and returns the markup that it met.
func (s *scanner) code() (found []*Fragment) {
	s.enter()
	defer func() { s.depth-- }()
	for braces, previous := 0, ""; s.skipComments(); previous = s.text[:s.at] {
		switch char := s.text[s.at]; {
		case char == '}' && braces == 0:
			return found
		case char == '"', char == '\'', char == '`':
			found = s.addText(found, previous)
		case char == '/' && s.startsPattern(previous):
			s.skipPattern()
		case char == '<' && s.startsTag(previous):
			found = s.addElement(found)
		case char == '{':
			braces++
			s.token(true, false)
		case char == '}':
			braces--
			s.token(false, true)
		default:
			s.token(char == '(' || char == '[', char == ')' || char == ']')
		}
	}
	return found
}

// take returns what the parser found to start here.
func (s *scanner) take() (start Fragment, known bool) {
	start, known = s.starts[s.base+s.at]
	delete(s.starts, s.base+s.at)
	return start, known
}

func (s *scanner) enter() {
	if s.depth++; s.depth > markup.MaxDepth {
		s.giveUp()
	}
}

func (s *scanner) giveUp() { s.lost, s.at = true, len(s.text) }

// token passes over one byte.
func (s *scanner) token(opens, closes bool) {
	if s.outline != nil {
		s.outline.tokens = append(s.outline.tokens, shape{s.at, opens, closes})
	}
	s.at = min(s.at+1, len(s.text))
}

func (s *scanner) spanFrom(start int) source.Span {
	return source.Span{Start: s.base + start, End: s.base + s.at}
}

const noBreakSpace = "\u00a0" // which comes with code that is copied from a page

// skipComments passes over comments and white space, and reports whether any text is left.
func (s *scanner) skipComments() bool {
	for s.at < len(s.text) {
		start, rest := s.at, s.text[s.at:]
		switch {
		case rest[0] <= ' ':
			s.at++
			continue
		case strings.HasPrefix(rest, noBreakSpace):
			s.at += len(noBreakSpace)
			continue
		case strings.HasPrefix(rest, "//"):
			s.skipTo("\r\n")
		case strings.HasPrefix(rest, "/*"):
			_, after, _ := strings.Cut(rest[len("/*"):], "*/")
			s.at = len(s.text) - len(after)
		default:
			return true
		}
		if s.outline != nil {
			s.outline.addComment(start, s.at)
		}
	}
	return false
}

// skipTo stops at the next of some bytes, and returns it. It returns 0 at the end of the text.
func (s *scanner) skipTo(stops string) byte {
	length := strings.IndexAny(s.text[s.at:], stops)
	if length < 0 {
		s.at = len(s.text)
		return 0
	}
	s.at += length
	return s.text[s.at]
}

// skipToUnescaped is skipTo in a string or a pattern. stops must hold the backslash.
func (s *scanner) skipToUnescaped(stops string) byte {
	for {
		if stop := s.skipTo(stops); stop != '\\' {
			return stop
		}
		if strings.HasPrefix(s.text[s.at:], "\\\r\n") {
			s.at++
		}
		s.at = min(s.at+len(`\n`), len(s.text))
	}
}

// takesOperand serves where no parser has looked, and for the dead code that esbuild drops.
func takesOperand(previous string) bool {
	return previous == "" || strings.IndexByte("(,=:[&|?{;", previous[len(previous)-1]) >= 0 ||
		strings.HasSuffix(previous, "=>") || strings.HasSuffix(previous, " return")
}

func (s *scanner) startsPattern(previous string) bool {
	_, known := slices.BinarySearch(s.patterns, s.base+s.at)
	return known || takesOperand(previous)
}

func (s *scanner) skipPattern() {
	s.token(false, false)
	for s.skipToUnescaped("/[\\\r\n") == '[' {
		s.skipToUnescaped("]\\\r\n")
	}
	s.at = min(s.at+1, len(s.text))
}

// addText reads a string or a template. One that is markup joins the earlier terms of its sum.
func (s *scanner) addText(found []*Fragment, previous string) []*Fragment {
	start := s.at
	fragment, isMarkup := s.take()
	// esbuild joins the strings of "a" + "b", so only the first is known.
	if last := len(found) - 1; !isMarkup && last >= 0 && found[last].Kind != JSX && found[last].End-s.base < len(previous) {
		fragment, isMarkup = Fragment{sum: found[last].sum}, strings.TrimSpace(previous[found[last].End-s.base:]) == "+"
	}
	texts, inner := s.skipText()
	if !isMarkup {
		return append(found, apart(inner)...)
	}
	const reach = 100 // fragments between two terms
	for at := len(found) - 1; at >= max(len(found)-reach, 0); at-- {
		if sum := found[at]; sum.Kind != JSX && sum.sum == fragment.sum {
			sum.End, sum.Texts, sum.Inner = s.base+s.at, append(sum.Texts, texts...), append(append(sum.Inner, found[at+1:]...), inner...)
			return found[:at+1]
		}
	}
	fragment.Span, fragment.Texts, fragment.Inner = s.spanFrom(start), texts, inner
	return append(found, &fragment)
}

func apart(fragments []*Fragment) []*Fragment {
	for _, fragment := range fragments {
		fragment.Place = Apart
	}
	return fragments
}

func (s *scanner) skipText() (texts []source.Span, inner []*Fragment) {
	stops := "`$\\"
	if quote := s.text[s.at : s.at+1]; quote != "`" {
		stops = quote + "\\\r\n"
	}
	s.token(true, false)
	start := s.at
	for s.skipToUnescaped(stops) == '$' {
		if !strings.HasPrefix(s.text[s.at:], "${") {
			s.at++
			continue
		}
		texts = append(texts, s.spanFrom(start))
		s.at += len("${")
		inner = append(inner, s.code()...)
		s.token(false, false)
		start = s.at
	}
	texts = append(texts, s.spanFrom(start))
	s.token(false, true)
	return texts, inner
}
