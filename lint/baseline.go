package lint

import (
	"path/filepath"

	"github.com/arcgistempl/arcgis-templ/lint/internal/baseline"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
)

// A Baseline is how a run bears on one file of recorded findings.
type Baseline struct {
	File   string // from the working directory, with forward slashes
	Hidden int    // the findings that it kept out of the results
	Gone   int    // the recorded findings that the files of the run no longer have
	Err    error  // why it could not be read

	// Original and Updated hold its bytes before and after a run that records.
	// Original is nil for a file that does not exist yet.
	Original, Updated []byte
}

// Track returns a linter for one run that uses baselines, and a function to call
// when its checks are done. That takes the paths which were checked, so that it
// can count the files deleted from them.
//
// If record is set, the run hides every finding, and works out the baselines that
// would. It writes nothing. Files that it does not check keep their entries.
func (l *Linter) Track(record bool) (run *Linter, finish func(paths ...string) ([]Baseline, error)) {
	run = new(*l)
	run.settings = l.settings.WithBaselines(engine.NewLedger(record))
	return run, func(paths ...string) ([]Baseline, error) {
		started, err := run.settings.Start()
		if err != nil {
			return nil, err
		}
		var baselines []Baseline
		for _, balance := range started.Balances(paths) {
			name, err := filepath.Rel(started.Workspace.Abs("."), balance.Path)
			if err != nil {
				name = balance.Path // on another drive
			}
			one := Baseline{File: displayName(name), Hidden: balance.Hidden, Gone: balance.Gone, Err: balance.Err}
			if record && one.Err == nil {
				one.Original, one.Updated = balance.Raw, baseline.Format(balance.Next)
			}
			baselines = append(baselines, one)
		}
		return baselines, nil
	}
}
