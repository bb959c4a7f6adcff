package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownCSSProperty = &check.Rule{
	Name:     "unknown-css-property",
	Severity: check.Warning,
	Summary:  "A --calcite-* or --arcgis-* property is set and never read, or read and never set.",
	Explanation: `Calcite has renamed many of its CSS properties, and a browser says nothing about a
name that nothing uses. In Calcite 3 you can still read some of the old names, but
setting them has no effect.

The rule allows a name that your project both sets and reads, and var() with a
fallback. If your build copies Calcite's own stylesheet into yours, the rule leaves
that part alone.`,
	Wrong: `<style>body { --calcite-color-danger: firebrick; }</style>`,
	Right: `<style>body { --calcite-color-status-danger: firebrick; }</style>`,
	Style: checkCSSProperties,
}

func checkCSSProperties(p *check.Pass, style *scripts.Style) {
	for _, property := range style.Properties {
		name, set := property.Text, property.Set
		family := p.Target.Family(strings.TrimPrefix(name, "--"))
		if family == nil || property.Optional || p.Target.ArcGIS.Certainty == target.Older {
			continue
		}
		works := func(specs *components.Release, name string) bool {
			defined, read := inventory.CSSProperty(specs, name)
			return set && read || !set && defined
		}
		has := func(specs *components.Release) bool { return works(specs, name) }
		absence := check.Absent(family, has)
		// The SDK's own styles use Calcite's names, and a page may load another Calcite than theirs.
		if absence == nil || p.Target.ArcGIS.Version.Known() && slices.ContainsFunc(p.Target.ArcGIS.Releases, has) || isProjectsOwn(p, property) {
			continue
		}
		format := "nothing sets %s"
		if set {
			format = "nothing reads %s"
		}
		switch defined, read := inventory.CSSProperty(absence.Newest(), name); {
		case defined:
			absence.Reword("it is defined, and the components began to read it", "it is still defined, but the components stopped reading it")
		case read:
			absence.Reword("the components read it, and it got a value of its own", "the components still read it, but it lost its own value")
		}
		finding := p.ReportAbsence(absence, style.Element, property.Span, format, markup.Clip(name))
		replacement := inventory.ReplacementOfCSSProperty(absence.Newest(), name)
		if !works(absence.Newest(), replacement) {
			replacement = ""
		}
		p.Advise(finding, absence, property.Name, replacement, func() string {
			return nearestProperty(absence.Newest(), name, func(other string) bool { return works(absence.Newest(), other) })
		})
	}
}

// nearestProperty also tries what the name would be called today, since a page may
// misspell an old one.
func nearestProperty(specs *components.Release, name string, works func(string) bool) string {
	public := inventory.PublicCSSProperties(specs)
	for _, spelling := range append([]string{name}, facts.ReplacementsOfCSSProperty(name)...) {
		if nearest := spell.NearestWords(spelling, public, works); nearest != "" {
			return nearest
		}
	}
	return ""
}

func isProjectsOwn(p *check.Pass, property code.Property) bool {
	counterpart := code.Mention.SetsStyle
	if property.Set {
		counterpart = code.Mention.ReadsStyle
	}
	return p.Code.UsesProperty(property.Text, !property.Set) || p.Code.Mentioned(property.Text, counterpart)
}
