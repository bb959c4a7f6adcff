package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownElement = &check.Rule{
	Name:    "unknown-element",
	Level:   check.Error,
	Summary: "The release has no such element.",
	Explanation: `A tag that no script defines does nothing: a browser shows only its children. The
finding says in which release the tag was added or removed, or gives the nearest
name.

If the element is your own, pass its Custom Elements Manifest with --manifest.
On a release newer than the specs it is only a warning.`,
	Wrong:     `<arcgis-map><arcgis-legned slot="top-left"></arcgis-legned></arcgis-map>`,
	Right:     `<arcgis-map><arcgis-legend slot="top-left"></arcgis-legend></arcgis-map>`,
	Component: checkUnknownElement,
}

func checkUnknownElement(p *check.Pass, c *check.Component) {
	if len(c.Specs) > 0 || c.Family.Certainty == target.Older {
		return
	}
	if history := c.Family.History(c.Tag, nil); history != "" {
		finding := p.Report(c.Element, c.Name, "<%s> does not exist%s: it was %s", c.Tag, c.In(), history)
		if strings.HasPrefix(history, "removed") {
			p.AdviseElement(c, finding)
		}
		return
	}
	if code := p.PageScripts(); code.Mentions("customElements") && code.Mentions(c.Tag) {
		return // the page defines it
	}
	finding := p.Report(c.Element, c.Name, "<%s> is not a known element, so a browser shows only its children", check.Clip(c.Tag))
	c.Doubt(finding)
	if p.MayGuess() {
		finding.Suggest(spell.Nearest(c.Tag, p.Tags()), check.NameSpans(c.Element)...)
	}
}
