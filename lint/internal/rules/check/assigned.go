package check

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// EachSet runs a check of an attribute on each text that live.Set gives to a known component.
func (p *Pass) EachSet(check func(*Pass, *Component, *Attribute)) {
	for _, update := range p.Document.Elements {
		for _, set := range update.Arguments {
			if set.Kind != markup.SetProperty || set.Value == "" {
				continue
			}
			if c := p.Receiver(Updated(update)); c != nil {
				p.asAttribute(update, c, attributeOf(c, set.Text), markup.Attribute{Value: set.Value, Syntax: markup.Field, Span: set.ValueSpan, ValueSpan: set.ValueSpan}, check)
			}
		}
	}
}

// EachAssignment runs a check of an attribute on each text that a script gives to
// a known component, through the attribute or its property.
func (p *Pass) EachAssignment(script *Script, check func(*Pass, *Component, *Attribute)) {
	assign := func(c *Component, name string, value code.Value) {
		p.asAttribute(script.Element, c, name, markup.Attribute{Value: value.Text, Syntax: markup.Text, Span: value.Quoted(), ValueSpan: value.Span}, check)
	}
	for _, member := range script.Members {
		if member.Use == code.Write && member.Value.String {
			if c := p.Receiver(member.On); c != nil {
				assign(c, attributeOf(c, member.Text), member.Value)
			}
		}
	}
	for _, call := range script.Attributes {
		if call.Method.Text == "setAttribute" && call.Value.String {
			if c := p.Receiver(call.On); c != nil {
				assign(c, strings.ToLower(call.Text), call.Value)
			}
		}
	}
}

func attributeOf(c *Component, property string) string {
	if member := c.Specs[0].Property(property); member != nil {
		return member.Attribute
	}
	return ""
}

// asAttribute checks a value as if markup held it. Only a fix inside its quotes holds for code.
func (p *Pass) asAttribute(owner *markup.Element, c *Component, name string, value markup.Attribute, check func(*Pass, *Component, *Attribute)) {
	value.Name, value.NameEnd = name, value.Span.Start
	var a Attribute
	if name == "" || !p.classify(c, &value, &a) {
		return
	}
	before := len(p.findings)
	check(p, c, &a)
	for i := before; i < len(p.findings); i++ {
		finding := &p.findings[i]
		if finding.Element = owner; finding.Fix != nil && finding.Fix.Edits[0].Start <= value.Span.Start {
			finding.Fix = nil
		}
	}
}
