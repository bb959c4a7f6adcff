package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/spec"
)

var booleanValue = &Rule{
	Name:    "boolean-value",
	Level:   Error,
	Summary: "A boolean attribute has a value.",
	Explanation: `A boolean attribute is true when it is present, whatever its value: "false"
switches it on. 4.30, 4.31 and Calcite 2 read "false" as false, so there an
upgrade flips it.

Write the attribute bare, or leave it out. In templ use name?={ condition },
and in a Go template {{if .Condition}}name{{end}}. A boolean that defaults to
true can be switched off only through its property, so no fix removes it.`,
	Wrong:     `<arcgis-map popup-disabled="false"></arcgis-map>`,
	Right:     `<arcgis-map></arcgis-map>`,
	attribute: checkBoolean,
}

func isBoolean(member *components.Member) bool {
	return member.Type.Kind == attrs.Boolean && !member.ReadOnly
}

func checkBoolean(p *Pass, c *Component, a *Attribute) {
	if !a.everywhere(isBoolean) || a.Members[0].Check(a.Value) == nil {
		return
	}
	const because = "because a boolean attribute is true when present"
	written, property := p.quote(a.Span), a.Members[0].Property
	byDefault, sure := defaultOf(c, a)
	bare := replace(source.Span{Start: a.NameEnd, End: a.Span.End}, p.separator(a.Span.End))
	switch value := strings.ToLower(strings.TrimSpace(a.Value)); {
	case a.Computed():
		finding := p.report(c.Element, a.Span, "%s makes %s true on <%s> whatever its value, %s", written, property, c.Tag, because)
		if byDefault {
			finding.Message += "; it defaults to true, so set the property to switch it off"
		} else {
			p.adviseCondition(a, finding)
		}
	case !slices.Contains([]string{"false", "0", "no", "off", "null", "none", "undefined"}, value):
		p.report(c.Element, a.Span, "%s on <%s> works as any value would, %s; write %s alone", written, c.Tag, because, a.Name).
			Fix = newFix(value == "true", "Remove the value", bare)
	default:
		verb := "makes"
		if a.Value == "false" && readsFalse(c) {
			verb = "works" + c.in() + ", but after an upgrade makes"
		}
		finding := p.report(c.Element, a.Span, "%s %s %s true on <%s>, %s", written, verb, property, c.Tag, because)
		if byDefault {
			finding.Message += "; it defaults to true, so set the property to false instead"
			return
		}
		finding.Message += "; remove it"
		finding.Fix = p.removal(c.Element, a.Attribute, sure && value == "false")
	}
}

// separator keeps apart what a removed closing quote did, as in a="true"b.
func (p *Pass) separator(at int) string {
	if at < len(p.Document.Text) && isNameByte(p.Document.Text[at]) {
		return " "
	}
	return ""
}

func isNameByte(char byte) bool { return !strings.ContainsRune(" \t\r\n\f/>{}", rune(char)) }

// defaultOf asks the other releases where the oldest specs give no default.
func defaultOf(c *Component, a *Attribute) (value, sure bool) {
	var defaults []string
	for _, member := range a.Members {
		defaults = append(defaults, member.Default)
	}
	if slices.Contains(defaults, "") {
		for _, member := range spec.Members(c.Tag, a.Name) {
			defaults = append(defaults, member.Default)
		}
	}
	offByName := strings.HasSuffix(a.Name, "disabled") || strings.HasPrefix(a.Name, "hide-")
	return slices.Contains(defaults, "true"), offByName || slices.Contains(defaults, "false")
}

func readsFalse(c *Component) bool {
	version := c.Family.Version
	return version.Known() && (version.Before(3, 0) || version.Major == 4 && version.Before(4, 32))
}

// adviseCondition says how the dialect writes an attribute only sometimes.
func (p *Pass) adviseCondition(a *Attribute, finding *Finding) {
	value := p.text(a.ValueSpan)
	if a.Syntax == markup.Expression {
		finding.Message += "; write " + a.Name + "?={ … }"
		finding.Fix = newFix(p.isGoBool(value), "Use ?=", insert(a.NameEnd, "?"))
		if match := formatsBool().FindStringSubmatchIndex(value); match != nil {
			call := a.ValueSpan
			finding.Fix.Safe = strings.HasPrefix(value, "strconv") || p.isGoBool(value[match[2]:match[3]])
			finding.Fix.Edits = append(finding.Fix.Edits,
				replace(source.Span{Start: call.Start, End: call.Start + match[2]}, ""),
				replace(source.Span{Start: call.Start + match[3], End: call.End}, ""))
		}
		return
	}
	finding.Message += "; put the whole attribute inside a condition"
	if match := printsField().FindStringSubmatch(value); match != nil {
		// The field may hold the text "false", which a condition takes for true.
		finding.Fix = newFix(false, "Write it only if "+match[1], replace(a.Span, "{{if "+match[1]+"}}"+a.Name+"{{end}}"))
	}
}
