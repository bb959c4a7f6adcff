package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file serves the rules about what is absent, which must know what a
// template or a framework may yet supply.

// Reach is how many ancestors a rule looks at, which keeps deep pages linear.
const Reach = 64

// InEveryRelease reports whether the inventory speaks for a component, and
// something holds in each release that may be in use and has it.
func (c *Component) InEveryRelease(holds func(*components.Release) bool) bool {
	asked := false
	for _, release := range c.Family.Releases {
		if release.Element(c.Tag) == nil {
			continue
		}
		if asked = true; !holds(release) {
			return false
		}
	}
	return asked && !c.Opaque && len(c.Specs) > 0
}

// MayHave reports whether an element has an attribute, or may be given it or its
// property by a spread, a framework's binding or the renderer's script.
func MayHave(element *markup.Element, name string) bool {
	return element.Spread || slices.ContainsFunc(element.Attributes, func(attribute markup.Attribute) bool {
		switch written := attribute.Name; written {
		case name, ":props", "data-arcgis-templ", "data-attr", "data-bind", "th:attr", "v-bind", "x-bind":
			return true
		default:
			return (strings.ContainsAny(written, ":.[?") || components.IsGlobal(written) && isBinding(written)) && binds(written, name)
		}
	})
}

func isBinding(attribute string) bool {
	return slices.ContainsFunc([]string{"bind-", "ng-attr-", "ng-prop-", "data-attr-", "data-bind-"}, func(prefix string) bool {
		return strings.HasPrefix(attribute, prefix)
	})
}

// binds reports whether a binding such as "[attr.text]" or ":text.prop" names an attribute.
func binds(binding, name string) bool {
	name = spell.Squash(name)
	for part := range strings.FieldsFuncSeq(binding, func(char rune) bool { return strings.ContainsRune(":.[]()?", char) }) {
		if squashed := spell.Squash(part); squashed == name || isBinding(part) && strings.HasSuffix(squashed, name) {
			return true
		}
	}
	return false
}

// IsSettled reports whether an element surely holds the children that it is read with.
func IsSettled(element *markup.Element) bool {
	return !element.Unclosed && !element.Straddles && !element.SelfClosed && !element.Foreign
}

// IsPlain reports whether an element is one of HTML's own that will stand on the
// page as it is written, around the same children.
func IsPlain(element *markup.Element) bool {
	switch tag := element.Tag; {
	case tag == markup.Block, tag == "template", tag == "slot", strings.ContainsAny(tag, "-:"+markup.Hole):
		return false
	}
	return IsSettled(element) && !slices.ContainsFunc(element.Attributes, func(attribute markup.Attribute) bool {
		switch strings.TrimPrefix(attribute.Name, "data-") {
		case "is", "hx-swap-oob", "th:remove", "th:replace", "th:fragment", "tal:omit-tag":
			return true
		}
		return false
	})
}

// Scripted reports whether the page's own code names an element, by id or by tag.
func (p *Pass) Scripted(element *markup.Element) bool {
	id := element.Value("id")
	return id != "" && p.PageScripts().Mentions(id) || markup.IsCustom(element.Tag) && p.PageScripts().Mentions(element.Tag)
}

// MayInsert reports whether a program may write markup of its own within a span.
func (p *Pass) MayInsert(span source.Span) bool { return len(p.insertsIn(span)) > 0 }

func (p *Pass) insertsIn(span source.Span) []int {
	first, _ := slices.BinarySearch(p.Document.Inserts, span.Start)
	last, _ := slices.BinarySearch(p.Document.Inserts, span.End)
	return p.Document.Inserts[first:max(first, last)]
}
