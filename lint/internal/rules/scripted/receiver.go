// Package scripted lets a rule judge what code does to a component as it judges markup.
package scripted

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

// Receivers returns the components that a script's element may be, or nil unless
// the specs tell all about each.
func Receivers(p *check.Pass, element code.Element) []*check.Component {
	if !element.Known() {
		return nil
	}
	return receivers(p, element)
}

var receivers = check.OncePer(describe)

func describe(p *check.Pass, element code.Element) []*check.Component {
	var all []*check.Component
	for _, tag := range p.Code.TagsOf(element) {
		c := new(check.Component)
		if !p.Target.Judges(tag) || !p.Describe(&markup.Element{Tag: tag}, c) || len(c.Specs) == 0 || c.Opaque {
			return nil
		}
		all = append(all, c)
	}
	return all
}

// Receiver is [Receivers] for an element that can have only one tag.
func Receiver(p *check.Pass, element code.Element) *check.Component {
	if all := Receivers(p, element); len(all) == 1 {
		return all[0]
	}
	return nil
}

// Attribute returns what the specs say of the attribute that a script names, or nil if nothing.
func Attribute(p *check.Pass, element code.Element, name code.Name) (*check.Component, *check.Attribute) {
	if name.Text == "" {
		return nil, nil
	}
	c, a := Receiver(p, element), new(check.Attribute)
	written := &markup.Attribute{Name: strings.ToLower(name.Text), Value: markup.Hole, Span: name.Span, NameEnd: name.End}
	if c == nil || !p.Classify(c, written, a) {
		return nil, nil
	}
	if a.Kind == check.Miscased && strings.Contains(a.Name, "-") {
		a.Kind = check.Unknown // it is misspelt, and not the property's name
	}
	return c, a
}

// Updated returns the target of a call to live.Update.
func Updated(update *markup.Element) code.Element {
	if first := update.Arguments[0]; first.Kind == markup.UpdatedID {
		return code.Element{ID: first.Text}
	}
	return code.Element{}
}

// Named returns an element for a tag that code names.
func Named(tag code.Name) *markup.Element {
	return &markup.Element{Tag: strings.ToLower(tag.Text), Name: tag.Span, Unclosed: true}
}

// AsMarkup runs a check of markup on an element that a script creates.
func AsMarkup(p *check.Pass, script *scripts.Script, tag code.Name, rule func(*check.Pass, *check.Component)) {
	var c check.Component
	if p.Describe(Named(tag), &c) {
		AsScript(p, script, func() { rule(p, &c) })
	}
}

// AsScript makes the findings of a check of markup those of a script. Only a fix
// that changes the name itself holds there.
func AsScript(p *check.Pass, script *scripts.Script, rule func()) {
	before := len(p.Findings)
	rule()
	for i := before; i < len(p.Findings); i++ {
		finding := &p.Findings[i]
		if finding.Element = script.Element; finding.Fix != nil && (len(finding.Fix.Edits) != 1 || finding.Fix.Edits[0].Span != finding.Span) {
			finding.Fix = nil
		}
	}
}
