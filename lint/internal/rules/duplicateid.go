package rules

import (
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var duplicateID = &check.Rule{
	Name:     "duplicate-id",
	Severity: check.Error,
	Summary:  "A component shares its id with another element.",
	Explanation: `References and scripts find only the first element with an id. Ids that no
component shares are left to other linters, and so are those in branches or
templates that may never be written together.`,
	Wrong: `<arcgis-map id="view"></arcgis-map>
<arcgis-scene id="view"></arcgis-scene>`,
	Right: `<arcgis-map id="flat"></arcgis-map>
<arcgis-scene id="globe"></arcgis-scene>`,
	Document: checkDuplicateIDs,
}

func checkDuplicateIDs(p *check.Pass) {
	type use struct {
		element *markup.Element
		id      *markup.Attribute
	}
	var uses []use
	counts := map[string]int{}
	for _, element := range p.Document.Elements {
		for i := range element.Attributes {
			if id := &element.Attributes[i]; id.Name == "id" && id.Value != "" && !id.Computed() {
				uses = append(uses, use{element, id})
				counts[id.Value]++
			}
		}
	}
	var byAny, byComponent markup.Repeats[*markup.Element]
	for _, use := range uses {
		if counts[use.id.Value] == 1 {
			continue
		}
		judged, earlier := p.Target.Judges(use.element.Tag), &byComponent
		if judged {
			earlier = &byAny
		}
		if first, found := earlier.Find(use.id.Value, use.id.Branch); found && first != use.element {
			p.Report(use.element, use.id.Span, "<%s> has the id %q of an earlier <%s>, and only the first can be found by it",
				markup.Clip(use.element.Tag), markup.Clip(use.id.Value), markup.Clip(first.Tag))
		}
		if byAny.Add(use.id.Value, use.id.Branch, use.element); judged {
			byComponent.Add(use.id.Value, use.id.Branch, use.element)
		}
	}
}
