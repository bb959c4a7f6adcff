package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// Fix applies safe fixes until none is left. The file then holds the fixed
// text, and the result is the findings that remain. After an error it holds
// the text that it started with.
func (f *File) Fix() (remaining []check.Finding, err error) {
	original := f.File
	defer func() {
		if err != nil {
			f.File = original
		}
	}()
	// One fix can uncover another, as popupDisabled="true" does, but not for long.
	const mostRounds = 20
	for round := range mostRounds {
		findings, err := f.Check()
		if err != nil && round > 0 {
			// Not wrapped, since its position is in a text that is thrown away.
			return nil, fmt.Errorf("the fixes would break the file, so none was made: %s", err.Error())
		}
		edits := safeEdits(findings)
		if len(edits) == 0 {
			return findings, err
		}
		if f.File, err = f.Edit(edits); err != nil {
			return nil, err
		}
	}
	return nil, errors.New("the fixes do not settle, so none was made")
}

// safeEdits returns the edits of the safe fixes, sorted. A fix that touches
// another waits for the next round.
func safeEdits(findings []check.Finding) []source.Edit {
	var edits []source.Edit
	taken := map[int]bool{} // the offsets that edits replace or insert at
	for _, finding := range findings {
		if finding.Fix == nil || !finding.Fix.Safe {
			continue
		}
		var offsets []int
		for _, edit := range finding.Fix.Edits {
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
		edits = append(edits, finding.Fix.Edits...)
	}
	slices.SortFunc(edits, func(a, b source.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return edits
}
