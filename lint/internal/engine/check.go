package engine

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Check returns a file's findings, sorted by offset and without their elements.
func (f *File) Check() ([]check.Finding, error) {
	if !f.mayHaveFindings() {
		f.Unrelated = f.Options.Dialect.IsCode() && (f.PassedOver == nil || !namesSDK(string(f.Raw)))
		return nil, nil
	}
	document, err := f.document()
	if err != nil {
		return nil, err
	}
	defer document.Recycle()
	findings := f.Judge(document)
	for i := range findings {
		findings[i].Element, findings[i].Code = nil, nil
	}
	return findings, nil
}

// document returns one that Judge may change, and that the caller may recycle.
func (f *File) document() (*markup.Document, error) {
	if f.shared == nil || f.shared.File != f.File { // or a fix has changed it
		return read.Document(f.Text, f.Options)
	}
	document, err := f.shared.Document(f.Options)
	if err != nil {
		return nil, err
	}
	return document.Borrow(), nil
}

// mayHaveFindings spares most files of a project the cost of parsing.
func (f *File) mayHaveFindings() bool {
	// A templ file that does not parse must never pass as clean.
	if f.Options.Dialect == markup.Templ || namesSDK(f.Text) || mayReachProject(f.Text, f.Options.Dialect) {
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
	mayBeCompiled := document.Dialect == markup.HTML || strings.HasSuffix(f.View.Path, ".hbs")
	if mayBeCompiled && !document.Whole && f.View.Folder != nil && f.folder.Packages().Compiled {
		document.Dialect, document.Templated = markup.Angular, true
	}
	loaders := target.Loaders(document)
	pass := check.Pass{
		Code:     f.readCode(document),
		Document: document, Loaders: loaders, Project: f.View, Allowed: f.folder.Config.Allows,
		Forced: f.engine.settings.release.Known(),
	}
	if document.Dialect.IsCode() && !f.judgesCode(&pass) {
		return nil
	}
	pass.Target = f.target(document, loaders, func() bool { return !check.Portable(document) || needsRelease(document) })
	findings := pass.Run(rules.All())
	f.OldRelease = pass.Target.TooOld(document)
	for i := range findings {
		findings[i].Level = cmp.Or(f.folder.Config.Levels[findings[i].Rule], findings[i].Level)
	}
	return slices.DeleteFunc(findings, func(finding check.Finding) bool { return finding.Level == check.Off })
}

// Target returns the specs that the file's document is held to.
func (f *File) Target(document *markup.Document) *target.Target {
	return f.target(document, target.Loaders(document), func() bool { return true })
}

func (f *File) target(document *markup.Document, loaders []target.Loader, releaseMatters func() bool) *target.Target {
	versions := target.Versions{SDK: f.engine.settings.release}
	loaded := target.Loaded(loaders)
	if document.Dialect.IsCode() {
		loaded = f.View.Loaded()
	}
	versions = versions.Or(loaded.Result())
	versions = versions.Or(target.Versions{SDK: f.folder.Config.Release})
	// A page that computes its release may load any.
	if !versions.SDK.Known() && !loaded.Undecided() && f.View.Folder != nil {
		versions = versions.Or(f.folder.Packages().Versions)
		if !versions.SDK.Known() && !document.Static() && releaseMatters() {
			versions = versions.Or(f.View.Versions(document, loaders))
		}
	}
	// A page that loads Calcite apart may do so from npm.
	// So may one that loads "next", which was another release when it was written.
	next := versions.SDK == release.Next
	if (next || !release.Of(versions.SDK).OneModule) && !f.engine.settings.release.Known() && f.View.Folder != nil {
		packages := f.folder.Packages()
		if versions.Calcite = cmp.Or(versions.Calcite, packages.Versions.Calcite); next && packages.Components {
			versions.SDK = packages.Versions.SDK
		}
	}
	chosen := target.NewTarget(versions, f.manifests)
	if chosen.ArcGIS.Certainty == target.Newer {
		chosen.ArcGIS.Installed = f.folder.Packages().Installed(chosen.ArcGIS.Version, false)
	}
	if chosen.Calcite.Certainty == target.Newer {
		chosen.Calcite.Installed = f.folder.Packages().Installed(chosen.Calcite.Version, true)
	}
	return chosen
}

// Explain adds the line and column to a syntax error.
func (f *File) Explain(err error) error {
	if syntax, ok := errors.AsType[*read.SyntaxError](err); ok {
		return f.ErrorAt(syntax.Offset, err)
	}
	return err
}
