// Package fix builds the edits that mend a finding.
package fix

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// A Fix is a set of edits, sorted, that mends a fault.
type Fix struct {
	Title string
	Safe  bool // the author can have meant nothing else
	Edits []source.Edit
}

// Replace returns the edit that puts text in place of a span.
func Replace(span source.Span, text string) source.Edit { return source.Edit{Span: span, Text: text} }

// Insert returns the edit that adds text at an offset.
func Insert(at int, text string) source.Edit { return Replace(source.Span{Start: at, End: at}, text) }

// New returns a fix with these edits, which must be sorted.
func New(safe bool, title string, edits ...source.Edit) *Fix {
	return &Fix{Title: title, Safe: safe, Edits: edits}
}

// ChangeTo returns the fix that writes a name in place of each span.
func ChangeTo(safe bool, name string, spans ...source.Span) *Fix {
	fix := New(safe, fmt.Sprintf("Change to %q", name))
	for _, span := range spans {
		fix.Edits = append(fix.Edits, Replace(span, name))
	}
	return fix
}

// SafeEdits returns the edits of the safe fixes, sorted. A fix that touches
// another waits for the next round.
func SafeEdits(fixes []*Fix) []source.Edit {
	var edits []source.Edit
	taken := map[int]bool{} // the offsets that edits replace or insert at
	for _, fix := range fixes {
		if fix == nil || !fix.Safe {
			continue
		}
		var offsets []int
		for _, edit := range fix.Edits {
			for offset := edit.Start; offset < max(edit.End, edit.Start+1); offset++ {
				offsets = append(offsets, offset)
			}
		}
		if slices.ContainsFunc(offsets, func(offset int) bool { return taken[offset] }) {
			continue
		}
		for _, offset := range offsets {
			taken[offset] = true
		}
		edits = append(edits, fix.Edits...)
	}
	slices.SortFunc(edits, func(a, b source.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return edits
}
