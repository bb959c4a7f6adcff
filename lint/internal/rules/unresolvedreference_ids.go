package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// checkFormReference is the part of unresolved-reference that judges for and form.
func checkFormReference(p *check.Pass, c *check.Component, a *markup.Attribute) {
	if a.Value == "" || c.Family != &p.Target.Calcite || len(c.Specs) == 0 || c.Specs[0].Attribute(a.Name) == nil {
		return
	}
	if a.Name == "for" && mayHoldControl(p, c) {
		return
	}
	// In a template another branch or file may give the id to a form.
	if found := p.Resolver.Resolve(a.Value, false); a.Name == "form" && found.Status == resolve.Found && p.Document.Static() && found.Candidate.Tag != "form" {
		p.Report(c.Element, a.Span, "form %q of <%s> names a <%s>, so it belongs to no form", markup.Clip(a.Value), c.Tag, markup.Clip(found.Candidate.Tag))
		return
	}
	reportOutcome(p, c, a, false)
}

// mayHoldControl reports whether a label has a control inside, which it names whatever its for says.
func mayHoldControl(p *check.Pass, label *check.Component) bool {
	return slices.ContainsFunc(following(p, label.Element), func(inner *markup.Element) bool {
		spec := p.Target.Spec(inner.Tag)
		return spec != nil && spec.Attribute("form") != nil || inner.Tag == markup.Block
	}) || p.Document.Includes && p.Document.MayInsert(label.Content)
}

// checkTypedReferences is the part of unresolved-reference that judges the ids that bindings and updates name.
func checkTypedReferences(p *check.Pass) {
	for _, element := range p.Document.Elements {
		for _, argument := range argumentsOf(p, element) {
			switch argument.Kind {
			case markup.BoundField:
				// A rendered fragment with no field at all relies on those of its page.
				if element.Typed || p.Document.Whole || hasField(p) {
					checkID(p, element, argument, "the binding's field", func(c resolve.Candidate) bool { return mayBeField(p, c.Element) })
				}
			case markup.UpdatedID:
				if element.Typed || p.Document.Whole {
					needsMap := slices.ContainsFunc(argumentsOf(p, element), func(a markup.Argument) bool { return a.Kind == markup.UpdatedLayer })
					checkID(p, element, argument, "the update's target", func(c resolve.Candidate) bool { return !needsMap || c.MayBeView() })
				}
			default:
			}
		}
	}
}

// checkID reports an id that no element has. Of those whose id is computed, it counts only the ones that fit.
func checkID(p *check.Pass, element *markup.Element, argument markup.Argument, what string, fits func(resolve.Candidate) bool) {
	id, missing := missingID(p, argument, func(id string) bool {
		for range p.Resolver.WithID(id) {
			return true
		}
		for candidate := range p.Resolver.MayHaveID(id) {
			if fits(candidate) && mayHaveID(p, candidate, id) {
				return true
			}
		}
		return p.Code.MayCreate(id, false, true)
	})
	if !missing {
		return
	}
	finding := p.Report(element, argument.Span, "%s, %q, is the id of no element", what, markup.Clip(id))
	if !p.Document.Whole {
		finding.Severity = check.Warning
		if element.Typed {
			finding.Message += " here or in the project's other templates"
		}
	}
	if named := namedElements(p)[id]; named != nil && argument.Kind == markup.BoundField {
		finding.Message += fmt.Sprintf("; <%s> has that name, but a binding needs an id", markup.Clip(named.Tag))
		return
	}
	finding.Suggest(nearestID(p, id, false), literalOf(p, argument)...)
}

var namedElements = check.Once(func(p *check.Pass) map[string]*markup.Element {
	named := map[string]*markup.Element{}
	for _, element := range p.Document.Elements {
		named[element.Value("name")] = element
	}
	return named
})

var hasField = check.Once(func(p *check.Pass) bool {
	return slices.ContainsFunc(p.Document.Elements, func(element *markup.Element) bool { return element.Value("name") != "" && mayBeField(p, element) })
})

// mayBeField reports whether an element may have a value for a binding to fill.
func mayBeField(p *check.Pass, element *markup.Element) bool {
	if spec := p.Target.Spec(element.Tag); spec != nil && !spec.Opaque {
		return spec.Property("value") != nil
	}
	return strings.ContainsAny(element.Tag, "-"+markup.Hole) || slices.Contains([]string{"input", "textarea", "select", "output", "button"}, element.Tag)
}
