package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spell"
)

var unknownElement = &Rule{
	Name:    "unknown-element",
	Level:   Error,
	Summary: "The release has no such element.",
	Explanation: `A browser shows nothing for a tag that no script defines. The finding says in
which release the tag was added or removed, or gives the nearest name.

If the element is your own, pass its Custom Elements Manifest with --manifest.
On a release newer than the specs it is only a warning.`,
	Wrong:     `<arcgis-map><arcgis-legned slot="top-left"></arcgis-legned></arcgis-map>`,
	Right:     `<arcgis-map><arcgis-legend slot="top-left"></arcgis-legend></arcgis-map>`,
	component: checkUnknownElement,
}

func checkUnknownElement(p *Pass, c *Component) {
	if len(c.Specs) > 0 || c.Family.Certainty == spec.Older {
		return
	}
	if history := c.Family.History(c.Tag, nil); history != "" {
		finding := p.report(c.Element, c.Name, "<%s> does not exist%s: it was %s", c.Tag, c.in(), history)
		if strings.HasPrefix(history, "removed") {
			p.adviseElement(c, finding)
		}
		return
	}
	if code := p.pageScripts(); code.mentions("customElements") && code.mentions(c.Tag) {
		return // the page defines it
	}
	finding := p.report(c.Element, c.Name, "<%s> is not a known element, so it shows nothing", clip(c.Tag))
	c.doubt(finding)
	if p.mayGuess() {
		if p.tags == nil {
			p.tags = p.Target.Tags()
		}
		finding.suggest(spell.Nearest(c.Tag, p.tags), nameSpans(c.Element)...)
	}
}

// adviseElement says what replaces a removed or deprecated element.
func (p *Pass) adviseElement(c *Component, finding *Finding) {
	if c.Tag == placement {
		finding.Message += "; put a slot on its content instead"
		finding.Fix = p.placementToSlot(c)
		return
	}
	if replacement := components.Replacement(c.Tag, ""); replacement != "" && p.Target.Spec(replacement) != nil {
		finding.Message += "; use <" + replacement + ">"
	}
}
