package rules

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

var unknownModule = &check.Rule{
	Name:     "unknown-module",
	Severity: check.Error,
	Summary:  "The release, or the installed package, has no such module or stylesheet.",
	Explanation: `An import of a module that does not exist fails, and so does all the code that waits
for it. The names are case-sensitive.

The rule always reads $arcgis.import. It reads import, require and a stylesheet's
@import when it knows the version of the package: the core, Calcite or a package of
components. If the package is in node_modules, its exports and files decide. If not,
the rule reports a path that none of the versions which package.json allows has.`,
	Wrong:  `<script type="module">await $arcgis.import("@arcgis/core/layers/CsvLayer.js");</script>`,
	Right:  `<script type="module">await $arcgis.import("@arcgis/core/layers/CSVLayer.js");</script>`,
	Script: checkModules,
	Style:  checkStylesheets,
}

func checkModules(p *check.Pass, script *scripts.Script) {
	family := &p.Target.ArcGIS
	for _, module := range script.Modules {
		if !module.ByCDN && strings.HasPrefix(module.Text, "@") {
			checkPackagePath(p, script.Element, module.Name, false)
			continue
		}
		id, ours := coreModule(p, module)
		if !ours {
			continue
		}
		absence := check.Absent(family, func(specs *components.Release) bool { return inventory.HasModule(specs, id.Text) })
		if absence == nil {
			continue
		}
		finding := p.ReportAbsence(absence, script.Element, module.Span, "there is no module %q", markup.Clip(module.Text))
		replacement := inventory.ReplacementOfModule(absence.Newest(), id.Text)
		p.Advise(finding, absence, id, replacement, func() string { return nearestModule(id.Text, inventory.Modules(absence.Newest())) })
	}
}

// coreModule is [moduleID] for a module that can be judged. Code of no known
// release may be for one that is older than the specs, or for 3.x.
func coreModule(p *check.Pass, module code.Module) (id code.Name, ours bool) {
	version := p.Target.ArcGIS.Version
	id, ours = moduleID(module.Name, version.String())
	return id, ours && (module.ByCDN || version.Known())
}

// moduleID returns a module's name without its package and extension. An
// address on the CDN counts if it is of the page's own release.
func moduleID(module code.Name, version string) (id code.Name, ours bool) {
	for _, prefix := range []string{"@arcgis/core/", "esri/", release.CDN + version + "/@arcgis/core/"} {
		if rest, ok := strings.CutPrefix(module.Text, prefix); ok {
			id.Text, id.Start = strings.TrimSuffix(rest, ".js"), module.Start+len(prefix)
			id.End = id.Start + len(id.Text)
			folder, _, _ := strings.Cut(id.Text, "/")
			return id, id.Text != "" && !strings.ContainsAny(id.Text, ".!?") && folder != "assets" && folder != "chunks"
		}
	}
	return id, false
}

// nearestModule looks first for the same file in another folder. It compares
// files alone, since a long path makes any two of its files look alike.
func nearestModule(id string, modules []string) string {
	folder, file := path.Split(id)
	var moved, siblings []string
	for _, module := range modules {
		switch otherFolder, other := path.Split(module); {
		case otherFolder == folder:
			siblings = append(siblings, other)
		case strings.EqualFold(other, file):
			moved = append(moved, module)
		}
	}
	sibling := spell.Nearest(file, siblings)
	switch {
	case len(moved) > 0 && !strings.EqualFold(sibling, file):
		return slices.MinFunc(moved, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
	case sibling != "":
		return folder + sibling
	}
	return ""
}
