package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unknownMember = &check.Rule{
	Name:     "unknown-member",
	Severity: check.Error,
	Summary:  "A component has no such property or method, or an event has no detail.",
	Explanation: `Calling a method that does not exist throws an error. Reading such a property gives
undefined, and setting it does nothing.

The rule knows which component a variable holds when it comes from querySelector,
getElementById or createElement, and is given only that one value. It never guesses
what an event's target is. You may test whether a member exists, and you may keep a
property of your own on an element if the page sets it and reads it back.

In a template, the rule reads the .name of Lit and Vue. It reads Angular's [name]
when that is close to a member's name, since any other may belong to a directive.

The rule also reports event.detail.x for an event that has no detail, which throws.
Calcite's change events are like this, so read event.target.value or
event.target.checked instead.`,
	Wrong: `<arcgis-map></arcgis-map>
<script type="module">document.querySelector("arcgis-map").goto({ zoom: 3 });</script>`,
	Right: `<arcgis-map></arcgis-map>
<script type="module">document.querySelector("arcgis-map").goTo({ zoom: 3 });</script>`,
	Component: checkBoundMembers,
	Script: func(p *check.Pass, script *scripts.Script) {
		checkMembers(p, script)
		checkDetailsInScript(p, script)
	},
	Document: func(p *check.Pass) {
		checkTypedMembers(p)
		checkDetailsInMarkup(p)
	},
}

func checkMembers(p *check.Pass, script *scripts.Script) {
	for _, member := range script.Members {
		if member.Use&code.Test != 0 {
			continue
		}
		c, absence := absentMember(p, member.On, member.Text)
		if absence == nil || p.Code.Uses(member.Text)&code.Test != 0 || testsRelease(c, member.Guard) {
			continue
		}
		// An installed manifest lists properties alone.
		if c.Family.Installed != nil && member.Use == code.Call && absence.History == "" || isPagesOwn(p, c, member, absence) {
			continue
		}
		effect := map[code.Use]string{code.Call: "calling it throws", code.Read: "it is undefined"}[member.Use]
		reportMember(p, script.Element, c, absence, member.Name, cmp.Or(effect, "setting it does nothing"))
	}
}

// checkTypedMembers looks at the properties that bindings and updates name.
func checkTypedMembers(p *check.Pass) {
	for _, element := range p.Document.Elements {
		for _, argument := range element.Arguments {
			name, on := code.Name{Text: argument.Text, Span: argument.Span}, code.Element{Selector: element.Tag}
			switch argument.Kind {
			case markup.BoundProperty:
				name.Text, _, _ = strings.Cut(name.Text, ".")
				name.End = min(name.Start+len(name.Text), name.End)
			case markup.SetProperty:
				on = scripted.Updated(element)
			default:
				continue
			}
			if c, absence := absentMember(p, on, name.Text); absence != nil {
				reportMember(p, element, c, absence, name, "it fails")
			}
		}
	}
}

// absentMember returns nil unless every component that an element may be lacks a member.
func absentMember(p *check.Pass, on code.Element, name string) (c *check.Component, absence *check.Absence) {
	if name == "" || facts.IsDOMMember(name) || name[0] == '_' || name[0] == '$' {
		return nil, nil
	}
	for _, c = range slices.Backward(scripted.Receivers(p, on)) {
		if c.Own() || c.Specs[0].Property(name) != nil {
			return nil, nil
		}
		absence = check.Absent(c.Family, func(specs *components.Release) bool { return inventory.HasMember(specs, c.Tag, name) })
		if absence == nil || c.Dropped() {
			return nil, nil
		}
	}
	return c, absence
}

// testsRelease reports whether a guard asks for a member that only some releases have.
func testsRelease(c *check.Component, guard *code.Guard) bool {
	for ; guard != nil; guard = guard.Outer {
		for _, name := range guard.Tested {
			has, lacks := false, false
			for _, specs := range target.Releases() {
				if specs.Element(c.Tag) != nil {
					found := inventory.HasMember(specs, c.Tag, name)
					has, lacks = has || found, lacks || !found
				}
			}
			if has && lacks && c.Specs[0].Attribute(attrs.Kebab(name)) == nil {
				return true
			}
		}
	}
	return false
}

// isPagesOwn reports whether a page keeps data of its own on an element.
func isPagesOwn(p *check.Pass, c *check.Component, member code.Member, absence *check.Absence) bool {
	name, uses := member.Text, p.Code.Uses(member.Text)
	switch {
	case absence.History != "", slices.ContainsFunc(membersOf(c, absence), func(member string) bool { return strings.EqualFold(member, name) }):
		return false
	case member.Use == code.Write:
		return uses&^code.Write != 0 || p.Code.Mentioned(name, code.Mention.ReadsMember)
	}
	return uses&(code.Write|code.Literal) != 0 || p.Code.Mentioned(name, code.Mention.WritesMember)
}

func membersOf(c *check.Component, absence *check.Absence) []string {
	names := inventory.Methods(absence.Newest(), c.Tag)
	for _, member := range c.Specs[0].Members {
		names = append(names, member.Property)
	}
	return names
}

func reportMember(p *check.Pass, element *markup.Element, c *check.Component, absence *check.Absence, name code.Name, effect string) {
	finding := p.ReportAbsence(absence, element, name.Span, "<%s> has no member %q", c.Tag, markup.Clip(name.Text))
	if absence.History == "" {
		finding.Message += ", so " + effect
	}
	if event := eventSpeltAs(absence.Newest(), strings.TrimPrefix(name.Text, "on")); event != "" {
		finding.Message += fmt.Sprintf("; use addEventListener(%q, …)", event)
		return
	}
	replacement := inventory.ReplacementOfMember(absence.Newest(), c.Tag, name.Text)
	p.Advise(finding, absence, name, replacement, func() string { return spell.Nearest(name.Text, membersOf(c, absence)) })
}
