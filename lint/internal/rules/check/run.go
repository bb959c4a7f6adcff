package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/suppress"
)

// Run returns the findings that no ignore comment covers, sorted by offset.
func Run(p *Pass) []Finding {
	p.checkComponents()
	p.checkCode()
	for _, p.Rule = range p.Rules {
		if p.Rule.Document != nil {
			p.Rule.Document(p)
		}
	}
	p.suppress()
	for i := range p.Findings {
		if finding := &p.Findings[i]; finding.Fix != nil && finding.Element != nil && breaksCode(finding.Element, finding.Fix) {
			finding.Fix = nil
		}
	}
	slices.SortStableFunc(p.Findings, func(a, b Finding) int { return cmp.Compare(a.Start, b.Start) })
	return p.Findings
}

// breaksCode reports whether a fix that suits HTML would end the string that holds an
// element, or rename the variable in a shorthand such as {open}.
func breaksCode(element *markup.Element, change *fix.Fix) bool {
	return slices.ContainsFunc(change.Edits, func(edit source.Edit) bool {
		return element.Traits != nil && element.Traits.Quoted && strings.ContainsAny(edit.Text, `"'`) ||
			slices.ContainsFunc(element.Attributes, func(a markup.Attribute) bool {
				return a.Prefix > 0 && a.ValueSpan.Start == a.ValueSpan.End && a.NameSpan().Holds(edit.Start)
			})
	})
}

func (p *Pass) checkComponents() {
	var component Component
	var attribute Attribute
	var room [2][16]*Rule
	ofComponents, ofAttributes := room[0][:0], room[1][:0]
	for _, rule := range p.Rules {
		if rule.Component != nil {
			ofComponents = append(ofComponents, rule)
		}
		if rule.Attribute != nil {
			ofAttributes = append(ofAttributes, rule)
		}
	}
	for _, element := range p.Document.Elements {
		if !p.Describe(element, &component) {
			continue
		}
		for _, p.Rule = range ofComponents {
			p.Rule.Component(p, &component)
		}
		for i := range element.Attributes {
			if !p.Classify(&component, &element.Attributes[i], &attribute) {
				continue
			}
			for _, p.Rule = range ofAttributes {
				p.Rule.Attribute(p, &component, &attribute)
			}
		}
	}
}

func (p *Pass) checkCode() {
	for _, script := range p.Code.Scripts {
		p.piece = script.Code
		for _, p.Rule = range p.Rules {
			if p.Rule.Script != nil {
				p.Rule.Script(p, script)
			}
		}
	}
	for _, style := range p.Code.AllStyles() {
		// An attribute is covered by a comment before its tag, and takes none inside.
		if p.piece = style.Code; style.Language != markup.Script && style.Language != markup.Stylesheet {
			p.piece = nil
		}
		for _, p.Rule = range p.Rules {
			if p.Rule.Style != nil {
				p.Rule.Style(p, style)
			}
		}
	}
	p.piece = nil
}

// suppress drops the findings that ignore comments cover, and then checks the comments.
func (p *Pass) suppress() {
	suppressions := suppress.Read(p.Document, p.Code)
	if len(suppressions.Comments) == 0 {
		return
	}
	p.Findings = slices.DeleteFunc(p.Findings, func(finding Finding) bool {
		return suppressions.Suppress(finding.Rule, finding.Start, finding.Element)
	})
	for _, p.Rule = range p.Rules {
		if p.Rule.Suppressions != nil {
			p.Rule.Suppressions(p, suppressions)
		}
	}
}
