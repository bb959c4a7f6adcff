// Package lint finds the faults in markup that ArcGIS and Calcite components
// pass over in silence. It reads HTML, templ, server templates, JSX, Vue, Svelte
// and Angular, with their scripts and stylesheets, and the typed calls in Go.
//
// [Linter.Check] takes bytes, [Linter.CheckDocument] a parsed page, and
// [Linter.CheckPaths] files and folders. To check what a program renders, see
// package linttest.
package lint

import (
	"bytes"
	"errors"
	"path/filepath"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// Options holds what outranks a project's own settings. The zero Options suits
// most uses.
type Options struct {
	// Release is the SDK release, such as "4.33", to hold every file to.
	// If it is empty, each file's release is detected.
	Release string

	// Config is the path of a config file, to use in place of the nearest
	// .arcgis-lint.json.
	Config string

	// Manifests holds the paths of Custom Elements Manifests, whose elements
	// are checked too.
	Manifests []string

	// ListPassedOver makes a folder's walk also yield the files that use
	// the SDK and cannot be read, such as Astro. See [Result.PassedOver].
	ListPassedOver bool

	// UseBaseline hides, and leaves unfixed, the findings that a file's nearest
	// .arcgis-lint-baseline.jsonl records. A text with no name has no baseline.
	UseBaseline bool
}

// A Linter checks markup. It is safe for concurrent use, and each call sees the
// files on disk as they then are.
type Linter struct {
	settings       *engine.Settings
	listPassedOver bool
}

// New returns a linter, or an error if the release is unknown or the config or
// a manifest cannot be read.
func New(options Options) (*Linter, error) {
	settings, err := engine.NewSettings(options.Release, options.Config, options.Manifests)
	if err != nil {
		return nil, err
	}
	if _, err := settings.Start(); err != nil {
		return nil, err
	}
	if options.UseBaseline {
		settings = settings.WithBaselines(nil)
	}
	return &Linter{settings, options.ListPassedOver}, nil
}

// Check returns the findings in src, sorted by offset, or an error if it cannot
// be checked.
//
// name is the path that src has or would have. It decides the dialect, the
// config and the project. With no name, src is HTML that has the working
// directory's config and no project.
func (l *Linter) Check(name string, src []byte) ([]Diagnostic, error) {
	result := l.CheckText(name, src)
	return result.Diagnostics, result.Err
}

// CheckText is [Linter.Check], and also says if the text was passed over or only partly checked.
func (l *Linter) CheckText(name string, src []byte) Result {
	return l.one(engine.Input{Name: name, Source: src}, false)
}

// Fix applies safe fixes to src until none is left, and returns the result with
// the findings that remain in it. Every other byte stays as it was.
func (l *Linter) Fix(name string, src []byte) (fixed []byte, remaining []Diagnostic, err error) {
	result := l.one(engine.Input{Name: name, Source: src}, true)
	if result.Fixed == nil {
		return src, result.Diagnostics, result.Err
	}
	return result.Fixed, result.Diagnostics, result.Err
}

// CheckRendered checks HTML as a server sent it. Braces in it are only text,
// and it has no project.
func (l *Linter) CheckRendered(page []byte) ([]Diagnostic, error) {
	result := l.one(engine.Input{Source: page, Rendered: true}, false)
	return result.Diagnostics, result.Err
}

// CheckDocument checks a page that is already parsed. Positions are those of
// the text that document.Html returns.
//
// Parsing has hidden self-closing tags, missing end tags and repeated
// attributes, so prefer [Linter.CheckRendered] where the bytes are at hand.
func (l *Linter) CheckDocument(document *goquery.Document) ([]Diagnostic, error) {
	if document == nil || document.Selection == nil || len(document.Nodes) == 0 {
		return nil, errors.New("the document is empty")
	}
	var page bytes.Buffer
	if err := html.Render(&page, document.Nodes[0]); err != nil {
		return nil, err
	}
	return l.CheckRendered(page.Bytes())
}

func (l *Linter) one(input engine.Input, fix bool) Result {
	run, err := l.settings.Start()
	if err != nil {
		return Result{Err: err}
	}
	result, _ := examine(run, input, fix)
	return result
}

// examine also reports whether the text is known to bear on the SDK.
func examine(run *engine.Engine, input engine.Input, fix bool) (result Result, related bool) {
	result = Result{File: displayName(input.Name)}
	file, err := run.Open(input)
	if file == nil {
		result.Err = err
		return result, false
	}
	var findings []check.Finding
	if fix {
		original := file.File
		if findings, err = file.Fix(); file.File != original {
			result.Original, result.Fixed = bytes.Clone(input.Source), bytes.Clone(file.Raw)
		}
	} else {
		findings, err = file.Check()
	}
	result.Diagnostics, result.Err = diagnose(result.File, file.File, file.Settle(findings, err)), file.Explain(err)
	if result.OldRelease = file.OldRelease; file.PassedOver != nil && !file.Unrelated {
		result.PassedOver = file.PassedOver.Error()
	}
	return result, !file.Unrelated
}

func displayName(path string) string {
	if path == "" {
		return ""
	}
	return filepath.ToSlash(filepath.Clean(path))
}
