package scripted

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

type attributeRule = func(*check.Pass, *check.Component, *check.Attribute)

// EachSet runs a check of an attribute on each text that live.Set gives to a known component.
func EachSet(p *check.Pass, rule attributeRule) {
	for _, update := range p.Document.Elements {
		for _, set := range update.Arguments {
			if set.Kind != markup.SetProperty || set.Value == "" {
				continue
			}
			if c := Receiver(p, Updated(update)); c != nil {
				value := markup.Attribute{Value: set.Value, Syntax: markup.Field, Span: set.ValueSpan, ValueSpan: set.ValueSpan}
				asAttribute(p, update, c, attributeOf(c, set.Text), value, rule)
			}
		}
	}
}

// EachAssignment runs a check of an attribute on each text that a script gives to
// a known component, through the attribute or its property.
func EachAssignment(p *check.Pass, script *scripts.Script, rule attributeRule) {
	assign := func(c *check.Component, name string, value code.Value) {
		attribute := markup.Attribute{Value: value.Text, Syntax: markup.Text, Span: value.Quoted(), ValueSpan: value.Span}
		asAttribute(p, script.Element, c, name, attribute, rule)
	}
	for _, member := range script.Members {
		if member.Use == code.Write && member.Value.String {
			if c := Receiver(p, member.On); c != nil {
				assign(c, attributeOf(c, member.Text), member.Value)
			}
		}
	}
	for _, call := range script.Attributes {
		if call.Method.Text == "setAttribute" && call.Value.String {
			if c := Receiver(p, call.On); c != nil {
				assign(c, strings.ToLower(call.Text), call.Value)
			}
		}
	}
}

func attributeOf(c *check.Component, property string) string {
	if member := c.Specs[0].Property(property); member != nil {
		return member.Attribute
	}
	return ""
}

// asAttribute checks a value as if markup held it. Only a fix inside its quotes holds for code.
func asAttribute(p *check.Pass, owner *markup.Element, c *check.Component, name string, value markup.Attribute, rule attributeRule) {
	value.Name, value.NameEnd = name, value.Span.Start
	var a check.Attribute
	if name == "" || !p.Classify(c, &value, &a) {
		return
	}
	before := len(p.Findings)
	rule(p, c, &a)
	for i := before; i < len(p.Findings); i++ {
		finding := &p.Findings[i]
		if finding.Element = owner; finding.Fix != nil && finding.Fix.Edits[0].Start <= value.Span.Start {
			finding.Fix = nil
		}
	}
}
