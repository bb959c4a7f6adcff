package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var missingView = &check.Rule{
	Name:     "missing-view",
	Severity: check.Warning,
	Summary:  "A widget that needs a map has none.",
	Explanation: `A widget, such as a legend, gets its map from a map around it or from its
reference-element. With neither, it stays empty.

The rule looks only at whole pages that include no other template. It is quiet if
one of the page's scripts could give the widget a map.`,
	Wrong: `<!doctype html>
<arcgis-map id="city"></arcgis-map>
<arcgis-legend></arcgis-legend>`,
	Right: `<!doctype html>
<arcgis-map id="city"></arcgis-map>
<arcgis-legend reference-element="city"></arcgis-legend>`,
	Component: checkMissingView,
}

func checkMissingView(p *check.Pass, c *check.Component) {
	if !p.Document.Whole || p.Document.Includes || len(c.Specs) == 0 || c.Specs[0].Role != components.Widget {
		return
	}
	const reach = 100 // ancestors to look at, which keeps deep pages linear
	top, steps := c.Element, 0
	for element := c.Element; element != nil; top, element = element, element.Parent {
		if steps++; steps > reach || mayLendView(p, element) {
			return
		}
	}
	if p.Document.Traits.Balanced && top.Tag != "html" && !inWholeTemplate(p, top) {
		return
	}
	if !p.Code.MayGiveView() {
		p.Report(c.Element, c.Name, "<%s> has no map, so it stays empty; put it inside one, or give it a reference-element", c.Tag)
	}
}

// mayLendView reports whether an element may have a map for itself and its content.
func mayLendView(p *check.Pass, element *markup.Element) bool {
	known := p.Target.Spec(element.Tag)
	if known == nil && markup.IsCustom(element.Tag) || known != nil && (known.Opaque || known.Role == components.View) {
		return true
	}
	if element.Spread || element.Tag == markup.Block || element.Tag == "template" || markup.Computed(element.Tag) {
		return true
	}
	return known != nil && strings.HasPrefix(element.Tag, "arcgis-") && slices.ContainsFunc(element.Attributes, func(attribute markup.Attribute) bool {
		return strings.HasPrefix(attribute.Name, "ref") || strings.ContainsAny(attribute.Name, ":[.") || attribute.Name == "view"
	})
}

// inWholeTemplate reports whether an element shares its template with the doctype.
func inWholeTemplate(p *check.Pass, element *markup.Element) bool {
	before := p.Document.TemplateAround(element.StartTag.Start)
	before.End = element.StartTag.Start
	return strings.Contains(strings.ToLower(p.Text(before)), "<!doctype")
}
