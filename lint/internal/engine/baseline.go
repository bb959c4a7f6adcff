package engine

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/baseline"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/project"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// WithBaselines returns settings under which each file has the nearest baseline.
// The ledger may be nil.
func (s *Settings) WithBaselines(ledger *Ledger) *Settings {
	settings := *s
	settings.baselines, settings.ledger = new(baseline.Store), ledger
	return &settings
}

// baselineOf returns the nearest baseline in a folder or above it, or nil.
func (e *Engine) baselineOf(folder *project.Folder) *baseline.File {
	if folder == nil || e.settings.baselines == nil {
		return nil
	}
	if known, ok := e.nearest.Load(folder); ok {
		return known.(*baseline.File)
	}
	var found *baseline.File
	if e.Workspace.Has(folder, baseline.Name) {
		found = e.settings.baselines.Load(filepath.Join(folder.Path, baseline.Name))
		e.settings.ledger.meet(found)
	} else {
		found = e.baselineOf(folder.Parent())
	}
	e.nearest.Store(folder, found)
	return found
}

// Unrecorded returns the findings that the file's baseline does not hide.
func (f *File) Unrecorded(findings []check.Finding) []check.Finding {
	fresh, _ := f.sift(findings)
	return fresh
}

// Settle is Unrecorded for the last check of a file, which it enters in the run's
// ledger. If the run records findings, none is left.
func (f *File) Settle(findings []check.Finding, failure error) []check.Finding {
	ledger := f.engine.settings.ledger
	if ledger == nil || f.View.Folder == nil {
		return f.Unrecorded(findings)
	}
	checked := outcome{baseline: f.baseline, whole: failure == nil && f.PassedOver == nil}
	if ledger.Recording {
		findings, checked.found = nil, f.entries("", findings)
	} else {
		findings, checked.found = f.sift(findings)
	}
	if f.baseline != nil || ledger.Recording && !f.Unrelated {
		ledger.enter(f.View.Path, checked)
	}
	return findings
}

// sift also returns the entries of all the findings, if any could be recorded.
func (f *File) sift(findings []check.Finding) (fresh []check.Finding, found []baseline.Entry) {
	if ledger := f.engine.settings.ledger; f.baseline == nil || len(findings) == 0 || ledger != nil && ledger.Recording {
		return findings, nil
	}
	name := f.baseline.NameOf(f.View.Path)
	recorded := f.baseline.Entries[name]
	if len(recorded) == 0 {
		return findings, nil
	}
	found = f.entries(name, findings)
	for i, known := range baseline.Match(recorded, found) {
		if !known {
			fresh = append(fresh, findings[i])
		}
	}
	return fresh, found
}

// entries takes findings that are sorted by offset. It finds their tags by
// position, so that an entry does not depend on which element a rule blames.
func (f *File) entries(name string, findings []check.Finding) []baseline.Entry {
	if len(findings) == 0 {
		return nil
	}
	var ahead, begun []*markup.Element
	if document, err := f.document(); err == nil {
		ahead = slices.SortedStableFunc(slices.Values(document.Elements), func(a, b *markup.Element) int {
			return cmp.Compare(a.StartTag.Start, b.StartTag.Start)
		})
	}
	entries := make([]baseline.Entry, len(findings))
	for i, finding := range findings {
		for len(ahead) > 0 && ahead[0].StartTag.Start <= finding.Start {
			begun, ahead = append(begun, ahead[0]), ahead[1:]
		}
		// Start tags nest where an attribute's value may hold markup.
		var holder *markup.Element
		for holder == nil && len(begun) > 0 {
			if last := begun[len(begun)-1]; finding.Start < last.StartTag.End {
				holder = last
			} else {
				begun = begun[:len(begun)-1]
			}
		}
		entries[i] = baseline.NewEntry(name, finding.Rule, f.Text, finding.Span, holder)
	}
	return entries
}
