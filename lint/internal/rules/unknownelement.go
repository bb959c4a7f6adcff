package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownElement = &check.Rule{
	Name:     "unknown-element",
	Severity: check.Error,
	Summary:  "The release has no such element.",
	Explanation: `A tag that no script defines does nothing, and the browser shows only its children.
The finding names the release in which the tag was added or removed, or else
suggests the nearest name.

The rule also reads createElement, and the selectors in scripts and stylesheets. A
selector for an element of another release is only a warning. A stylesheet may name
an element of a later release, since one stylesheet often serves several.

If the element is your own, pass its Custom Elements Manifest with --manifest. On a
release newer than any that the linter knows, the finding is only a warning.`,
	Wrong:     `<arcgis-map><arcgis-legned slot="top-left"></arcgis-legned></arcgis-map>`,
	Right:     `<arcgis-map><arcgis-legend slot="top-left"></arcgis-legend></arcgis-map>`,
	Component: checkUnknownElement,
	Script:    checkScriptTags,
	Style:     func(p *check.Pass, style *scripts.Style) { checkSelectors(p, style.Element, style.Tags, true) },
}

func checkUnknownElement(p *check.Pass, c *check.Component) {
	if len(c.Specs) > 0 || c.Family.Certainty == target.Older {
		return
	}
	if history := c.Family.History(c.Tag, nil); history != "" {
		finding := p.Report(c.Element, c.Name, "<%s> does not exist%s: it was %s", c.Tag, c.In(), history)
		if strings.HasPrefix(history, "removed") {
			adviseElement(p, c, finding)
		}
		return
	}
	if p.Code.Defines(c.Tag) {
		return
	}
	finding := p.Report(c.Element, c.Name, "<%s> is not a known element, so a browser shows only its children", markup.Clip(c.Tag))
	finding.DowngradeIfNoManifest(c.Family)
	if p.MayGuess() {
		finding.Suggest(spell.Nearest(c.Tag, knownTags(p)), c.NameSpans()...)
	}
}

func checkScriptTags(p *check.Pass, script *scripts.Script) {
	for _, name := range script.Created {
		scripted.AsMarkup(p, script, name, checkUnknownElement)
	}
	for _, selector := range script.Selectors {
		checkSelectors(p, script.Element, code.TagsIn(selector), false)
	}
}

func checkSelectors(p *check.Pass, element *markup.Element, tags []code.Name, isStyle bool) {
	for _, name := range tags {
		var c check.Component
		// A tag that the markup has too gets its finding there.
		if !p.Describe(scripted.Named(name), &c) || len(c.Specs) > 0 || c.Family.Certainty == target.Older || tagsInMarkup(p)[c.Tag] {
			continue
		}
		if history := c.Family.History(c.Tag, nil); isStyle && strings.HasPrefix(history, "added") {
			continue // one stylesheet often serves several releases
		} else if history != "" {
			p.Report(element, name.Span, "this selector matches nothing%s: <%s> was %s", c.In(), c.Tag, history).Severity = check.Warning
		} else if !p.Code.Defines(c.Tag) {
			finding := p.Report(element, name.Span, "this selector matches nothing, because <%s> is not a known element", markup.Clip(c.Tag))
			if finding.DowngradeIfNoManifest(c.Family); p.MayGuess() {
				finding.Suggest(spell.Nearest(c.Tag, knownTags(p)), name.Span)
			}
		}
	}
}
