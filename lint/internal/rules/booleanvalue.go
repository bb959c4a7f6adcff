package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var booleanValue = &check.Rule{
	Name:     "boolean-value",
	Severity: check.Error,
	Summary:  "A boolean attribute has a value.",
	Explanation: `popup-disabled="false" disables popups. A boolean attribute is true whenever it is
present, whatever its value. Write the name alone to switch it on, and leave it out
to switch it off.

If it depends on a condition, write name?={ condition } in templ, and {{if
.Condition}}name{{end}} in a Go template. In a script, call toggleAttribute, because
setAttribute(name, false) switches the attribute on. So does a false that React 18,
Vue, Svelte or Lit writes into an attribute: the finding says what to write there.

A few booleans are true by default. You can switch those off only by setting the
property, so no fix removes them. Nor does a fix touch the few that some releases tie
to the opposite of their names, such as focus-trap-enabled of arcgis-expand.

Releases 4.30 and 4.31, and Calcite 2, do read "false" as false. The rule reports it
there too, because an upgrade will reverse its meaning.`,
	Wrong:     `<arcgis-map popup-disabled="false"></arcgis-map>`,
	Right:     `<arcgis-map></arcgis-map>`,
	Attribute: checkBoolean,
	Script:    checkBooleansInScript,
}

func checkBoolean(p *check.Pass, c *check.Component, a *check.Attribute) {
	if !a.Everywhere(check.IsBoolean) || a.Members[0].Check(a.Value) == nil || a.Syntax == markup.Bound && a.Computed() {
		return
	}
	const because = "because a boolean attribute is true when present"
	written, property := p.Quote(a.Span), a.Members[0].Property
	byDefault, sure := defaultOf(c, a)
	switch value := strings.ToLower(strings.TrimSpace(a.Value)); {
	case a.Computed():
		verb := "makes"
		if a.Syntax == markup.Printed && readsFalse(c) {
			verb = "works" + c.In() + ", but after an upgrade makes"
		}
		finding := p.Report(c.Element, a.Span, "%s %s %s true on <%s> whatever its value, %s", written, verb, property, c.Tag, because)
		switch {
		case adviseReversed(c, a, finding):
		case byDefault:
			finding.Message += "; it defaults to true, so set the property to switch it off"
		default:
			adviseCondition(p, c, a, finding)
		}
	case !meansOff(value):
		p.Report(c.Element, a.Span, "%s on <%s> works as any value would, %s; write %s alone", written, c.Tag, because, a.Name).
			Fix = fix.RemoveValue(p.Document, a.Attribute, value == "true" && !p.Code.ReadsValue(a.Name))
	default:
		verb := "makes"
		if a.Value == "false" && readsFalse(c) {
			verb = "works" + c.In() + ", but after an upgrade makes"
		}
		finding := p.Report(c.Element, a.Span, "%s %s %s true on <%s>, %s", written, verb, property, c.Tag, because)
		if adviseReversed(c, a, finding) {
			return
		}
		if byDefault {
			finding.Message += "; it defaults to true, so set the property to false instead"
			return
		}
		finding.Message += "; remove it"
		finding.Fix = fix.RemoveAttribute(p.Document, c.Element, a.Attribute, sure && value == "false" && !p.Code.ReadsValue(a.Name))
	}
}

func meansOff(value string) bool {
	return slices.Contains([]string{"false", "0", "no", "off", "null", "none", "undefined"}, strings.ToLower(strings.TrimSpace(value)))
}

// defaultOf asks the other releases where the oldest specs give no default.
func defaultOf(c *check.Component, a *check.Attribute) (value, sure bool) {
	if releaseWhere(facts.IsOnByDefault, c, a) != nil {
		return true, true
	}
	var defaults []string
	for _, member := range a.Members {
		defaults = append(defaults, member.Default)
	}
	if slices.Contains(defaults, "") {
		for _, member := range target.Members(c.Tag, a.Name) {
			defaults = append(defaults, member.Default)
		}
	}
	offByName := strings.HasSuffix(a.Name, "disabled") || strings.HasPrefix(a.Name, "hide-")
	return slices.Contains(defaults, "true"), offByName || slices.Contains(defaults, "false")
}

// releaseWhere returns a release that may be in use, of which a fact about an attribute holds, or nil.
func releaseWhere(fact func(release, tag, attribute string) bool, c *check.Component, a *check.Attribute) *components.Release {
	for _, release := range c.Family.Releases {
		if fact(release.Name(), c.Tag, a.Name) {
			return release
		}
	}
	return nil
}

// adviseReversed is for a boolean on which the two faults may cancel out, so that any fix could break the page.
func adviseReversed(c *check.Component, a *check.Attribute, finding *check.Finding) (advised bool) {
	release := releaseWhere(facts.IsReversed, c, a)
	if release != nil {
		finding.Severity = check.Warning
		finding.Message += "; but " + release.Name() + " takes true for the opposite of what this name says, so try the page before you change it"
	}
	return release != nil
}

func readsFalse(c *check.Component) bool {
	return c.Family.Version.Known() && c.Family.Traits().ReadsFalse
}

var printsField = lazy.Pattern(`^\{\{-? *([.$][\w.]+) *-?\}\}$`)

// adviseCondition says how the dialect writes an attribute only sometimes.
func adviseCondition(p *check.Pass, c *check.Component, a *check.Attribute, finding *check.Finding) {
	if a.Syntax == markup.Printed {
		advisePrinted(p, c, a, finding)
		return
	}
	if a.Syntax == markup.Expression {
		finding.Message += "; write " + a.Name + "?={ … }"
		finding.Fix = useCondition(p, a)
		return
	}
	finding.Message += "; put the whole attribute inside a condition"
	if match := printsField().FindStringSubmatch(p.Text(a.ValueSpan)); match != nil {
		// The field may hold the text "false", which a condition takes for true.
		finding.Fix = fix.New(false, "Write it only if "+match[1], fix.Replace(a.Span, "{{if "+match[1]+"}}"+a.Name+"{{end}}"))
	}
}

// advisePrinted is adviseCondition for a framework that writes false as text.
func advisePrinted(p *check.Pass, c *check.Component, a *check.Attribute, finding *check.Finding) {
	if !p.Document.TraitsOf(c.Element).Compiled { // Lit
		finding.Message += "; write ?" + a.Name + "=${…}"
		finding.Fix = fix.New(false, "Use ?"+a.Name, fix.Insert(a.Span.Start, "?"))
		return
	}
	finding.Message += "; give it undefined in place of false"
	if a.Role == markup.AsEither {
		finding.Message += ", or bind " + a.Members[0].Property
		finding.Fix = fix.ChangeTo(false, a.Members[0].Property, a.NameSpan())
	}
}

func checkBooleansInScript(p *check.Pass, script *scripts.Script) {
	for _, call := range script.Attributes {
		// Any other value is meant to switch it on, and does.
		value := call.Value
		if call.Method.Text != "setAttribute" || value.Text != "false" && (!value.Boolean || value.Text != "") {
			continue
		}
		c, a := scripted.Attribute(p, call.On, call.Name)
		if a == nil || !a.Everywhere(check.IsBoolean) {
			continue
		}
		verb, property := "makes", a.Members[0].Property
		if readsFalse(c) {
			verb = "works" + c.In() + ", but after an upgrade makes"
		}
		finding := p.Report(script.Element, call.Span,
			"setAttribute %s %s true on <%s> whatever the value, because a boolean attribute is true when present", verb, property, c.Tag)
		if adviseReversed(c, a, finding) {
			continue
		}
		byDefault, sure := defaultOf(c, a)
		if byDefault {
			finding.Message += "; it defaults to true, so set the property instead"
			continue
		}
		finding.Message += "; use toggleAttribute"
		// Given undefined, toggleAttribute toggles.
		safe := sure && !value.MayBeUndefined && !p.Code.ReadsValue(a.Name)
		finding.Fix = fix.New(safe, "Use toggleAttribute", fix.Replace(call.Method.Span, "toggleAttribute"))
		if value.String {
			finding.Fix.Edits = append(finding.Fix.Edits, fix.Replace(value.Quoted(), "false"))
		}
	}
}
