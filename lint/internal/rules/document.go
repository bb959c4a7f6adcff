package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// This file holds what several rules ask of a document.

// maxAncestors is how many ancestors a rule looks at, which keeps deep pages linear.
const maxAncestors = 64

// tagsInMarkup returns the tags that the document's elements have.
var tagsInMarkup = check.Once(func(p *check.Pass) map[string]bool {
	tags := map[string]bool{}
	for _, element := range p.Document.Elements {
		tags[element.Tag] = true
	}
	return tags
})

// knownTags returns the tags of the newest specs that apply.
var knownTags = check.Once(func(p *check.Pass) []string { return p.Target.Tags() })

// following returns the first elements inside another, at any depth.
func following(p *check.Pass, element *markup.Element) []*markup.Element {
	const most = 500 // which keeps deep pages linear
	inside := p.Document.Descendants(element)
	return inside[:min(len(inside), most)]
}

// beyondWrappers returns an element's nearest ancestor that is not plain HTML, or nil.
func beyondWrappers(element *markup.Element) *markup.Element {
	element = element.Parent
	for steps := 0; element != nil && steps < maxAncestors && element.IsPlain(); steps++ {
		element = element.Parent
	}
	return element
}

// inMarkup reports whether any element of the document has an attribute.
func inMarkup(p *check.Pass, attribute string) bool {
	return slices.ContainsFunc(p.Document.Elements, func(element *markup.Element) bool { return element.Attribute(attribute) != nil })
}

// isReadBack reports whether the page's code reads an attribute that its component
// ignores, which makes it the page's own data.
func isReadBack(p *check.Pass, c *check.Component, a *check.Attribute) bool {
	if a.Kind == check.Unknown && !p.Code.MaySearch() {
		return false
	}
	if written := p.Text(a.NameSpan()); strings.EqualFold(written, a.Name) {
		return p.Code.ReadsAttribute(c.Tag, written)
	}
	return p.Code.ReadsAttribute(c.Tag, a.Name)
}

// isNamedInCode reports whether anything but markup names a tag or an event.
var isNamedInCode = check.OncePer(func(p *check.Pass, name string) bool { return p.Code.MentionedAnywhere(name, code.Mention.OutsideTag) })
