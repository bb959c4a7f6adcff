// Package report writes results in each output format, as they come.
package report

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// A format writes results. Write errors surface when its buffer is flushed.
type format interface {
	begin()
	finding(lint.Diagnostic)
	end(summary Summary, gaps gaps)
}

type skip struct {
	File   string `json:"file"`
	Reason string `json:"reason"`
}

// gaps holds what a run did not check or report in full.
type gaps struct {
	skipped    []skip // which fail it
	passedOver []skip
	oldRelease []skip
	baselines  []baseline // which hide findings
}

// A Summary counts what a run found.
type Summary struct {
	Files    int `json:"files"` // that were checked
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`

	PassedOver int `json:"passedOver,omitempty"`
	OldRelease int `json:"oldRelease,omitempty"` // of Files

	*tally // nil if no baseline applies

	Skipped int `json:"-"`
	fixable int
	fixed   int // files
}

// Options holds what some formats need.
type Options struct {
	Colour  bool
	Version string
}

// Formats returns the names of the formats.
func Formats() []string { return []string{"text", "json", "sarif", "github"} }

// A Writer writes one run's report.
type Writer struct {
	out     *bufio.Writer
	trouble io.Writer
	format  format
	summary Summary
	gaps
	told error // the last reason given on trouble
}

// New returns a writer of one of the Formats. Files that could not be checked
// are also named on trouble.
func New(name string, out, trouble io.Writer, options Options) *Writer {
	w := &Writer{out: bufio.NewWriterSize(out, 64<<10), trouble: trouble, gaps: gaps{skipped: []skip{}}}
	switch name {
	case "json":
		w.format = &jsonFormat{list{out: w.out}}
	case "sarif":
		w.format = &sarifFormat{list: list{out: w.out}, version: options.Version}
	case "github":
		w.format = githubFormat{w.out}
	default:
		w.format = textFormat{w.out, options.Colour}
	}
	w.format.begin()
	return w
}

// Add writes one file's result.
func (w *Writer) Add(result lint.Result) error {
	switch {
	case result.Err != nil:
		w.summary.Skipped++
		w.skipped = append(w.skipped, skip{result.File, result.Err.Error()})
		// All the files of a broken config or baseline share its one error.
		kind, _, _ := strings.Cut(result.Err.Error(), " ")
		if !errors.Is(result.Err, w.told) || kind != "config" && kind != "baseline" {
			fmt.Fprintln(w.trouble, Printable("arcgis-lint: "+result.File+": "+result.Err.Error()))
		}
		w.told = result.Err
	case result.PassedOver != "":
		w.summary.PassedOver++
		w.passedOver = append(w.passedOver, skip{result.File, result.PassedOver})
	case result.OldRelease != "":
		w.summary.OldRelease++
		w.oldRelease = append(w.oldRelease, skip{result.File, result.OldRelease + " is older than the specs"})
		fallthrough
	default:
		w.summary.Files++
	}
	if result.Fixed != nil {
		w.summary.fixed++
	}
	for _, diagnostic := range result.Diagnostics {
		if diagnostic.Severity == lint.Error {
			w.summary.Errors++
		} else {
			w.summary.Warnings++
		}
		if diagnostic.Fix != nil && diagnostic.Fix.Safe {
			w.summary.fixable++
		}
		diagnostic.File = result.File
		w.format.finding(diagnostic)
	}
	_, err := w.out.Write(nil) // returns any earlier error
	return err
}

// Close ends the report.
func (w *Writer) Close() (Summary, error) {
	w.format.end(w.summary, w.gaps)
	return w.summary, w.out.Flush()
}

func (s Summary) String() string {
	text := fmt.Sprintf("%s and %s in %s", count(s.Errors, "error"), count(s.Warnings, "warning"), count(s.Files, "file"))
	if s.fixed > 0 {
		text = "Fixed " + count(s.fixed, "file") + "; left: " + text
	}
	if s.fixable > 0 {
		text += fmt.Sprintf("; --fix mends %d", s.fixable)
	}
	if s.tally != nil {
		text += "; " + s.describe()
	}
	if s.Skipped > 0 {
		text += "; " + count(s.Skipped, "file") + " not checked"
	}
	return text
}

// notes returns a line for each way in which a run checked less than it seems to have.
func (g gaps) notes() []string {
	var lines []string
	if len(g.passedOver) > 0 {
		lines = append(lines, "Passed over "+count(len(g.passedOver), "file")+" using the SDK: "+reasons(g.passedOver))
	}
	if len(g.oldRelease) > 0 {
		lines = append(lines, "Only a few rules ran on "+count(len(g.oldRelease), "file")+": "+reasons(g.oldRelease))
	}
	return lines
}

func reasons(files []skip) string {
	counts := map[string]int{}
	for _, file := range files {
		counts[file.Reason]++
	}
	distinct := slices.Sorted(maps.Keys(counts))
	for i, reason := range distinct {
		if len(distinct) > 1 {
			distinct[i] += fmt.Sprintf(" (%d)", counts[reason])
		}
	}
	return strings.Join(distinct, ", ")
}

func count(number int, noun string) string {
	if number == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(number) + " " + noun + "s"
}
