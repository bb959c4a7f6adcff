package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// checkParsing is the part of misplaced-element that follows HTML's parser,
// which does not nest elements as the linter's tree does.
func checkParsing(p *check.Pass, c *check.Component) (reported bool) {
	if c.Parent == nil || p.Document.TraitsOf(c.Element).Compiled {
		return false
	}
	if checkTable(p, c) {
		return true
	}
	// Only the outermost component is judged, so that a start tag gets one finding.
	inBlock := false
	for open, steps := c.Parent, 0; open != nil && steps < maxAncestors && open.IsPlain(); open, steps = open.Parent, steps+1 {
		if open.Tag == "a" || open.Tag == "button" || open.Tag == "p" && !inBlock {
			checkEnd(p, c, open)
		}
		if boundsScope(open.Tag) {
			break
		}
		inBlock = inBlock || ends(open.Tag, "p")
	}
	return false
}

func checkTable(p *check.Pass, c *check.Component) (reported bool) {
	if parent := c.Parent.Tag; parent != "table" && parent != "tr" && !markup.IsTableSection(parent) {
		return false
	}
	// Outside a table the parser drops these tags, and moves nothing.
	if host := beyondWrappers(c.Element); !c.Parent.IsPlain() || host != nil && strings.HasPrefix(host.Tag, "calcite-table") && !inTable(c.Element, host) {
		return false
	}
	// What a template writes just before it may open a cell. A call of templ's cannot.
	if !p.Document.Traits.Balanced && p.Document.MayInsert(gapBefore(p, c.Element)) {
		return false
	}
	advice := "put it in a cell"
	if strings.HasPrefix(c.Tag, "calcite-table-") {
		advice = "use <calcite-table> and its own rows"
	}
	p.Report(c.Element, c.Name, "the browser moves <%s> out of the table, because it stands directly in <%s>; %s", c.Tag, c.Parent.Tag, advice)
	return true
}

// gapBefore returns what lies between an element and its previous sibling, or its parent's start tag.
func gapBefore(p *check.Pass, element *markup.Element) source.Span {
	previous := p.Document.Elements[element.Index-1]
	for steps := 0; previous != nil && previous != element.Parent && steps < maxAncestors; previous, steps = previous.Parent, steps+1 {
		if previous.Parent == element.Parent {
			return source.Span{Start: previous.Content.End, End: element.StartTag.Start}
		}
	}
	return source.Span{Start: element.Parent.StartTag.End, End: element.StartTag.Start}
}

func inTable(element, below *markup.Element) bool {
	for element != below && element.Tag != "table" {
		element = element.Parent
	}
	return element != below
}

// checkEnd reports the start tag that ends an open element, if it is inside the component.
func checkEnd(p *check.Pass, c *check.Component, open *markup.Element) {
	if !c.IsSettled() {
		return
	}
	inside := following(p, open)
	at := slices.IndexFunc(inside, func(next *markup.Element) bool { return ends(next.Tag, open.Tag) && reaches(next, open) })
	if at >= 0 && inside[at].Index > c.Index && inside[at].StartTag.Start < c.Content.End {
		p.Report(inside[at], inside[at].Name, "<%s> ends the <%s> around <%s>, so the browser puts it and all that follows outside the component; make the outer <%[2]s> a <div>",
			inside[at].Tag, open.Tag, c.Tag)
	}
}

// reaches reports whether the parser, at an element's start tag, surely sees an ancestor as open.
func reaches(element, open *markup.Element) bool {
	between := element.Parent
	for steps := 0; between != nil && between != open && steps < maxAncestors; between, steps = between.Parent, steps+1 {
		if boundsScope(between.Tag) || between.Foreign || between.Tag == markup.Block || markup.Computed(between.Tag) {
			return false
		}
	}
	return between == open && !element.Foreign
}

func boundsScope(tag string) bool {
	switch tag {
	case "applet", "button", "caption", "foreignobject", "marquee", "object", "select", "table", "td", "template", "th":
		return true
	}
	return false
}

// ends reports whether a start tag ends an open <p>, <a> or <button>.
func ends(start, open string) bool {
	if open != "p" {
		return start == open
	}
	return markup.EndsParagraph(start)
}
