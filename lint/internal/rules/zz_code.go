package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

func init() {
	unknownAttribute.Script = checkUnknownAttributeInScript
	booleanValue.Script = checkBooleansInScript
	sdkScript.Script = checkEarlyUse
	unresolvedReference.Document = checkTypedReferences
}

func checkUnknownAttributeInScript(p *check.Pass, script *check.Script) {
	for _, call := range script.Attributes {
		c, a := p.ScriptAttribute(call.On, call.Name)
		if a == nil || a.Kind != check.Unheard || !call.Sets() {
			continue
		}
		if c.Family.History(c.Tag, target.HasAttribute(a.Name)) != "" || !readsBack(p, call.Text) {
			p.AsScript(script, func() { checkUnknownAttribute(p, c, a) })
		}
	}
}

// readsBack reports whether a page keeps data of its own in an attribute.
func readsBack(p *check.Pass, attribute string) bool {
	for _, script := range p.Code.Scripts {
		if slices.ContainsFunc(script.Attributes, func(call code.Attribute) bool { return !call.Changes() && call.Text == attribute }) {
			return true
		}
	}
	for _, style := range p.Code.Styles {
		if strings.Contains(style.Written, "["+attribute) {
			return true
		}
	}
	return p.Mentioned(attribute, code.Mention.ReadsAttribute)
}

func checkBooleansInScript(p *check.Pass, script *check.Script) {
	for _, call := range script.Attributes {
		// Any other value is meant to switch it on, and does.
		value := call.Value
		if call.Method.Text != "setAttribute" || value.Text != "false" && (!value.Boolean || value.Text != "") {
			continue
		}
		c, a := p.ScriptAttribute(call.On, call.Name)
		if a == nil || !a.Everywhere(check.IsBoolean) {
			continue
		}
		verb, property := "makes", a.Members[0].Property
		if readsFalse(c) {
			verb = "works" + c.In() + ", but after an upgrade makes"
		}
		finding := p.Report(script.Element, call.Span, "setAttribute %s %s true on <%s> whatever the value, because a boolean attribute is true when present", verb, property, c.Tag)
		byDefault, sure := defaultOf(c, a)
		if byDefault {
			finding.Message += "; it defaults to true, so set the property instead"
			continue
		}
		finding.Message += "; use toggleAttribute"
		finding.Fix = check.NewFix(sure, "Use toggleAttribute", check.Replace(call.Method.Span, "toggleAttribute"))
		if value.String {
			finding.Fix.Edits = append(finding.Fix.Edits, check.Replace(source.Span{Start: value.Start - 1, End: value.End + 1}, "false"))
		}
	}
}

func checkEarlyUse(p *check.Pass, script *check.Script) {
	if script.Early.Text == "" || !p.RunsEarly(script) {
		return
	}
	finding := p.Report(script.Element, script.Early.Span, "%s is not defined yet, because this script runs before the SDK's loader", script.Early.Text)
	if p.Target.ArcGIS.LoadsAsModule() {
		finding.Message += `, which is a module; give it type="module", after the loader`
	} else {
		finding.Message += "; move it after the loader"
	}
}

// checkTypedReferences looks at the ids that bindings and updates name.
func checkTypedReferences(p *check.Pass) {
	for _, element := range p.Document.Elements {
		for _, argument := range element.Arguments {
			what := map[markup.ArgumentKind]string{markup.BoundField: "the binding's field", markup.UpdatedID: "the update's target"}[argument.Kind]
			if what == "" || p.Resolver().Resolve(argument.Text, false).Status != resolve.Missing || p.PageScripts().MayCreate(argument.Text, false, true) {
				continue
			}
			finding := p.Report(element, argument.Span, "%s, %q, is the id of no element", what, check.Clip(argument.Text))
			if !p.Document.Whole {
				finding.Level = check.Warning
				finding.Message += " here or in the project's other templates"
			}
			finding.Suggest(nearestID(p, argument.Text, false), p.Spelt(code.Name{Text: argument.Text, Span: argument.Span})...)
		}
	}
}
