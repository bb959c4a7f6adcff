package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/arcgistempl/arcgis-templ/cmd/arcgis-lint/internal/report"
	"github.com/arcgistempl/arcgis-templ/lint"
)

const stdinPath = "-"

func (a *arguments) validate() error {
	if len(a.words) == 0 {
		if a.words = []string{"."}; a.name != "" {
			a.words = []string{stdinPath}
		}
	}
	switch stdin := slices.Contains(a.words, stdinPath); {
	case !slices.Contains(report.Formats(), a.format):
		return fmt.Errorf("unknown format %q; use one of %s", a.format, strings.Join(report.Formats(), ", "))
	case a.failOn != string(lint.Error) && a.failOn != string(lint.Warning):
		return fmt.Errorf("unknown level %q for --fail-on; use error or warning", a.failOn)
	case a.diff && a.format != "text":
		return errors.New("--diff prints a diff, so it takes no --format")
	case a.name != "" && !stdin:
		return errors.New(`--stdin-filename names standard input, so give "-" as a path`)
	case stdin && a.fix && !a.diff && len(a.words) > 1:
		return errors.New("--fix prints fixed standard input, so it takes no other path with it")
	case a.writeBaseline && (a.diff || a.noBaseline):
		return errors.New("--write-baseline goes with neither --diff nor --no-baseline")
	case a.writeBaseline && stdin:
		return errors.New("--write-baseline records files as they are on disk, so it takes no standard input")
	case slices.Contains(a.words, ""):
		return errors.New("a path is empty")
	}
	return nil
}

// A checker is one run over the paths.
type checker struct {
	*arguments
	std    streams
	linter *lint.Linter
}

func check(a *arguments, std streams) (int, error) {
	if err := a.validate(); err != nil {
		return 0, err
	}
	a.ListPassedOver = true
	linter, err := lint.New(a.Options)
	if err != nil {
		return 0, err
	}
	finish := func(...string) ([]lint.Baseline, error) { return nil, nil }
	if a.UseBaseline {
		linter, finish = linter.Track(a.writeBaseline)
	}
	c := checker{a, std, linter}
	out := std.out
	if a.diff || a.fix && a.words[0] == stdinPath {
		out = std.err // standard output is for the diff or the fixed text
	}
	writer := report.New(a.format, out, std.err, report.Options{Colour: wantsColour(out), Version: buildVersion()})
	answered := slices.Contains(a.words, stdinPath) // a script that was named and passed over is no mistake of usage
	for result := range c.results {
		answered = answered || result.PassedOver != "" && slices.ContainsFunc(a.words, func(path string) bool {
			return filepath.ToSlash(filepath.Clean(path)) == result.File
		})
		if result, err = c.settle(result); err != nil {
			return 0, err
		}
		if err := writer.Add(result); err != nil {
			return 0, err
		}
	}
	baselines, failure := finish(c.paths()...)
	for _, baseline := range baselines {
		if err := writeBaseline(baseline); err != nil {
			failure, baseline.Updated = cmp.Or(failure, err), nil
		}
		writer.AddBaseline(baseline)
	}
	summary, err := writer.Close()
	switch err = cmp.Or(failure, err); {
	case err != nil:
		return 0, err
	case summary.Skipped > 0:
		return exitTrouble, nil
	case summary.Files == 0 && summary.PassedOver > 0 && !answered:
		return 0, fmt.Errorf("nothing was checked in %s: all the files that use the SDK were passed over", strings.Join(a.words, ", "))
	case summary.Files == 0 && !answered:
		return 0, fmt.Errorf("nothing to check in %s: no page or template of a kind that is read, and no script or stylesheet that uses the SDK",
			strings.Join(a.words, ", "))
	case summary.Errors > 0, summary.Warnings > 0 && a.failOn == string(lint.Warning):
		return exitFindings, nil
	}
	return exitClean, nil
}

// paths returns those that are on disk.
func (c *checker) paths() []string {
	return slices.DeleteFunc(slices.Clone(c.words), func(path string) bool { return path == stdinPath })
}

// results yields the files' results and that of standard input, sorted by name.
func (c *checker) results(yield func(lint.Result) bool) {
	paths := c.paths()
	var piped *lint.Result
	if len(paths) < len(c.words) {
		piped = new(c.checkStdin())
	}
	results := c.linter.CheckPaths
	if c.fix || c.diff {
		results = c.linter.FixPaths
	}
	if len(paths) > 0 {
		unfixed := map[string][]lint.Diagnostic{}
		if c.diff { // which reports on the files as they stay
			for result := range c.linter.CheckPaths(paths...) {
				unfixed[result.File] = result.Diagnostics
			}
		}
		for result := range results(paths...) {
			if c.diff {
				result.Diagnostics = unfixed[result.File]
			}
			if piped != nil && piped.File <= result.File {
				if !yield(*piped) {
					return
				}
				piped = nil
			}
			if !yield(result) {
				return
			}
		}
	}
	if piped != nil {
		yield(*piped)
	}
}

func (c *checker) checkStdin() lint.Result {
	const overLimit = 64<<20 + 1 // enough for the linter to refuse
	result := lint.Result{File: filepath.ToSlash(filepath.Clean(cmp.Or(c.name, stdinPath)))}
	text, err := io.ReadAll(io.LimitReader(c.std.in, overLimit))
	if err != nil {
		result.Err = err
		return result
	}
	checked := text
	switch {
	case c.diff:
		result.Original = text
		result.Fixed, _, result.Err = c.linter.Fix(c.name, text)
	case c.fix:
		// An editor replaces its buffer with the output, so all of it comes back, fixed or not.
		checked, _, result.Err = c.linter.Fix(c.name, text)
		_, err := io.Copy(c.std.out, io.MultiReader(bytes.NewReader(checked), c.std.in))
		result.Err = cmp.Or(result.Err, err)
	}
	found := c.linter.CheckText(c.name, checked)
	result.Diagnostics, result.PassedOver, result.OldRelease = found.Diagnostics, found.PassedOver, found.OldRelease
	result.Err = cmp.Or(result.Err, found.Err)
	return result
}

// settle writes or prints a result's fixes, and returns what is then true of its file.
func (c *checker) settle(result lint.Result) (lint.Result, error) {
	if result.Fixed == nil {
		return result, nil
	}
	if c.diff {
		_, err := io.WriteString(c.std.out, report.Diff(result))
		result.Fixed = nil
		return result, err
	}
	if result.Err = replaceFile(filepath.FromSlash(result.File), result.Original, result.Fixed); result.Err != nil {
		result.Diagnostics, _ = c.linter.Check(result.File, result.Original) // it was checked before
		result.Fixed = nil
	}
	return result, nil
}

func wantsColour(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}
