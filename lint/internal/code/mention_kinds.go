package code

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
)

// This file holds the tests that tell what a mention may do.

// Anyhow is the test that every mention passes.
func (Mention) Anyhow() bool { return true }

// ReadsStyle reports whether a custom property may be read here.
func (m Mention) ReadsStyle() bool {
	declared := strings.HasPrefix(strings.TrimLeft(m.After, "\"' \t"), ":") && !m.argumentOf("style")
	return !declared && !m.argumentOf("setProperty", "removeProperty")
}

// SetsStyle reports whether a custom property may be set here.
func (m Mention) SetsStyle() bool { return !m.argumentOf("var", "getPropertyValue") }

// Dispatches reports whether an event may be fired here, by a script or by a server's header.
func (m Mention) Dispatches() bool {
	if !strings.ContainsAny(m.Before, "\"'`") || m.argumentOf("EventListener", ".on", "console.log") || strings.HasSuffix(m.Before, `Event: "`) {
		return false
	}
	// Neither an attribute's name, nor the value of hx-trigger. The header of that name is HX-Trigger.
	_, value, triggers := strings.Cut(m.Before, "hx-trigger")
	inTrigger := triggers && (strings.HasPrefix(value, "=") || strings.HasPrefix(value, `":`)) && strings.Count(strings.TrimPrefix(value, `"`), `"`) < 2
	inName := strings.HasPrefix(strings.TrimPrefix(m.After, ")"), "=") || strings.HasSuffix(m.Before, "@") || strings.HasSuffix(m.Before, "on:")
	return !inTrigger && !inName
}

// FiresNative is Dispatches for a name as common as "change".
func (m Mention) FiresNative() bool { return m.argumentOf("Event", "trigger", "dispatch", "emit") }

// WritesMember reports whether a property of this name is assigned here.
func (m Mention) WritesMember() bool {
	rest := strings.TrimLeft(m.After, " \t?|")
	return strings.HasSuffix(m.Before, ".") && strings.HasPrefix(rest, "=") && !strings.HasPrefix(rest, "==")
}

// ReadsMember reports whether a property of this name is read here.
func (m Mention) ReadsMember() bool { return strings.HasSuffix(m.Before, ".") && !m.WritesMember() }

// WritesAttribute reports whether an attribute of this name is changed here.
func (m Mention) WritesAttribute() bool {
	return m.argumentOf("setAttribute", "toggleAttribute", "removeAttribute", ".attr") || strings.HasSuffix(m.Before, ":")
}

// ReadsAttribute reports whether a script or a selector asks for an attribute of this name here.
func (m Mention) ReadsAttribute() bool {
	// Neither a binding, as in [name]="value", nor a pattern, as in const [name, setName].
	inSelector := strings.HasSuffix(m.Before, "[") && !strings.HasPrefix(m.After, "]=") && !strings.HasPrefix(m.After, ",")
	return m.ReadsValue() || m.argumentOf("hasAttribute") || inSelector
}

// ReadsAttributeOf is ReadsAttribute, less the selectors that are for another tag.
func (m Mention) ReadsAttributeOf(tag string) bool {
	compound, inSelector := strings.CutSuffix(m.Before, "[")
	if !inSelector {
		return m.ReadsAttribute()
	}
	compound = strings.TrimSuffix(compound, ":not(")
	compound = compound[strings.LastIndexAny(compound, " \t,>+~{}'`\"")+1:]
	own := compound[:strings.IndexAny(compound+".", ".#[:]")]
	// Resets of CSS select HTML's controls by [type] alone.
	isReset := compound == "" && m.word == "type"
	return m.ReadsAttribute() && !isReset && !strings.HasPrefix(compound, ":host") && (own == "" || strings.EqualFold(own, tag))
}

// ReadsValue is ReadsAttribute for what also depends on the attribute's value.
func (m Mention) ReadsValue() bool {
	if strings.HasSuffix(m.Before, "[") {
		return strings.HasPrefix(strings.TrimLeft(m.After, " ~|^$*"), "=")
	}
	return m.argumentOf("getAttribute", "getNamedItem", "attr") || strings.HasSuffix(strings.TrimRight(m.Before, `.["'`), ".attributes")
}

// OutsideSelector reports whether a class may be given to an element here.
func (m Mention) OutsideSelector() bool { return !strings.HasSuffix(m.Before, ".") }

// OutsideTag reports whether a tag is named here by something other than markup.
func (m Mention) OutsideTag() bool {
	return !strings.HasSuffix(m.Before, "<") && !strings.HasSuffix(m.Before, "</")
}

// InPath reports whether the word is a folder in the name of a module.
func (m Mention) InPath() bool {
	return strings.HasSuffix(m.Before, "/") && strings.HasPrefix(m.After, "/")
}

// StopsListening reports whether a listener for this event is removed here.
func (m Mention) StopsListening() bool { return m.argumentOf("removeEventListener", ".off") }

// FindsElement reports whether a script looks for an element by this id or tag here.
func (m Mention) FindsElement() bool {
	m.Before = strings.TrimSuffix(m.Before, "#")
	return m.argumentOf("getElementById", "querySelector", "querySelectorAll", "$")
}

// IsIDField reports whether a script gives an object this id here.
func (m Mention) IsIDField() bool {
	key := strings.TrimRight(m.Before, "\"'` :=")
	return key != m.Before && (strings.HasSuffix(key, ".id") || strings.HasSuffix(key, "id") && strings.Contains(m.Before[len(key):], ":"))
}

var reference = lazy.Pattern(`(?i)(reference-?element|for|form)=\{?["'` + "`" + `]#?$`)

// MayBeID reports whether the word is a whole string, which may become an element's id, and no reference to one.
func (m Mention) MayBeID() bool {
	const quotes = "\"'`"
	quoted := strings.TrimRight(m.Before, quotes) != m.Before && strings.TrimLeft(m.After, quotes) != m.After
	return quoted && !reference().MatchString(m.Before) || strings.HasSuffix(m.Before, "id=")
}

var placingRule = lazy.Pattern(`^(?:[.:#\[][^\s,{]*)?\s*(?:,[^{};<]*)?\{(?:[^{}]*[\s;])?(?:position\s*:|display\s*:\s*none)`)

// Places reports whether this id or tag is the subject of a CSS rule that positions or hides it.
func (m Mention) Places() bool { return placingRule().MatchString(m.following) }

// Defines reports whether a custom element is registered under this tag here.
func (m Mention) Defines() bool { return m.argumentOf("define", "customElement") }

// DeclaresInput reports whether a directive of Angular's may declare an input of this name here.
func (m Mention) DeclaresInput() bool {
	return strings.Contains(m.Before, "Input(") || strings.Contains(m.Before, "inputs") || strings.Contains(m.Before, "alias") ||
		strings.Contains(m.After, "= input") || strings.Contains(m.After, "= model")
}

// Binds reports whether a binding of the renderer's may name a field of this id here.
func (m Mention) Binds() bool {
	words := []string{"Field:", "Hit(", "Extent(", "Sketch(", "Hover(", "Selection(", "Edited(", "Visible(", "Errors(", "field"}
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(m.Before, word) })
}

// InAttributeSelector reports whether a selector tests an attribute for this value here.
func (m Mention) InAttributeSelector() bool {
	return strings.HasPrefix(strings.TrimLeft(m.After, `\"' `), "]")
}
