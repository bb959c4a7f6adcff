package code

import (
	"iter"
	"slices"
	"strings"
)

// A Mention is a word in text that no parser of ours reads, such as Go,
// TypeScript or an attribute. Mentions only ever excuse a finding, so a wrong
// guess about one costs no false alarm.
type Mention struct{ Before, After string } // on its line

// Mentions yields each place, outside comments, where text holds a whole word.
func Mentions(text, word string) iter.Seq[Mention] {
	const reach = 400 // which keeps one long line from taking quadratic time
	return func(yield func(Mention) bool) {
		for at := 0; word != ""; {
			length := strings.Index(text[at:], word)
			if length < 0 {
				return
			}
			start := at + length
			at = start + len(word)
			before, after := text[max(start-reach, 0):start], text[at:min(at+reach, len(text))]
			if before != "" && isWordByte(before[len(before)-1]) || after != "" && isWordByte(after[0]) || endsInComment(before) {
				continue
			}
			after, _, _ = strings.Cut(after, "\n")
			if !yield(Mention{before[strings.LastIndexByte(before, '\n')+1:], after}) {
				return
			}
		}
	}
}

func isWordByte(char byte) bool {
	return char == '-' || char == '_' || '0' <= char && char <= '9' || 'a' <= char|0x20 && char|0x20 <= 'z'
}

func endsInComment(text string) bool {
	line := strings.TrimLeft(text[strings.LastIndexByte(text, '\n')+1:], " \t")
	return strings.HasPrefix(line, "//") || strings.LastIndex(text, "/* ") > strings.LastIndex(text, "*/") ||
		strings.LastIndex(text, "<!--") > strings.LastIndex(text, "-->")
}

// argumentOf reports whether the word opens the first argument of a call to one of some functions.
func (m Mention) argumentOf(functions ...string) bool {
	callee, called := strings.CutSuffix(strings.TrimRight(m.Before, "\"'` \t"), "(")
	for _, function := range functions {
		if called && strings.HasSuffix(callee, function) {
			return true
		}
	}
	return false
}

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
	return !inTrigger && !strings.HasPrefix(strings.TrimPrefix(m.After, ")"), "=") && !strings.HasSuffix(m.Before, "@") && !strings.HasSuffix(m.Before, "on:")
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
	return m.argumentOf("getAttribute", "hasAttribute", ".attr", "attr") || strings.HasSuffix(m.Before, "[")
}

// Defines reports whether a custom element is registered under this tag here.
func (m Mention) Defines() bool { return m.argumentOf("define", "customElement") }

// Binds reports whether a binding of the renderer's may name a field of this id here.
func (m Mention) Binds() bool {
	return slices.ContainsFunc([]string{"Field:", "Hit(", "Extent(", "Sketch(", "field"}, func(word string) bool { return strings.Contains(m.Before, word) })
}
