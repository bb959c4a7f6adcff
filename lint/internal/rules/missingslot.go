package rules

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var missingSlot = &check.Rule{
	Name:     "missing-slot",
	Severity: check.Error,
	Summary:  "A child names no slot, and its parent never shows it.",
	Explanation: `Some components, such as a notice, an alert, a navigation bar and a tile, show only
the children that name one of their slots. Others show no children at all.

From release 4.34, a widget inside a map needs a slot too. Without one it lies on
top of the map, in no corner. Earlier releases gave each widget a default corner,
and the finding names it. This finding is only a warning, and the rule is quiet when
it sees that the page's CSS or scripts place the widget.`,
	Wrong:     `<calcite-notice open><p>Saved</p></calcite-notice>`,
	Right:     `<calcite-notice open><p slot="message">Saved</p></calcite-notice>`,
	Component: checkChildren,
}

func checkChildren(p *check.Pass, c *check.Component) {
	checkCorner(p, c)
	if c.Content.End <= c.Content.Start || !c.IsSettled() || !hidesChildren(c) {
		return
	}
	children := slices.DeleteFunc(slices.Clone(following(p, c.Element)), func(inner *markup.Element) bool { return inner.Parent != c.Element })
	// In templ the words between elements may be Go.
	readsText, at := !p.Document.Traits.EmbedsGo || len(children) == 0, c.Content.Start
	for _, child := range children {
		if readsText {
			checkText(p, c, source.Span{Start: at, End: child.StartTag.Start})
		}
		if at = max(child.EndTag.End, child.Content.End); needsSlot(p, child) {
			reportHidden(p, c, child, child.Name, "<"+markup.Clip(child.Tag)+">")
		}
	}
	if readsText {
		checkText(p, c, source.Span{Start: at, End: c.Content.End})
	}
}

// hidesChildren passes over the ArcGIS elements that have no slots at all, whose
// content can only be meant for the time before they load.
func hidesChildren(c *check.Component) bool {
	return c.InEveryRelease(func(r *components.Release) bool { return !inventory.HasDefaultSlot(r, c.Tag) }) &&
		c.Specs[0].Documented && (len(c.Specs[0].Slots) > 0 || strings.HasPrefix(c.Tag, "calcite-"))
}

func needsSlot(p *check.Pass, child *markup.Element) bool {
	switch child.Tag {
	case "script", "style", "link", "meta", "datalist", "noscript", "dialog", "br":
		return false
	}
	// An element of the page's own may give itself a slot, and htmx may swap in one that has.
	known := child.IsPlain() || p.Target.Family(child.Tag) != nil && p.Target.Spec(child.Tag) != nil
	if !known || child.MayHave("slot") || child.MayHave("hidden") || strings.EqualFold(child.Value("type"), "hidden") ||
		child.MayHave("hx-trigger") || child.MayHave("data-hx-trigger") || child.Attribute("id") != nil && p.Code.Names(child) {
		return false
	}
	// A slot further in is misplaced-element's finding.
	return !child.IsPlain() || !slices.ContainsFunc(following(p, child), func(inner *markup.Element) bool {
		return inner.Parent == child && inner.Attribute("slot") != nil
	})
}

// checkText judges what lies between a component's children, if that is surely text.
func checkText(p *check.Pass, c *check.Component, span source.Span) {
	if span.End <= span.Start {
		return
	}
	raw := p.Text(span)
	text := strings.TrimSpace(raw)
	if c.Typed { // whose content has the braces of its block
		text = strings.TrimSpace(strings.TrimSuffix(strings.TrimPrefix(text, "{"), "}"))
	}
	// Any other sign may begin an action of some template language.
	isProse := func(char rune) bool {
		return char > unicode.MaxASCII || unicode.IsLetter(char) || unicode.IsDigit(char) || strings.ContainsRune(" \t\r\n.,:;!?'&-()", char)
	}
	if first, _ := utf8.DecodeRuneInString(text); !unicode.IsLetter(first) && !unicode.IsDigit(first) ||
		strings.ContainsFunc(text, func(char rune) bool { return !isProse(char) }) {
		return
	}
	span.Start += strings.Index(raw, text)
	span.End = span.Start + len(text)
	reportHidden(p, c, c.Element, span, `the text "`+p.Quote(span)+`"`)
}

func reportHidden(p *check.Pass, parent *check.Component, at *markup.Element, span source.Span, what string) {
	finding := p.Report(at, span, "%s is never shown, because <%s> has no default slot", what, parent.Tag)
	switch slots := strings.Join(parent.Specs[0].Slots, ", "); {
	case slots == "":
		finding.Message += " or any other; move it out"
	case at == parent.Element:
		finding.Message += "; put it in an element with one of the slots " + slots
	default:
		finding.Message += "; give it one of the slots " + slots
	}
	finding.DowngradeIfNewer(parent.Family)
}
