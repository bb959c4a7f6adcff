package engine

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
)

// Check returns a file's findings, sorted by offset and without their elements.
func (f *File) Check() ([]rules.Finding, error) {
	if !f.mayHaveFindings() {
		return nil, nil
	}
	document, err := read.Document(f.Text, f.Options)
	if err != nil {
		return nil, err
	}
	defer document.Recycle()
	findings := f.Judge(document)
	for i := range findings {
		findings[i].Element = nil
	}
	return findings, nil
}

// mayHaveFindings spares most files of a project the cost of parsing.
func (f *File) mayHaveFindings() bool {
	// A templ file that does not parse must never pass as clean.
	if f.Options.Dialect == markup.Templ || strings.Contains(f.Text, "arcgis") {
		return true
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
func (f *File) Judge(document *markup.Document) []rules.Finding {
	if document.Dialect == markup.HTML && !document.Whole && f.View.Folder != nil && f.folder.Packages().Angular {
		document.Dialect, document.Templated = markup.Angular, true
	}
	loaders := spec.Loaders(document)
	pass := rules.Pass{
		Document: document, Loaders: loaders, Project: f.View, Allowed: f.folder.Config.Allows,
		Forced: f.engine.settings.release.Known(),
		Target: f.target(document, loaders, func() bool { return !rules.Portable(document) }),
	}
	findings := pass.Run()
	for i := range findings {
		findings[i].Level = cmp.Or(f.folder.Config.Levels[findings[i].Rule], findings[i].Level)
	}
	return slices.DeleteFunc(findings, func(finding rules.Finding) bool { return finding.Level == rules.Off })
}

// Target returns the specs that the file's document is held to.
func (f *File) Target(document *markup.Document) *spec.Target {
	return f.target(document, spec.Loaders(document), func() bool { return true })
}

func (f *File) target(document *markup.Document, loaders []spec.Loader, releaseMatters func() bool) *spec.Target {
	versions := spec.Versions{SDK: f.engine.settings.release}
	loaded := spec.Loaded(loaders)
	versions = versions.Or(loaded.Result())
	versions = versions.Or(spec.Versions{SDK: f.folder.Config.Release})
	// A page that computes its release may load any.
	if !versions.SDK.Known() && !loaded.Undecided() && f.View.Folder != nil {
		versions = versions.Or(f.folder.Packages().Versions)
		if !versions.SDK.Known() && !document.Static() && releaseMatters() {
			versions = versions.Or(f.View.Versions(document))
		}
	}
	// Before 5.0 a page loads Calcite apart, and may do so from npm.
	if versions.SDK.Before(5, 0) && !f.engine.settings.release.Known() && f.View.Folder != nil {
		versions.Calcite = cmp.Or(versions.Calcite, f.folder.Packages().Versions.Calcite)
	}
	target := spec.NewTarget(versions, f.manifests)
	if target.ArcGIS.Certainty == spec.Newer {
		target.ArcGIS.Installed = f.folder.Packages().Installed(target.ArcGIS.Version, false)
	}
	if target.Calcite.Certainty == spec.Newer {
		target.Calcite.Installed = f.folder.Packages().Installed(target.Calcite.Version, true)
	}
	return target
}

// Explain adds the line and column to a syntax error.
func (f *File) Explain(err error) error {
	if syntax, ok := errors.AsType[*read.SyntaxError](err); ok {
		return f.ErrorAt(syntax.Offset, err)
	}
	return err
}
