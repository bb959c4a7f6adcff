package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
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
		for _, argument := range element.Arguments {
			what := map[markup.ArgumentKind]string{markup.BoundField: "the binding's field", markup.UpdatedID: "the update's target"}[argument.Kind]
			if what == "" || p.Resolver.Resolve(argument.Text, false).Status != resolve.Missing || p.Code.MayCreate(argument.Text, false, true) {
				continue
			}
			finding := p.Report(element, argument.Span, "%s, %q, is the id of no element", what, markup.Clip(argument.Text))
			if !p.Document.Whole {
				finding.Severity = check.Warning
				finding.Message += " here or in the project's other templates"
			}
			finding.Suggest(nearestID(p, argument.Text, false), p.Spelt(code.Name{Text: argument.Text, Span: argument.Span})...)
		}
	}
}
