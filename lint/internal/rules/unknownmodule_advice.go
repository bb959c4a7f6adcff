package rules

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/imports"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// advise names the import that takes the place of one, or else guesses what was meant.
func (i importer) advise(p *check.Pass, finding *check.Finding, absence *check.Absence, written code.Name) {
	specs := target.Releases()[0]
	if len(i.Releases) > 0 {
		specs = i.Releases[0]
	}
	_, subpath := npm.Split(written.Text)
	if id, ours := moduleID(written, ""); ours && !i.isStyle {
		known := func(module string) string { return strings.TrimPrefix(i.first(module), i.name+"/") }
		p.Advise(finding, absence, id, known(inventory.ReplacementOfModule(specs, id.Text)), func() string {
			return known(nearestModule(id.Text, inventory.Modules(specs)))
		})
		return
	}
	moved, tag := facts.MovedPaths(i.name, subpath), imports.TagIn(subpath)
	if home := specs.Element(tag); home != nil && home.Package != i.name {
		finding.Message += "; <" + tag + "> is in " + home.Package
		return
	}
	p.Advise(finding, absence, written, i.first(slices.Concat(moved, facts.ElementPaths(tag, components.Replacement(tag, "")))...), func() string {
		if i.isStyle || npm.IsStylesheet(subpath) {
			return i.first(nearestStylesheet(subpath, inventory.Stylesheets(specs, i.name)))
		}
		file := cmp.Or(tag, strings.TrimSuffix(path.Base(subpath), ".js"))
		return i.first(facts.ElementPaths("arcgis-"+file, "calcite-"+file, spell.Nearest(file, specs.Tags()))...)
	})
}

// first returns the import of the first of some paths that the package surely has, or "".
func (i importer) first(subpaths ...string) string {
	for _, subpath := range subpaths {
		if subpath != "" && i.surelyFinds(subpath) {
			return i.name + "/" + subpath
		}
	}
	return ""
}

// nearestStylesheet compares paths without their extensions, which Sass leaves out.
func nearestStylesheet(written string, files []string) string {
	for i, file := range files {
		files[i] = strings.TrimSuffix(file, path.Ext(file))
	}
	if nearest := spell.Nearest(strings.TrimSuffix(written, path.Ext(written)), files); nearest != "" {
		return nearest + path.Ext(written)
	}
	return ""
}
