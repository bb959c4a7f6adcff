package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var selfClosingTag = &check.Rule{
	Name:     "self-closing-tag",
	Severity: check.Error,
	Summary:  "A tag ends in />, which does not close it in HTML.",
	Explanation: `In HTML, <arcgis-zoom /> does not close itself. The browser ignores the slash and
keeps the element open, so everything after it becomes its content. Most components
do not show their content, and those elements disappear.

The same slip is worse on <script/>, <style/>, <title/>, <textarea/> and <iframe/>,
because the browser reads what follows as plain text. The rule reports these tags
when they load the SDK, or when they swallow a component or a tag that loads it.

templ, JSX, Vue, Svelte and Angular write the end tag for you, so the rule is quiet
in their files. Lit does not.`,
	Wrong: `<arcgis-map>
  <arcgis-zoom slot="top-left" />
  <arcgis-home slot="top-left"></arcgis-home>
</arcgis-map>`,
	Right: `<arcgis-map>
  <arcgis-zoom slot="top-left"></arcgis-zoom>
  <arcgis-home slot="top-left"></arcgis-home>
</arcgis-map>`,
	Component: checkSelfClosing,
	Document:  checkSwallowedMarkup,
}

func checkSelfClosing(p *check.Pass, c *check.Component) {
	if !c.SelfClosed || p.Document.TraitsOf(c.Element).Compiled {
		return
	}
	if c.EndTag.End > 0 {
		p.Report(c.Element, c.StartTag, "<%s /> is not closed by its slash, but by the </%[1]s> further on; remove the slash", c.Tag).
			Fix = fix.New(true, "Remove the slash", fix.Replace(slashOf(p, c.Element), ">"))
		return
	}
	p.Report(c.Element, c.StartTag, "<%s /> is not closed by its slash, so it swallows %s; write <%[1]s></%[1]s>", c.Tag, swallowed(p, c.Element)).
		Fix = addEndTag(p, c.Element, p.Document.Static() || !closedElsewhere(p, c.Tag))
}

func addEndTag(p *check.Pass, element *markup.Element, safe bool) *fix.Fix {
	endTag := "</" + p.Text(element.Name) + ">"
	return fix.New(safe, "Add "+endTag, fix.Replace(slashOf(p, element), ">"+endTag))
}

func slashOf(p *check.Pass, element *markup.Element) source.Span {
	slash := source.Span{Start: element.StartTag.End - len("/>"), End: element.StartTag.End}
	if before := strings.TrimRight(p.Document.Text[:slash.Start], " \t"); !strings.ContainsAny(before[len(before)-1:], "\r\n=") {
		slash.Start = len(before)
	}
	return slash
}

func checkSwallowedMarkup(p *check.Pass) {
	// Going backwards, the nearest of each is at hand.
	var victim *markup.Element
	var nextEndTag map[string]int
	loaders := p.Loaders
	for _, element := range slices.Backward(p.Document.Elements) {
		loads := len(loaders) > 0 && loaders[len(loaders)-1].Element == element
		if loads {
			loaders = loaders[:len(loaders)-1]
		}
		switch end, ends := nextEndTag[element.Tag]; {
		case !read.TakesText(element.Tag), p.Document.Traits.Compiled, element.Traits != nil:
		case element.EndTag.End > 0:
			if nextEndTag == nil {
				nextEndTag = map[string]int{}
			}
			nextEndTag[element.Tag] = element.EndTag.Start
		case !element.SelfClosed:
		case victim != nil && (!ends || victim.StartTag.Start < end):
			reportSwallowing(p, element, "<"+markup.Clip(victim.Tag)+">")
		case loads:
			reportSwallowing(p, element, "what follows")
		}
		if loads || p.Target.Judges(element.Tag) {
			victim = element
		}
	}
}

func reportSwallowing(p *check.Pass, element *markup.Element, what string) {
	p.Report(element, element.StartTag, "<%s /> is not closed by its slash, so a browser takes %s for its text; end it with </%[1]s>", element.Tag, what).
		Fix = addEndTag(p, element, true)
}

func swallowed(p *check.Pass, element *markup.Element) string {
	following := p.Document.Elements[element.Index+1:]
	if len(following) > 0 && following[0].Parent == element.Parent && following[0].Tag != markup.Block {
		return "<" + markup.Clip(following[0].Tag) + "> and all that follows it"
	}
	if rest := strings.TrimLeft(p.Document.Text[element.StartTag.End:], " \t\r\n"); rest != "" && rest[0] != '<' {
		return "the text that follows it"
	}
	return "whatever is put after it"
}
