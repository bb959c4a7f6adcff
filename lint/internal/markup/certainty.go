package markup

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
)

// This file serves the rules about what is absent, which must know what a
// template or a framework may yet supply.

// MayHave reports whether an element has an attribute, or may be given it or its
// property by a spread, a framework's binding or the renderer's script.
func (e *Element) MayHave(name string) bool {
	return e.Spread || slices.ContainsFunc(e.Attributes, func(attribute Attribute) bool {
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
func (e *Element) IsSettled() bool {
	return !e.Unclosed && !e.Straddles && !e.SelfClosed && !e.Foreign
}

// IsPlain reports whether an element is one of HTML's own that will stand on the
// page as it is written, around the same children.
func (e *Element) IsPlain() bool {
	switch tag := e.Tag; {
	case tag == Block, tag == "template", tag == "slot", strings.Contains(tag, "-"), strings.Contains(tag, ":"), Computed(tag):
		return false
	}
	return e.IsSettled() && !slices.ContainsFunc(e.Attributes, func(attribute Attribute) bool {
		switch strings.TrimPrefix(attribute.Name, "data-") {
		case "is", "hx-swap-oob", "th:remove", "th:replace", "th:fragment", "tal:omit-tag":
			return true
		}
		return false
	})
}

// BindsID reports whether a framework computes an element's id from an attribute.
func BindsID(attribute string) bool {
	switch attribute {
	case ":id", "[id]", "[attr.id]", "x-bind:id", "v-bind:id", "th:id", "ng-attr-id":
		return true
	}
	return false
}
