// Package suppress reads ignore comments, and tells which findings they cover.
package suppress

import (
	"cmp"
	"slices"
	"sort"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

// Suppressions holds a document's ignore comments, and notes which are used.
type Suppressions struct {
	Comments []Comment

	used  map[suppression]bool
	lines map[string][]source.Span // that comments in code cover, by rule and sorted
}

// A suppression is one rule of a comment.
type suppression struct {
	Scope
	rule string
}

// Read finds the ignore comments of a document and its code.
func Read(document *markup.Document, page *scripts.Page) Suppressions {
	s := Suppressions{Comments: readComments(document, page)}
	if len(s.Comments) == 0 {
		return s
	}
	s.used, s.lines = map[suppression]bool{}, map[string][]source.Span{}
	for _, comment := range s.Comments {
		for _, name := range comment.Rules {
			rule := name.Of(document.Text)
			s.used[suppression{comment.Scope, rule}] = false
			if comment.InCode() {
				s.lines[rule] = append(s.lines[rule], comment.Lines)
			}
		}
	}
	for _, spans := range s.lines {
		slices.SortFunc(spans, func(a, b source.Span) int { return cmp.Compare(a.Start, b.Start) })
	}
	return s
}

// Suppress reports whether a comment covers a finding, and counts it as used if so.
// The finding is at an offset, and belongs to an element that may be nil.
func (s Suppressions) Suppress(rule string, offset int, element *markup.Element) bool {
	scope := Scope{Lines: innermost(s.lines[rule], offset)}
	if !scope.InCode() {
		scope.Element = element
	}
	if scope == (Scope{}) || !s.Names(scope, rule) {
		return false
	}
	s.used[suppression{scope, rule}] = true
	return true
}

// Names reports whether a comment names a rule for a scope.
func (s Suppressions) Names(scope Scope, rule string) bool {
	_, named := s.used[suppression{scope, rule}]
	return named
}

// Used reports whether a rule's finding was suppressed in a scope.
func (s Suppressions) Used(scope Scope, rule string) bool { return s.used[suppression{scope, rule}] }

// innermost returns the last of some sorted spans that holds an offset, or an empty one.
func innermost(spans []source.Span, offset int) source.Span {
	const deepest = 100
	after := sort.Search(len(spans), func(i int) bool { return spans[i].Start > offset })
	for _, span := range slices.Backward(spans[max(after-deepest, 0):after]) {
		if offset < span.End {
			return span
		}
	}
	return source.Span{}
}
