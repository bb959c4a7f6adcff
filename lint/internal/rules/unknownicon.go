package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownIcon = &check.Rule{
	Name:     "unknown-icon",
	Severity: check.Error,
	Summary:  "An icon name draws nothing.",
	Explanation: `Calcite loads an icon by its name, and leaves a gap if there is no such icon. You
can write the name in kebab-case or camelCase, and the ArcGIS widgets take the same
names. Each release of Calcite adds icons, so the finding tells you when a name is
only too new.

The rule also reads live.Set, and the icon that a script gives to a component. In
Go, constants such as calcite.IconLayers hold the names.`,
	Wrong:     `<calcite-icon icon="zoom-in"></calcite-icon>`,
	Right:     `<calcite-icon icon="magnifying-glass-plus"></calcite-icon>`,
	Attribute: checkIcon,
	Document:  func(p *check.Pass) { scripted.EachSet(p, checkIcon) },
	Script:    func(p *check.Pass, script *scripts.Script) { scripted.EachAssignment(p, script, checkIcon) },
}

func checkIcon(p *check.Pass, c *check.Component, a *check.Attribute) {
	if a.Kind != check.Known || a.Value == "" || !strings.Contains(a.Name, "icon") || a.Computed() {
		return
	}
	calcite := &p.Target.Calcite
	draws := func(r *components.Release) bool { return inventory.HasIcon(r, a.Value) }
	if len(calcite.Releases) == 0 || slices.ContainsFunc(calcite.Releases, draws) || !c.InEveryRelease(func(r *components.Release) bool {
		return r.Element(c.Tag).Attribute(a.Name) == nil || inventory.TakesIcon(r, c.Tag, a.Name)
	}) {
		return
	}
	finding := p.Report(c.Element, a.Span, "%s of <%s>: there is no icon %q, so nothing is drawn", a.Name, c.Tag, markup.Clip(a.Value))
	for _, later := range slices.Backward(target.Releases()) {
		if draws(later) {
			finding.Message += "; it was added in " + calcite.Name(calcite.VersionOf(later))
			return
		}
	}
	if a.Members[0].Type.Bare && adviseBareIcon(p, c, a, finding) {
		return
	}
	finding.DowngradeIfNewer(calcite)
	finding.Suggest(nearestIcon(p, calcite.Releases[len(calcite.Releases)-1], a.Value), p.Literal(a.Attribute)...)
}

// adviseBareIcon is for an attribute that was taken for a boolean with a value.
func adviseBareIcon(p *check.Pass, c *check.Component, a *check.Attribute, finding *check.Finding) (advised bool) {
	switch {
	case a.NameEnd == a.Span.Start: // code gives the value
		return false
	case a.Value == "false":
		finding.Message += "; remove it"
		finding.Fix = fix.RemoveAttribute(p.Document, c.Element, a.Attribute, !p.Code.ReadsValue(a.Name))
	case a.Value != "true" && a.Value != a.Name:
		return false
	case a.Syntax == markup.Field:
		finding.Message += "; render.Present gives the element's own icon"
	default:
		finding.Message += "; write " + a.Name + " alone for the element's own icon"
		finding.Fix = fix.RemoveValue(p.Document, a.Attribute, !p.Code.ReadsValue(a.Name))
	}
	return true
}

func nearestIcon(p *check.Pass, release *components.Release, name string) string {
	plain := strings.ToLower(strings.NewReplacer("_", "-", " ", "-").Replace(strings.TrimSpace(name)))
	for _, prefix := range []string{"esri-icon-", "calcite-icon-", "icon-ui-", "icon-"} {
		plain = strings.TrimPrefix(plain, prefix)
	}
	for _, suffix := range []string{".svg", "-16", "-24", "-32"} {
		plain = strings.TrimSuffix(plain, suffix)
	}
	if plain = cmp.Or(facts.IconSynonym(plain), plain); inventory.HasIcon(release, plain) {
		return plain
	}
	if !p.MayGuess() {
		return ""
	}
	return spell.Nearest(plain, inventory.Icons(release))
}
