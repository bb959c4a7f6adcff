package rules

import (
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unresolvedReference = &check.Rule{
	Name:     "unresolved-reference",
	Severity: check.Error,
	Summary:  "A reference to an element or a layer finds nothing, or the wrong kind of element.",
	Explanation: `A widget outside its map, such as a legend in a side panel, finds the map through
reference-element. The value is an id or a CSS selector. If it matches no map, the
widget stays empty.

Calcite's tooltip, popover and dropdown have the same attribute, but it takes a
plain id, and may name any element. The "for" of a calcite-label is a plain id too.
So is the "form" of a Calcite control, which must name a form.

In typed calls, and in the pages that they render, the rule also checks the target of
live.Update and live.Popup, and the field of a binding. A field is named by its id,
not by its name. The rule checks layer ids, as in live.Hit("stops", …) or
layers.Ref("stops"), when it can see all of a map's layers and all that the project
gives to live.Put. It follows layers and ids through the constants, variables and
functions of a Go package. It does not follow them into a struct or another package,
and it cannot see the layers of a web map.

A whole, static page must contain what it names. A partial or a template may also
name an element in the other partials and templates of its project, and an id that
is computed counts as a possible match.

The finding is only a warning in a partial that has no map of its own. It is also
only a warning on a widget inside a map, because the widget uses that map instead.`,
	Wrong: `<arcgis-map id="city"></arcgis-map>
<arcgis-legend reference-element="ctiy"></arcgis-legend>`,
	Right: `<arcgis-map id="city"></arcgis-map>
<arcgis-legend reference-element="city"></arcgis-legend>`,
	Component: checkReferences,
	Document: func(p *check.Pass) {
		checkTypedReferences(p)
		checkLayerIDs(p)
	},
}

func checkReferences(p *check.Pass, c *check.Component) {
	for i := range c.Attributes {
		a := &c.Attributes[i]
		if (a.Name == "for" || a.Name == "form") && !a.Computed() {
			checkFormReference(p, c, a)
		}
		if a.Name != "reference-element" || a.Computed() {
			continue
		}
		specs := c.Specs
		if c.Family.Certainty == target.Older { // references worked the same before the specs
			specs = []*components.Element{target.Newest(c.Tag)}
		}
		if len(specs) > 0 && specs[0] != nil && specs[0].Reference != components.NoReference && specs[0].Attribute(a.Name) != nil {
			checkReference(p, c, a, specs[0])
		}
	}
}

func checkReference(p *check.Pass, c *check.Component, a *markup.Attribute, known *components.Element) {
	toView := known.Reference == components.ViewReference
	if a.Value == "" && (!toView || viewAround(p, c.Element) != nil || p.Code.MayGiveView()) {
		return // a placeholder for what a script will set
	}
	var finding *check.Finding
	if err := known.Attribute(a.Name).Check(a.Value); err != nil {
		finding = p.Report(c.Element, a.Span, "reference-element of <%s>: %s", c.Tag, markup.Clip(err.Error()))
	} else if finding = reportOutcome(p, c, a, toView); finding == nil {
		return
	}
	if view := viewAround(p, c.Element); toView && view != nil {
		finding.Severity = check.Warning
		finding.Message += fmt.Sprintf(" (it is inside <%s>, which it uses instead)", view.Tag)
	}
}

func reportOutcome(p *check.Pass, c *check.Component, a *markup.Attribute, toView bool) *check.Finding {
	outcome, value := p.Resolver.Resolve(a.Value, toView), markup.Clip(a.Value)
	switch outcome.Status {
	case resolve.Found, resolve.Possible:
		return nil
	case resolve.Invalid:
		return p.Report(c.Element, a.Span, "reference-element %q of <%s> is not a valid CSS selector, so it gets no map", value, c.Tag)
	case resolve.WrongKind:
		return p.Report(c.Element, a.Span, "reference-element %q of <%s> names a <%s>, which is not a map or scene",
			value, c.Tag, markup.Clip(outcome.Candidate.Tag))
	case resolve.Missing:
	}
	id, hashed := strings.CutPrefix(a.Value, "#")
	if !toView && hashed && p.Resolver.Resolve(id, false).Status >= resolve.Possible {
		finding := p.Report(c.Element, a.Span, "%s %q of <%s> finds nothing, because Calcite takes an id, not a selector; remove the #", a.Name, value, c.Tag)
		if span := p.Literal(a); span != nil && p.Text(span[0])[0] == '#' {
			finding.Fix = fix.New(true, "Remove the #", fix.Replace(source.Span{Start: span[0].Start, End: span[0].Start + 1}, ""))
		}
		return finding
	}
	holdsView := p.Resolver.HoldsView()
	if p.Code.MayCreate(id, toView, holdsView) {
		return nil
	}
	wanted := "element"
	if toView {
		wanted = "map"
	}
	finding := p.Report(c.Element, a.Span, "%s %q of <%s> finds no %s", a.Name, value, c.Tag, wanted)
	if !p.Document.Whole && (!toView || !holdsView) {
		finding.Severity = check.Warning
		finding.Message += " here or in the project's other templates"
	}
	if nearest := nearestID(p, id, toView); nearest != "" {
		finding.Suggest(a.Value[:len(a.Value)-len(id)]+nearest, p.Literal(a)...)
	}
	return finding
}

func nearestID(p *check.Pass, id string, toView bool) string {
	const most = 200
	if !p.MayGuess() {
		return ""
	}
	var ids []string
	looked := 0
	for candidate := range p.Resolver.Targets(toView) {
		if looked++; looked > most {
			break
		}
		// The guess is written into markup, so it must need no escaping.
		if candidate.ID != id && candidate.ID != "" && !strings.ContainsAny(candidate.ID, markup.Hole+" \t\r\n\"'`<>&{}\\#.[") {
			ids = append(ids, candidate.ID)
		}
	}
	return spell.Nearest(id, ids)
}

// viewsAround remembers the answers of viewAround, which keeps deep pages linear.
var viewsAround = check.Once(func(*check.Pass) map[*markup.Element]*markup.Element { return map[*markup.Element]*markup.Element{} })

// viewAround returns the map that an element is inside, or nil.
func viewAround(p *check.Pass, element *markup.Element) *markup.Element {
	parent := element.Parent
	if parent == nil || !parent.Unclosed && target.IsView(parent.Tag) {
		return parent
	}
	view, known := viewsAround(p)[parent]
	if !known {
		view = viewAround(p, parent)
		viewsAround(p)[parent] = view
	}
	return view
}
