package rules

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

var unclosedElement = &check.Rule{
	Name:     "unclosed-element",
	Severity: check.Error,
	Summary:  "A component has no end tag.",
	Explanation: `A component without an end tag takes in everything that follows it, up to the end of
its parent.

A tag may open in one partial and close in another, and the rule allows that. --fix
adds the end tag only to an empty element, where it has just one possible place.`,
	Wrong: `<arcgis-map>
  <arcgis-expand slot="top-right">
    <arcgis-legend></arcgis-legend>
</arcgis-map>`,
	Right: `<arcgis-map>
  <arcgis-expand slot="top-right">
    <arcgis-legend></arcgis-legend>
  </arcgis-expand>
</arcgis-map>`,
	Component: checkUnclosed,
}

func checkUnclosed(p *check.Pass, c *check.Component) {
	if !c.Unclosed || c.SelfClosed || c.Foreign {
		return
	}
	endTag := "</" + p.Text(c.Name) + ">"
	if misspelt := c.EndTag; misspelt.End > 0 {
		// If the start tag is the misspelt one, that is unknown-element's finding.
		if len(c.Specs) > 0 || c.Family.Certainty == target.Older {
			p.Report(c.Element, c.StartTag, "<%s> has no end tag, because %s does not match it", c.Tag, p.Quote(misspelt)).
				Fix = fix.New(false, "Change the end tag to "+endTag, fix.Replace(misspelt, endTag))
		}
		return
	}
	if (c.OpenAtEnd || p.Document.Includes) && closedElsewhere(p, c.Tag) {
		return
	}
	finding := p.Report(c.Element, c.StartTag, "<%s> has no end tag, so it swallows all that follows it; add </%[1]s>", c.Tag)
	if !c.Straddles {
		partial := c.OpenAtEnd && !p.Document.Static()
		safe := !partial && strings.TrimSpace(p.Text(c.Content)) == ""
		finding.Fix = fix.New(safe, "Add "+endTag, fix.Insert(likelyEnd(p, c.Element), endTag))
	}
}

func closedElsewhere(p *check.Pass, tag string) bool {
	return p.Document.Strays[tag] && !p.Document.Static() || p.Project.Closes(tag)
}

// likelyEnd returns the end of what is indented deeper than an element.
func likelyEnd(p *check.Pass, element *markup.Element) int {
	const reach = 200 // elements to look at, which keeps many findings linear
	end, depth := element.Content.End, indentation(p, element.StartTag.Start)
	following := p.Document.Elements[element.Index+1:]
	for _, next := range following[:min(len(following), reach)] {
		if own := indentation(p, next.StartTag.Start); next.Parent == element && 0 <= own && own <= depth {
			end = next.StartTag.Start
			break
		}
	}
	return max(element.StartTag.End, len(strings.TrimRight(p.Document.Text[:end], " \t\r\n")))
}

// indentation returns the width of the white space that starts an offset's
// line, or -1 if anything else comes before the offset.
func indentation(p *check.Pass, offset int) int {
	before := strings.TrimRight(p.Document.Text[:offset], " \t")
	if before != "" && !strings.HasSuffix(before, "\n") && !strings.HasSuffix(before, "\r") {
		return -1
	}
	return offset - len(before)
}
