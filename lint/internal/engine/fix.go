package engine

import (
	"errors"
	"fmt"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// Fix applies safe fixes until none is left. The file then holds the fixed
// text, and the result is the findings that remain. After an error it holds
// the text that it started with. What the baseline hides is left as it is.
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
		var fixes []*fix.Fix
		for _, finding := range f.Unrecorded(findings) {
			fixes = append(fixes, finding.Fix)
		}
		edits := fix.SafeEdits(fixes)
		if len(edits) == 0 {
			return findings, err
		}
		if f.File, err = f.Edit(edits); err != nil {
			return nil, err
		}
	}
	return nil, errors.New("the fixes do not settle, so none was made")
}
