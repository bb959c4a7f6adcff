package engine

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/project"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Check returns a file's findings, sorted by offset and without their elements.
func (f *File) Check() ([]check.Finding, error) {
	if !f.mayHaveFindings() {
		f.Unrelated = f.Options.Dialect == read.Go || f.Options.Dialect.IsCode() && (f.PassedOver == nil || !read.NamesSDK(string(f.Raw)))
		return nil, nil
	}
	document, err := f.document()
	if err != nil {
		return nil, err
	}
	findings := f.Judge(document)
	if f.Broken != nil {
		return nil, f.Broken
	}
	for i := range findings {
		findings[i].Element, findings[i].Code = nil, nil
	}
	return findings, nil
}

// document returns one whose own fields Judge may change.
func (f *File) document() (*markup.Document, error) {
	if f.shared == nil || f.shared.File != f.File { // or a fix has changed it
		return read.Document(f.Text, f.Options)
	}
	document, err := f.shared.Document(f.Options)
	if err != nil {
		return nil, err
	}
	return new(*document), nil
}

// mayHaveFindings spares most files of a project the cost of parsing.
func (f *File) mayHaveFindings() bool {
	switch f.Options.Dialect {
	case read.Declarations:
		return false
	case read.Go:
		return project.IsGoSource(f.View.Path) && strings.Contains(f.Text, goflow.RendererPath)
	default:
	}
	// A templ file that does not parse must never pass as clean.
	if f.Options.Dialect == read.Templ || read.NamesSDK(f.Text) || mayReachProject(f.Text, f.Options.Dialect) {
		return true
	}
	if f.Options.Dialect.IsCode() {
		return false
	}
	prefixes := []string{"arcgis-", "calcite-"}
	for tag := range f.manifests {
		if prefix, _, _ := strings.Cut(tag, "-"); prefix != "" && !slices.Contains(prefixes, prefix) {
			prefixes = append(prefixes, prefix)
		}
	}
	tagged, deep := read.Skim(f.Text, prefixes)
	return tagged || deep
}

// Judge runs the rules on the file's document.
func (f *File) Judge(document *markup.Document) []check.Finding {
	if f.View.Folder != nil && read.MayBeCompiled(f.View.Path, f.Options.Dialect, document) && f.folder.Packages().Compiled {
		read.MarkCompiled(document)
	}
	loaders, resolver := target.Loaders(document), resolve.New(document, f.View.Candidates)
	page := f.readCode(scripts.Context{Document: document, Loaders: loaders, Resolver: resolver, Project: f.View})
	if page == nil {
		return nil
	}
	chosen := f.target(document, loaders)
	f.OldRelease = chosen.TooOld(document)
	findings := check.Run(&check.Pass{
		Document: document, Code: page, Loaders: loaders, Resolver: resolver, Project: f.View,
		Target: chosen, Forced: f.engine.settings.release.Known(),
		Rules: rules.All(), Allowed: f.folder.Config.Allows,
	})
	for i := range findings {
		findings[i].Severity = cmp.Or(f.folder.Config.Severities[findings[i].Rule], findings[i].Severity)
	}
	return slices.DeleteFunc(findings, func(finding check.Finding) bool { return finding.Severity == check.Off })
}

// Target returns the specs that the file's document is held to.
func (f *File) Target(document *markup.Document) *target.Target {
	return f.target(document, target.Loaders(document))
}

func (f *File) target(document *markup.Document, loaders []target.Loader) *target.Target {
	evidence := target.Evidence{
		Document: document, Loaders: loaders, Manifests: f.manifests,
		Forced: f.engine.settings.release, Configured: f.folder.Config.Release,
		Packages: func() target.Packages { return f.folder.Packages().Packages },
	}
	if f.View.Folder != nil {
		evidence.Project = f.View
	}
	return target.Choose(evidence)
}

// Explain adds the line and column to a syntax error.
func (f *File) Explain(err error) error {
	if syntax, ok := errors.AsType[*read.SyntaxError](err); ok {
		return f.ErrorAt(syntax.Offset, err)
	}
	return err
}
