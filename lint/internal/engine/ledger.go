package engine

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"syscall"

	"github.com/arcgistempl/arcgis-templ/lint/internal/baseline"
)

// A Ledger follows the checks of one run, to say how they bear on the baselines.
type Ledger struct {
	// Recording is set for a run that writes baselines. It fixes as if there were none.
	Recording bool

	mutex     sync.Mutex
	baselines map[string]*baseline.File // by path, as they were first read
	outcomes  map[string]outcome        // by path
}

// NewLedger returns the ledger of a run that has not started.
func NewLedger(recording bool) *Ledger {
	return &Ledger{Recording: recording, baselines: map[string]*baseline.File{}, outcomes: map[string]outcome{}}
}

// An outcome is the last check of a file.
type outcome struct {
	baseline *baseline.File // may be nil
	found    []baseline.Entry
	whole    bool // all of it was checked, so what was not found is gone
}

func (l *Ledger) meet(file *baseline.File) {
	if l == nil {
		return
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.baselines[file.Path] = cmp.Or(l.baselines[file.Path], file)
}

func (l *Ledger) enter(path string, checked outcome) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.outcomes[path] = checked
}

// A Balance is how a run bears on one baseline.
type Balance struct {
	*baseline.File
	Hidden, Gone int
	Next         []baseline.Entry // what it should hold after a run that records

	settled map[string]bool // the names of the files that the run has accounted for
}

// Balances returns one for each baseline of a run over paths, sorted by path.
// No check may be under way.
func (e *Engine) Balances(paths []string) []*Balance {
	ledger := e.settings.ledger
	var folders []string
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			folders = append(folders, e.Workspace.Abs(path))
			e.baselineOf(e.Workspace.Folder(e.Workspace.Abs(path))) // which no check has met if its files are all deleted
		}
	}
	slices.Sort(folders) // an outer one first

	balances := map[string]*Balance{}
	of := func(path string) *Balance {
		if balances[path] == nil {
			balances[path] = &Balance{File: cmp.Or(ledger.baselines[path], &baseline.File{Path: path}), settled: map[string]bool{}}
		}
		return balances[path]
	}
	for path, checked := range ledger.outcomes {
		if checked.baseline != nil {
			of(checked.baseline.Path).add(path, checked, ledger.Recording)
		} else if home, nested := e.home(path, folders); len(checked.found) > 0 || checked.whole && !nested {
			of(filepath.Join(home, baseline.Name)).add(path, checked, ledger.Recording)
		}
	}
	for path, file := range ledger.baselines {
		balance := of(path)
		for name, recorded := range file.Entries {
			switch {
			case balance.settled[name]:
			case e.hasLeft(file.PathOf(name), folders):
				balance.Gone += len(recorded)
			default:
				balance.Next = append(balance.Next, recorded...)
			}
		}
	}
	return slices.SortedFunc(maps.Values(balances), func(a, b *Balance) int { return cmp.Compare(a.Path, b.Path) })
}

func (b *Balance) add(path string, checked outcome, recording bool) {
	name := b.NameOf(path)
	b.settled[name] = true
	recorded, matched := b.Entries[name], 0
	for i := range checked.found {
		checked.found[i].File = name
	}
	for i, known := range baseline.Match(recorded, checked.found) {
		if known {
			matched++
		}
		if known || recording {
			b.Hidden++
		}
		if checked.whole || !known {
			b.Next = append(b.Next, checked.found[i])
		}
	}
	if checked.whole {
		b.Gone += len(recorded) - matched
	} else {
		b.Next = append(b.Next, recorded...)
	}
}

// hasLeft reports whether a baseline is rid of a file that was not checked against
// it: the file is deleted or ignored, or has a nearer baseline.
func (e *Engine) hasLeft(path string, folders []string) bool {
	if e.settings.ledger.outcomes[path].whole {
		return true
	}
	if !slices.ContainsFunc(folders, func(folder string) bool { return holds(folder, path) }) {
		return false
	}
	_, err := os.Lstat(path)
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) || e.Workspace.Folder(filepath.Dir(path)).Ignores(path)
}

// home returns the folder in which a file's first baseline goes: the start of the
// project that the run was asked to check, or of a repository nested in that.
func (e *Engine) home(path string, folders []string) (home string, nested bool) {
	named := filepath.Dir(path)
	if i := slices.IndexFunc(folders, func(folder string) bool { return holds(folder, path) }); i >= 0 {
		named = folders[i]
	}
	home = e.Workspace.Folder(named).Root()
	if working := e.Workspace.Abs("."); home == "" && holds(working, named) {
		home = working
	}
	home = cmp.Or(home, named)
	folder := e.Workspace.Folder(filepath.Dir(path))
	for folder.Path != home && folder.Parent() != nil {
		folder = folder.Parent()
	}
	return folder.Path, folder.Path != home
}

func holds(folder, path string) bool {
	below, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(below)
}
