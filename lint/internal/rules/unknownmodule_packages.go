package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

func checkStylesheets(p *check.Pass, style *scripts.Style) {
	for _, address := range style.Modules {
		checkPackagePath(p, style.Element, address, true)
	}
}

// An importer asks one of the SDK's packages for paths, as a script or a stylesheet does.
type importer struct {
	*target.Supply
	name    string
	isStyle bool
	byFile  bool // the path leads through node_modules, and so past the package's exports
}

var supplyOf = check.OncePer(func(p *check.Pass, name string) *target.Supply { return p.Target.Supply(name) })

func (i importer) finds(in *npm.Package, subpath string) bool {
	switch {
	case in == nil:
		return false
	case i.byFile:
		return npm.Package{Has: in.Has}.HasStylesheet(subpath)
	case i.isStyle:
		return in.HasStylesheet(subpath)
	}
	return in.HasModule(subpath)
}

// surelyFinds reports whether every version that may be in use has a path.
func (i importer) surelyFinds(subpath string) bool {
	if i.Files != nil {
		return i.finds(i.Files, subpath)
	}
	return len(i.Releases) > 0 && !slices.ContainsFunc(i.Releases, func(specs *components.Release) bool {
		return !i.finds(inventory.Package(specs, i.name), subpath)
	})
}

// isKnown reports whether the specs hold each version that may be in use.
func (i importer) isKnown() bool {
	return i.Version.Known() && (i.name == facts.CorePackage ||
		!i.Mapped && !slices.ContainsFunc(i.Releases, func(specs *components.Release) bool { return specs.Version(i.name) == "" }))
}

func checkPackagePath(p *check.Pass, element *markup.Element, address code.Name, isStyle bool) {
	lead, bare, _ := strings.Cut(address.Text, "@")
	bare, _, _ = strings.Cut("@"+bare, "?")
	name, subpath := npm.Split(bare)
	byFile := strings.TrimLeft(lead, "./") == "node_modules/"
	// Sass and Less may compute a part of a path, and webpack may name a loader in it.
	if !facts.IsSDKPackage(name) || subpath == "" || strings.ContainsAny(subpath, `#!{\`) || !byFile && lead != "" && lead != "~" && lead != "pkg:" {
		return
	}
	from := importer{supplyOf(p, name), name, isStyle, byFile}
	start := address.Start + len(lead)
	written := code.Name{Text: bare, Span: source.Span{Start: start, End: start + len(bare)}}
	kind := "module"
	if isStyle || npm.IsStylesheet(subpath) {
		kind = "stylesheet"
	}
	switch {
	case from.Files != nil && !from.finds(from.Files, subpath):
		finding := p.Report(element, address.Span, "there is no %s %q in %s, which is installed", kind, markup.Clip(address.Text), markup.Clip(from.FilesVersion))
		from.advise(p, finding, new(check.Absence), written)
	case from.Files == nil && from.isKnown():
		absence := check.Absent(&from.Family, func(specs *components.Release) bool {
			// The history of a package that could be read only now and then would mislead.
			return (isAlwaysRead(name) || slices.Contains(from.Releases, specs)) && from.finds(inventory.Package(specs, name), subpath)
		})
		if absence != nil {
			from.advise(p, p.ReportAbsence(absence, element, address.Span, "there is no %s %q", kind, markup.Clip(address.Text)), absence, written)
		}
	}
}

func isAlwaysRead(name string) bool {
	return name == facts.CorePackage || name == facts.MapPackage || name == facts.CalcitePackage
}
