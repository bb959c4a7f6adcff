package lint

import (
	"cmp"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/parallel"
	"github.com/arcgistempl/arcgis-templ/lint/internal/project"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
)

// A Result is the outcome for one file.
type Result struct {
	File        string // as given, cleaned, with forward slashes
	Diagnostics []Diagnostic
	Err         error // why the file could not be checked

	// Original and Fixed hold the file's bytes before and after fixing.
	// Both are nil if no fix changed them.
	Original, Fixed []byte

	// PassedOver says why nothing in the file was checked, as in "Astro is not
	// read". Unlike Err, it is no failure.
	PassedOver string

	// OldRelease names the file's release if that is older than any specs, so
	// that only the few rules which need none ran.
	OldRelease string
}

// CheckPaths checks files, and those that it can read below folders, on all
// processors. It yields one result for each, sorted by name.
//
// A folder's walk honours .gitignore and skips node_modules and vendor. A file
// that the config ignores is left out of a walk, and is clean if it is named.
// Of scripts, stylesheets and Go, a walk yields only those that bear on the SDK.
func (l *Linter) CheckPaths(paths ...string) iter.Seq[Result] { return l.paths(paths, false) }

// FixPaths is [Linter.CheckPaths] with safe fixes applied in memory. It writes
// nothing, and the findings are those that remain.
func (l *Linter) FixPaths(paths ...string) iter.Seq[Result] { return l.paths(paths, true) }

func (l *Linter) paths(paths []string, fix bool) iter.Seq[Result] {
	return func(yield func(Result) bool) {
		run, err := l.settings.Start()
		if err != nil {
			yield(Result{File: ".", Err: err})
			return
		}
		files := l.find(run, paths)
		results := parallel.Map(slices.Values(files), func(found foundFile) Result {
			input := engine.Input{Name: filepath.FromSlash(found.name), Owned: true}
			if input.Shared = run.Workspace.Shared(run.Workspace.Abs(input.Name)); input.Shared != nil {
				input.Source, found.err = input.Shared.Raw, cmp.Or(found.err, input.Shared.Err)
			} else if found.err == nil {
				input.Source, found.err = source.ReadFile(input.Name)
			}
			if found.unread != "" {
				if !read.UsesSDK(found.name, string(input.Source)) {
					return Result{}
				}
				return Result{File: found.name, PassedOver: found.unread + " is not read"}
			}
			result, related := Result{File: found.name, Err: found.err}, false
			if found.err == nil {
				result, related = examine(run, input, fix)
			}
			// A project's other code is none of the linter's business, and never fails it.
			if found.code && (!related || result.PassedOver != "" && !l.listPassedOver) {
				return Result{}
			}
			return result
		})
		for result := range results {
			if result.File != "" && !yield(result) {
				return
			}
		}
	}
}

type foundFile struct {
	name   string
	err    error
	unread string // the dialect of a file that a walk found and cannot read
	code   bool   // it is a script, a stylesheet or Go that a walk found
}

func (l *Linter) find(run *engine.Engine, paths []string) []foundFile {
	workspace := run.Workspace
	// A walk has one processor, so another reads the files meanwhile.
	var ahead parallel.Ahead
	defer ahead.Stop()
	var files []foundFile
	seen, walking := map[string]bool{}, false
	add := func(path string, found foundFile) {
		// One path's walk finds no file twice.
		if len(paths) > 1 {
			absolute := workspace.Abs(path)
			if seen[absolute] {
				return
			}
			seen[absolute] = true
		}
		found.name = displayName(path)
		files = append(files, found)
		if project.IsGoSource(path) {
			return // most are only searched for an import, and would crowd the pages out of what is shared
		}
		// A file that is named may be a pipe, which cannot be read twice.
		if prepare := run.Share(path); prepare != nil && walking {
			ahead.Add(prepare)
		}
	}
	walk := project.Walk{
		Wants: func(name string) bool {
			return read.IsRead(name) || project.IsGoSource(name) || l.listPassedOver && read.Unread(name) != ""
		},
		Visit: func(path string, err error) {
			if err != nil {
				add(path, foundFile{err: err})
			} else {
				add(path, foundFile{unread: read.Unread(path), code: read.IsCode(path) || project.IsGoSource(path)})
			}
		},
	}
	var folders []string
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			add(path, foundFile{err: source.Cause(err)})
		} else {
			folders = append(folders, path)
		}
	}
	// Last, so that a file which is both named and found counts as named.
	walking = true
	for _, folder := range folders {
		workspace.NameFolder(folder)
		workspace.Walk(folder, walk)
	}
	slices.SortFunc(files, func(a, b foundFile) int { return strings.Compare(a.name, b.name) })
	return files
}
