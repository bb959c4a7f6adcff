package rules

import (
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var duplicateAttribute = &check.Rule{
	Name:     "duplicate-attribute",
	Severity: check.Error,
	Summary:  "A component has the same attribute twice.",
	Explanation: `The browser keeps the first attribute and drops the second. --fix removes the second
only when the two values are equal.

Two attributes are not duplicates if they are in branches of a template that may
exclude each other.`,
	Wrong:     `<arcgis-map zoom="3" zoom="5"></arcgis-map>`,
	Right:     `<arcgis-map zoom="5"></arcgis-map>`,
	Component: checkDuplicateAttributes,
}

func checkDuplicateAttributes(p *check.Pass, c *check.Component) {
	if c.Typed || !mayRepeat(c.Attributes) {
		return
	}
	var repeats markup.Repeats[*markup.Attribute]
	for i := range c.Attributes {
		attribute := &c.Attributes[i]
		if attribute.Role.Listens() {
			continue
		}
		if first, found := repeats.Find(attribute.Name, attribute.Branch); found {
			same := first.Value == attribute.Value && !first.Computed() && attribute.Branch.Within(first.Branch)
			effect := "a browser drops this one"
			if p.Document.TraitsOf(c.Element).Compiled {
				effect = "only one of them counts"
			}
			p.Report(c.Element, attribute.Span, "<%s> has %q twice, and %s", c.Tag, markup.Clip(attribute.Name), effect).
				Fix = fix.RemoveAttribute(p.Document, c.Element, attribute, same)
		}
		repeats.Add(attribute.Name, attribute.Branch, attribute)
	}
}

// mayRepeat spares an ordinary tag the cost of a map.
func mayRepeat(attributes []markup.Attribute) bool {
	const few = 16
	if len(attributes) > few {
		return true
	}
	for i := range attributes {
		for j := range i {
			if attributes[i].Name == attributes[j].Name {
				return true
			}
		}
	}
	return false
}
