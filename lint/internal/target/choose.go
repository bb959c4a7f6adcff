package target

import (
	"cmp"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/imports"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Project tells what the files around one say about its release. Each answer
// may cost a reading of the disk, so it is asked for only when nothing nearer decides.
type Project interface {
	Claims(yield func(Claim) bool)       // of all its other files
	LinkerClaims(yield func(Claim) bool) // of the pages that link a script or stylesheet

	// Imports returns what the project takes from the SDK, with a document in place of its file.
	Imports(document *markup.Document) *imports.Set
}

// Evidence is all that bears on the release of one document.
type Evidence struct {
	Document   *markup.Document
	Loaders    []Loader
	Forced     release.Version // on the command line
	Configured release.Version // in the config
	Manifests  Catalog
	Packages   func() Packages
	Project    Project // nil for a text that has none
}

// Choose returns the specs that a document is held to.
func Choose(e Evidence) *Target {
	chosen := NewTarget(e.versions(), e.Manifests)
	chosen.evidence = e
	for _, family := range []*Family{&chosen.ArcGIS, &chosen.Calcite} {
		if family.Certainty == Newer {
			family.Installed = e.Packages().Installed(family.Version, family.calcite)
		}
	}
	return chosen
}

// versions asks each source in turn, until one names a release.
func (e Evidence) versions() Versions {
	loaded := e.loaded()
	versions := Versions{SDK: e.Forced}.Or(loaded.Result()).Or(Versions{SDK: e.Configured})
	if e.Project == nil || e.Forced.Known() {
		return versions
	}
	// A page that computes its release may load any.
	if !versions.SDK.Known() && !loaded.Undecided() {
		versions = versions.Or(e.Packages().Versions)
		if !versions.SDK.Known() && !e.Document.Static() {
			versions = versions.Or(e.agreed())
		}
	}
	// A page that loads Calcite apart may do so from npm.
	// So may one that loads "next", which was another release when it was written.
	if next := versions.SDK == release.Next; next || !release.Of(versions.SDK).OneModule {
		packages := e.Packages()
		versions.Calcite = cmp.Or(versions.Calcite, packages.Versions.Calcite)
		if next && packages.Components {
			versions.SDK = packages.Versions.SDK
		}
	}
	return versions
}

// loaded returns what the document loads or, for a file of code, the pages that
// link it. If one of those loads a release older than the specs, that one decides.
func (e Evidence) loaded() (poll Poll) {
	if !e.Document.Traits.OnlyCode || e.Project == nil {
		return Loaded(e.Loaders)
	}
	for claim := range e.Project.LinkerClaims {
		if claim.loaded.tooOld() {
			return claim.loaded
		}
		poll.Merge(claim.loaded)
	}
	return poll
}

// agreed returns what the document and the rest of its project agree on.
func (e Evidence) agreed() Versions {
	total := ClaimOf(e.Document, e.Loaders)
	var old []Versions
	for claim := range e.Project.Claims {
		total.count(claim)
		// Code that no page is known to link may be an old page's.
		if e.Document.Traits.OnlyCode && claim.loaded.tooOld() {
			old = append(old, claim.loaded.Result())
		}
	}
	if len(old) > 0 {
		return slices.MinFunc(old, func(a, b Versions) int { return cmp.Or(a.SDK.Compare(b.SDK), a.Calcite.Compare(b.Calcite)) })
	}
	if total.usesHead && total.configured == (Poll{}) {
		total.configured.Add(Versions{SDK: release.Parse(release.Default)})
	}
	total.loaded.Merge(total.configured)
	return total.loaded.Result()
}

// tooOld reports whether the sources agree on a version that no specs cover.
func (p *Poll) tooOld() bool {
	chosen := NewTarget(p.Result(), nil)
	return chosen.ArcGIS.Certainty == Older || chosen.Calcite.Certainty == Older
}
