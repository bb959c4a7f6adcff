package rules

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

var attributeCase = &check.Rule{
	Name:     "attribute-case",
	Severity: check.Error,
	Summary:  "An attribute is written in camelCase, as its property is.",
	Explanation: `The property popupDisabled has the attribute popup-disabled. If you write the
property's name in a tag, the browser turns it into popupdisabled, and the component
never sees it.

The same holds in scripts. setAttribute also turns a name into lower case, and a
name with a capital letter never matches in the filter of a MutationObserver.`,
	Wrong:     `<arcgis-map popupDisabled></arcgis-map>`,
	Right:     `<arcgis-map popup-disabled></arcgis-map>`,
	Attribute: checkAttributeCase,
	Script:    checkAttributeCaseInScript,
}

func checkAttributeCase(p *check.Pass, c *check.Component, a *check.Attribute) {
	if a.Kind != check.Miscased {
		return
	}
	right := a.Members[0].Attribute
	finding := p.Report(c.Element, a.Span, "<%s> ignores %q; the attribute is spelt %q", c.Tag, p.Quote(a.NameSpan()), right)
	// With a second spelling on the tag, which value was meant is not known.
	if !slices.ContainsFunc(c.Attributes, func(other markup.Attribute) bool {
		return other.Span != a.Span && other.Branch.Meets(a.Branch) && spell.Squash(other.Name) == spell.Squash(right)
	}) {
		finding.Fix = fix.ChangeTo(!c.Spread && valueWillWork(p, c, a) && !isReadBack(p, c, a), right, a.NameSpan())
	}
}

// valueWillWork reports whether an attribute will mean what it says once its component
// sees it. A boolean that says false would come on, unless another safe fix follows.
func valueWillWork(p *check.Pass, c *check.Component, a *check.Attribute) bool {
	member := a.Members[0]
	if a.Computed() && (a.Syntax == markup.Bound || a.Syntax == markup.Printed) {
		return false // it may be an object, or false
	}
	if !check.IsBoolean(member) || a.Value == "true" || member.Check(a.Value) == nil {
		return true
	}
	renamed := *a.Attribute
	renamed.Name = member.Attribute
	byDefault, sure := defaultOf(c, &check.Attribute{Attribute: &renamed, Members: a.Members})
	switch {
	case byDefault:
		return false
	case a.Syntax == markup.Expression && a.Computed():
		return useCondition(p, a).Safe
	}
	return a.Value == "false" && sure && !p.Code.ReadsValue(renamed.Name) && fix.RemoveAttribute(p.Document, c.Element, a.Attribute, true) != nil
}

func checkAttributeCaseInScript(p *check.Pass, script *scripts.Script) {
	for _, call := range script.Attributes {
		checkCaseOfCall(p, script, call)
	}
	for _, observed := range script.Observed {
		checkCaseOfCall(p, script, code.Attribute{Name: observed.Name, On: observed.On, Method: code.Name{Text: "hasAttribute"}})
	}
}

func checkCaseOfCall(p *check.Pass, script *scripts.Script, call code.Attribute) {
	c, a := scripted.Attribute(p, call.On, call.Name)
	if a == nil || a.Kind != check.Miscased {
		return
	}
	right := a.Members[0].Attribute
	p.Report(script.Element, call.Span, "<%s> has no attribute %q; it is spelt %q", c.Tag, call.Text, right).
		Fix = fix.ChangeTo(isSafeToRename(p, c, call, a), right, call.Span)
}

// isSafeToRename is false where other code shares the wrong name, and so works with this call.
func isSafeToRename(p *check.Pass, c *check.Component, call code.Attribute, a *check.Attribute) bool {
	if !call.Changes() {
		return !p.Code.WritesAttribute(call.Text) && !inMarkup(p, a.Name)
	}
	switchesOn := call.Value.String && call.Value.Text != "false" || call.Value.Text == "true"
	if call.Method.Text == "setAttribute" && check.IsBoolean(a.Members[0]) && !switchesOn {
		return false
	}
	return !p.Code.ReadsAttribute(c.Tag, call.Text)
}
