package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/lint/internal/imports"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var missingImport = &check.Rule{
	Name:     "missing-import",
	Severity: check.Warning,
	Summary:  "The project imports components one by one, and nothing imports this one.",
	Explanation: `An element that no module defines stays an empty tag, and the browser says nothing.
Esri's React wrappers define no elements, so they need the import too.

The rule reads markup and createElement, and reports each tag once in a file. An
import anywhere in the project counts, and so do the elements that an imported
component or widget brings with it.

It judges the arcgis-* and calcite-* elements apart. It is quiet about those that a
loader, the CDN, render.Head, a computed import or another package may define, and on
a release that the linter has no specs for.`,
	Wrong: `<script type="module">import "@arcgis/map-components/components/arcgis-map";</script>
<arcgis-map><arcgis-home slot="top-left"></arcgis-home></arcgis-map>`,
	Right: `<script type="module">
  import "@arcgis/map-components/components/arcgis-map";
  import "@arcgis/map-components/components/arcgis-home";
</script>
<arcgis-map><arcgis-home slot="top-left"></arcgis-home></arcgis-map>`,
	Component: checkImported,
	Script: func(p *check.Pass, script *scripts.Script) {
		for _, tag := range script.Created {
			scripted.AsMarkup(p, script, tag, checkImported)
		}
	},
}

var (
	importsOf = check.Once(func(p *check.Pass) *imports.Set {
		if slices.ContainsFunc(p.Loaders, func(loader target.Loader) bool {
			return loader.Part == release.Core || loader.Part == release.Components
		}) {
			return new(imports.Set) // which spares reading the project
		}
		return p.Target.Imports()
	})
	judgedTags = check.Once(func(*check.Pass) map[string]bool { return map[string]bool{} })
)

func checkImported(p *check.Pass, c *check.Component) {
	if c.Own() || c.Typed || len(c.Specs) == 0 {
		return
	}
	taken := importsOf(p)
	if taken.OneByOne&^taken.Loaded&imports.FamilyOf(c.Tag) == 0 || taken.Names[c.Tag] || judgedTags(p)[c.Tag] {
		return
	}
	judgedTags(p)[c.Tag] = true
	name := c.Specs[0].Package
	if !facts.IsSDKPackage(name) || broughtBy(p).mayHold(c.Specs[0]) || p.Code.Defines(c.Tag) {
		return
	}
	effect := "it stays an empty tag"
	if c.Wrapped {
		effect = "its wrapper has no element to draw"
	}
	finding := p.Report(c.Element, c.Name, "nothing imports <%s>, so %s", c.Tag, effect)
	if address := (importer{Supply: supplyOf(p, name), name: name}).first(facts.ElementPaths(c.Tag)...); address != "" {
		finding.Message += `; add import "` + address + `"`
	} else {
		finding.Message += "; import it from " + name
	}
}
