package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var duplicateID = &check.Rule{
	Name:     "duplicate-id",
	Severity: check.Error,
	Summary:  "A component shares its id with another element.",
	Explanation: `References and scripts find only the first element that has an id. A fixed id inside
a loop is the same fault: every row's tooltip ends up pointing at the first row.

The rule is quiet about an id under a condition in a loop, and about ids in branches
or templates that may never be written together. It leaves duplicates that involve
no component to other linters.`,
	Wrong: `<arcgis-map id="view"></arcgis-map>
<arcgis-scene id="view"></arcgis-scene>`,
	Right: `<arcgis-map id="flat"></arcgis-map>
<arcgis-scene id="globe"></arcgis-scene>`,
	Document: checkDuplicateIDs,
}

// An idUse is an id that is written out in full.
type idUse struct {
	element *markup.Element
	id      *markup.Attribute
}

func checkDuplicateIDs(p *check.Pass) {
	var room [32]idUse
	uses := appendIDs(room[:0], p.Document)
	counts := make(map[string]int, len(uses))
	for _, use := range uses {
		counts[use.id.Value]++
	}
	var byAny, byComponent markup.Repeats[*markup.Element]
	for _, use := range uses {
		element, id := use.element, use.id
		if counts[id.Value] == 1 && !id.Branch.Repeats() {
			continue
		}
		judged, earlier := p.Target.Judges(element.Tag), &byComponent
		if judged {
			earlier = &byAny
		}
		if first, found := earlier.Find(id.Value, id.Branch); found && first != element {
			p.Report(element, id.Span, "<%s> has the id %q of an earlier <%s>, and only the first can be found by it",
				markup.Clip(element.Tag), markup.Clip(id.Value), markup.Clip(first.Tag))
		} else if judged && id.Branch.Repeats() && !slices.ContainsFunc(element.Attributes, replacesID) {
			p.Report(element, id.Span, "<%s> gets the id %q in each round of its loop, and only the first can be found by it; make the id from the item",
				markup.Clip(element.Tag), markup.Clip(id.Value))
		}
		if byAny.Add(id.Value, id.Branch, element); judged {
			byComponent.Add(id.Value, id.Branch, element)
		}
	}
}

// appendIDs leaves out a second id on a tag, which the browser drops.
func appendIDs(uses []idUse, document *markup.Document) []idUse {
	for _, element := range document.Elements {
		var first *markup.Attribute
		for i := range element.Attributes {
			id := &element.Attributes[i]
			if id.Name != "id" || first != nil && id.Branch.Within(first.Branch) {
				continue
			}
			if first = cmp.Or(first, id); id.Value != "" && !id.Computed() {
				uses = append(uses, idUse{element, id})
			}
		}
	}
	return uses
}

// replacesID reports whether an attribute gives its element another id, or makes
// the id the name of a place that htmx swaps into.
func replacesID(attribute markup.Attribute) bool {
	return markup.BindsID(attribute.Name) || strings.HasSuffix(attribute.Name, "hx-swap-oob")
}
