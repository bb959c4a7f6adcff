package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var deadSelector = &check.Rule{
	Name:     "dead-selector",
	Severity: check.Warning,
	Summary:  "A selector reaches for what a component keeps in its shadow root.",
	Explanation: `A component draws itself inside a shadow root, where the page's selectors cannot
reach. ::part() is the standard way in, but Esri's components export no parts. Set
the component's CSS properties instead; its reference page lists them.

From 4.34 the ArcGIS components keep their .esri-* classes in shadow roots too, so
a rule such as "arcgis-map .esri-ui-corner" stops working when you upgrade. The
rule is quiet about a class that your own markup uses, and about the classes of
widgets if a script imports one of the SDK's widgets.`,
	Wrong:  `<style>calcite-button::part(button) { border-radius: 0; }</style>`,
	Right:  `<style>calcite-button { --calcite-button-corner-radius: 0; }</style>`,
	Style:  checkStyleSelectors,
	Script: checkScriptSelectors,
}

func checkStyleSelectors(p *check.Pass, style *scripts.Style) {
	for _, rule := range style.Rules {
		if mayBeDead(rule.Selector.Text) {
			checkCompounds(p, style.Element, rule.Selector.Span, style.Selectors(rule))
		}
	}
}

func checkScriptSelectors(p *check.Pass, script *scripts.Script) {
	for _, selector := range script.Selectors {
		if mayBeDead(selector.Text) {
			checkCompounds(p, script.Element, selector.Span, code.Compounds(selector))
		}
	}
}

// mayBeDead spares most selectors a second reading.
func mayBeDead(selector string) bool {
	return strings.Contains(selector, ".esri-") || strings.Contains(selector, "::")
}

// checkCompounds reports the first fault of each selector, unless that is in an outer rule.
func checkCompounds(p *check.Pass, owner *markup.Element, written source.Span, selectors [][]code.Compound) {
	for _, compounds := range selectors {
		if span, message := firstDeadPart(p, compounds); message != "" && written.Holds(span.Start) {
			p.Report(owner, span, "this selector matches nothing%s", message)
		}
	}
}

func firstDeadPart(p *check.Pass, compounds []code.Compound) (source.Span, string) {
	var host *check.Component // the innermost around the compound that hides its markup
	for i, compound := range compounds {
		for _, class := range compound.Classes {
			if host != nil && strings.HasPrefix(class.Text, "esri-") && !mayBeInLightDOM(p, class.Text) {
				return class.Span, fmt.Sprintf("%s, because <%s> keeps .%s in a shadow root; use its attributes or CSS properties",
					host.In(), host.Tag, markup.Clip(class.Text))
			}
		}
		c := subjectOf(p, compound)
		if c == nil {
			continue
		}
		if compound.Part.Text != "" && c.InEveryRelease(func(r *components.Release) bool { return !inventory.MayHaveParts(r, c.Tag) }) {
			return compound.Part.Span, fmt.Sprintf(", because <%s> exports no part; set its CSS properties instead", c.Tag)
		}
		if i+1 < len(compounds) && !compounds[i+1].Sibling && hidesEsriClasses(p, c) {
			host = c
		}
	}
	return source.Span{}, ""
}

// subjectOf returns the one component that a compound can match, or nil. What a
// release beyond the specs exports is not known.
func subjectOf(p *check.Pass, compound code.Compound) *check.Component {
	element := code.Element{Selector: compound.Tag}
	if compound.Tag == "" {
		element.ID = compound.ID
	}
	if c := scripted.Receiver(p, element); c != nil && c.Family.Certainty != target.Newer {
		return c
	}
	return nil
}

func hidesEsriClasses(p *check.Pass, c *check.Component) bool {
	return c.Family == &p.Target.ArcGIS && c.Family.Version.Known() && c.Family.Traits().ShadowRoots && c.Specs[0].Documented
}

// mayBeInLightDOM reports whether the page may give a class to an element of its
// own, or make one of the SDK's widgets, which has no shadow root.
func mayBeInLightDOM(p *check.Pass, class string) bool {
	return p.Code.Mentioned(class, code.Mention.OutsideSelector) ||
		!facts.IsViewClass(class) && p.Code.Mentioned("widgets", code.Mention.InPath)
}
