package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// A tally counts the recorded findings that a run met, and those that it missed.
type tally struct {
	Hidden int `json:"hidden"`
	Gone   int `json:"gone"`
}

func (t tally) describe() string {
	return fmt.Sprintf("%d hidden by the baseline, %d gone", t.Hidden, t.Gone)
}

type baseline struct {
	File string `json:"file"`
	tally
	Written bool `json:"written,omitempty"`
}

// AddBaseline counts a baseline, after all the results.
func (w *Writer) AddBaseline(b lint.Baseline) {
	if b.Err != nil {
		// Its files have said so, unless they are scripts or none is left.
		if !slices.ContainsFunc(w.skipped, func(file skip) bool { return file.Reason == b.Err.Error() }) {
			_ = w.Add(lint.Result{File: b.File, Err: b.Err}) // Close has any error too
		}
		return
	}
	w.baselines = append(w.baselines, baseline{b.File, tally{b.Hidden, b.Gone}, b.Updated != nil})
	w.summary.tally = cmp.Or(w.summary.tally, new(tally))
	w.summary.Hidden += b.Hidden
	w.summary.Gone += b.Gone
}

// written returns a line for each baseline that the run wrote.
func (g gaps) written() []string {
	var lines []string
	for _, b := range g.baselines {
		if b.Written {
			lines = append(lines, Printable("Recorded "+count(b.Hidden, "finding")+" in "+b.File))
		}
	}
	return lines
}
