package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var selfClosingTag = &check.Rule{
	Name:    "self-closing-tag",
	Level:   check.Error,
	Summary: "A component's tag ends in />, which does not close it.",
	Explanation: `HTML ignores the slash on a custom element. The element stays open, and all
that follows it becomes its content, which most components do not show.

templ and Angular write the end tag for you, so the rule is quiet there.`,
	Wrong: `<arcgis-map>
  <arcgis-zoom slot="top-left" />
  <arcgis-home slot="top-left"></arcgis-home>
</arcgis-map>`,
	Right: `<arcgis-map>
  <arcgis-zoom slot="top-left"></arcgis-zoom>
  <arcgis-home slot="top-left"></arcgis-home>
</arcgis-map>`,
	Component: checkSelfClosing,
}

func checkSelfClosing(p *check.Pass, c *check.Component) {
	if !c.SelfClosed || p.Document.Dialect == markup.Angular {
		return
	}
	slash := source.Span{Start: c.StartTag.End - len("/>"), End: c.StartTag.End}
	if before := strings.TrimRight(p.Document.Text[:slash.Start], " \t"); !strings.ContainsAny(before[len(before)-1:], "\r\n=") {
		slash.Start = len(before)
	}
	if c.EndTag.End > 0 {
		p.Report(c.Element, c.StartTag, "<%s /> is not closed by its slash, but by the </%[1]s> further on; remove the slash", c.Tag).
			Fix = check.NewFix(true, "Remove the slash", check.Replace(slash, ">"))
		return
	}
	endTag := "</" + p.Text(c.Name) + ">"
	p.Report(c.Element, c.StartTag, "<%s /> is not closed by its slash, so it swallows %s; write <%[1]s></%[1]s>", c.Tag, swallowed(p, c.Element)).
		Fix = check.NewFix(true, "Add "+endTag, check.Replace(slash, ">"+endTag))
}

func swallowed(p *check.Pass, element *markup.Element) string {
	following := p.Document.Elements[element.Index+1:]
	if len(following) > 0 && following[0].Parent == element.Parent && following[0].Tag != markup.Block {
		return "<" + check.Clip(following[0].Tag) + "> and all that follows it"
	}
	if rest := strings.TrimLeft(p.Document.Text[element.StartTag.End:], " \t\r\n"); rest != "" && rest[0] != '<' {
		return "the text that follows it"
	}
	return "whatever is put after it"
}
