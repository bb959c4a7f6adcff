// Package report writes results in each output format, as they come.
package report

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// A format writes results. Write errors surface when its buffer is flushed.
type format interface {
	begin()
	finding(lint.Diagnostic)
	end(summary Summary, skipped []skip)
}

type skip struct {
	File   string `json:"file"`
	Reason string `json:"reason"`
}

// A Summary counts what a run found.
type Summary struct {
	Files    int `json:"files"` // that were checked
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`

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
	skipped []skip
	told    error // the last reason given on trouble
}

// New returns a writer of one of the Formats. Files that could not be checked
// are also named on trouble.
func New(name string, out, trouble io.Writer, options Options) *Writer {
	w := &Writer{out: bufio.NewWriterSize(out, 64<<10), trouble: trouble, skipped: []skip{}}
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
	if result.Err != nil {
		w.summary.Skipped++
		w.skipped = append(w.skipped, skip{result.File, result.Err.Error()})
		// All the files of a broken config share its one error.
		if !errors.Is(result.Err, w.told) || !strings.HasPrefix(result.Err.Error(), "config ") {
			fmt.Fprintln(w.trouble, Printable("arcgis-lint: "+result.File+": "+result.Err.Error()))
		}
		w.told = result.Err
	} else {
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
	w.format.end(w.summary, w.skipped)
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
	if s.Skipped > 0 {
		text += "; " + count(s.Skipped, "file") + " not checked"
	}
	return text
}

func count(number int, noun string) string {
	if number == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(number) + " " + noun + "s"
}
