package scripts

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
)

// An attributeQuery asks whether code reads an attribute, or only whether it reads its value.
type attributeQuery struct {
	tag, name string
	value     bool
}

// ReadsAttribute reports whether the page's code asks for an attribute, on an element that may have a tag.
func (p *Page) ReadsAttribute(tag, name string) bool {
	return p.reads(attributeQuery{tag, name, false})
}

// ReadsValue reports whether the page's code depends on an attribute's value, on any element.
func (p *Page) ReadsValue(name string) bool { return p.reads(attributeQuery{"", name, true}) }

// reads remembers its answers, since one fault may stand on a thousand elements.
func (p *Page) reads(query attributeQuery) bool {
	answer, known := p.attributeReads[query]
	if known {
		return answer
	}
	as, lower := func(m code.Mention) bool { return m.ReadsAttributeOf(query.tag) }, strings.ToLower(query.name)
	if query.value {
		as = code.Mention.ReadsValue
	}
	answer = p.MentionedAnywhere(query.name, as) || lower != query.name && p.MentionedAnywhere(lower, as) ||
		p.calls(func(call code.Attribute) bool {
			return strings.EqualFold(call.Text, lower) && (call.Method.Text == "getAttribute" || !query.value && !call.Changes())
		})
	if p.attributeReads == nil {
		p.attributeReads = map[attributeQuery]bool{}
	}
	p.attributeReads[query] = answer
	return answer
}

// WritesAttribute reports whether a script may change an attribute, on any element.
func (p *Page) WritesAttribute(name string) bool {
	return p.calls(func(call code.Attribute) bool {
		return call.Changes() && (call.Text == "" || strings.EqualFold(call.Text, name))
	}) ||
		p.Mentioned(name, code.Mention.WritesAttribute)
}

func (p *Page) calls(test func(code.Attribute) bool) bool {
	return slices.ContainsFunc(p.Scripts, func(script *Script) bool { return slices.ContainsFunc(script.Attributes, test) })
}
