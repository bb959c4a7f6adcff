package target

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/imports"
)

// A Dependency is what a project says of one npm package.
type Dependency struct {
	Range   string       // as package.json has it; empty if that does not name the package
	Version string       // the installed one; empty if there is none
	Files   *npm.Package // nil unless they are installed
}

// Lowest returns the lowest version that one of npm's ranges allows, where that is plain to see.
func Lowest(required string) release.Version {
	if strings.Contains(required, "||") {
		return release.Version{}
	}
	return release.Parse(strings.TrimLeft(required, "^~=v "))
}

// A Supply is what an import from one of the SDK's packages may get.
type Supply struct {
	Family // with every release that npm may install

	Files        *npm.Package // the installed ones, which outrank the specs; may be nil
	FilesVersion string       // their version

	// Mapped is set where only a page's tags tell the release, so that an import map may give a name any meaning.
	Mapped bool
}

// Supply returns what an import from one of the SDK's packages may get.
func (t *Target) Supply(name string) *Supply {
	supply := &Supply{Family: t.ArcGIS}
	if name == facts.CalcitePackage {
		supply.Family = t.Calcite
	}
	if t.evidence.Project == nil || t.evidence.Forced.Known() {
		return supply
	}
	packages := t.evidence.Packages()
	if packages.Versions.SDK.Known() && packages.Versions.SDK != t.ArcGIS.Version {
		return supply // the page or the config names another release
	}
	switch own := packages.Dependency(name); {
	case own.Version != "":
		supply.Files, supply.FilesVersion = own.Files, own.Version
		supply.hold(release.Parse(own.Version))
	case own.Range != "":
		supply.hold(Lowest(own.Range))
		supply.widen(own.Range)
	case packages.Versions.SDK.Known():
		supply.follow(packages)
	default:
		supply.Mapped = !t.evidence.Configured.Known()
	}
	return supply
}

func (f *Family) hold(version release.Version) {
	*f = Family{Version: version, calcite: f.calcite}
	f.choose()
}

// widen adds the later releases that a range allows.
func (f *Family) widen(required string) {
	required = strings.TrimSpace(required)
	sameMajor, span := strings.HasPrefix(required, "^"), strings.Contains(required, " - ")
	if f.Certainty == Older || f.Certainty == Unknown || !sameMajor && !span {
		return
	}
	newest := slices.Index(newestFirst, f.Releases[0])
	oldest := newest + len(f.Releases)
	for major := f.VersionOf(f.Releases[0]).Major; newest > 0 && (span || f.VersionOf(newestFirst[newest-1]).Major == major); {
		newest--
	}
	f.Releases = newestFirst[newest:oldest]
}

// follow is widen for a package that comes with one that the project names.
func (f *Family) follow(packages Packages) {
	for _, name := range facts.SDKPackages {
		named := packages.Dependency(name)
		if named.Range == "" {
			continue
		}
		sdk := Family{Version: packages.Versions.SDK}
		if sdk.choose(); named.Version == "" {
			sdk.widen(named.Range)
		}
		if len(sdk.Releases) > 0 && len(f.Releases) > 0 {
			f.Releases = sdk.Releases
		}
		if f.calcite {
			f.widen("^") // as the SDK asks for it
		}
		return
	}
}

// Imports returns what the document and its project take from the SDK.
func (t *Target) Imports() *imports.Set {
	switch document := t.evidence.Document; {
	case t.evidence.Project != nil:
		return t.evidence.Project.Imports(document)
	case imports.MayImportElements(document.Text):
		return imports.Scan(document.Text)
	}
	return new(imports.Set)
}
