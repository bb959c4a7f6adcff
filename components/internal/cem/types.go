package cem

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
)

// A Type is a TypeScript type.
type Type struct {
	Text string

	// Values is Esri's extension: the parts of the type, with aliases resolved.
	Values []struct {
		Type  string
		Value *Literal
	}
}

// A union is a type's parts, sorted by what text can express them.
type union struct {
	text, number, boolean, other bool
	words, numbers               []string
}

// Resolve returns the narrowest attribute type that takes all of t's values.
func (t Type) Resolve() attrs.Type {
	u := t.union()
	switch {
	case u.text || u.other:
		return attrs.Type{Bare: u.boolean}
	case u.number:
		if u.boolean {
			return attrs.Type{Bare: true}
		}
		return attrs.Type{Kind: attrs.Number, Values: u.words}
	case len(u.words) > 0:
		return attrs.Type{Kind: attrs.Enum, Values: append(u.words, u.numbers...), Bare: u.boolean}
	case len(u.numbers) > 0:
		return attrs.Type{Kind: attrs.Enum, Item: attrs.Number, Values: u.numbers, Bare: u.boolean}
	case u.boolean:
		return attrs.Type{Kind: attrs.Boolean}
	}
	return attrs.Type{}
}

// HasObject reports whether t may hold more than text can express.
func (t Type) HasObject() bool { return t.union().other || t.Text == "" }

func (t Type) union() union {
	var u union
	if len(t.Values) == 0 {
		for _, part := range splitUnion(t.Text) {
			u.add(part)
		}
	}
	for _, part := range t.Values {
		switch {
		case part.Value == nil || part.Type == "boolean":
			u.add(part.Type)
		case part.Type == "string":
			u.words = append(u.words, string(*part.Value))
		default:
			u.add(string(*part.Value))
		}
	}
	// An empty word is how some types say "present with no value".
	if at := slices.Index(u.words, ""); at >= 0 && len(u.words) > 1 {
		u.words, u.boolean = slices.Delete(u.words, at, at+1), true
	}
	return u
}

func (u *union) add(part string) {
	part = strings.TrimSpace(part)
	if word, ok := unquote(part); ok {
		u.words = append(u.words, word)
		return
	}
	switch part {
	case "", "null", "undefined", "Nil", "nullish":
	case "string", "String":
		u.text = true
	case "number", "Number":
		u.number = true
	case "boolean", "Boolean", "true", "false":
		u.boolean = true
	default:
		if isNumber(part) {
			u.numbers = append(u.numbers, part)
		} else {
			u.other = true
		}
	}
}

// splitUnion cuts at each "|" that is outside brackets and quotes.
func splitUnion(text string) []string {
	var parts []string
	var quote byte
	depth, start := 0, 0
	for i := range len(text) {
		switch c := text[i]; {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'' || c == '`':
			quote = c
		case strings.IndexByte("([{<", c) >= 0:
			depth++
		case strings.IndexByte(")]}>", c) >= 0 && (c != '>' || i == 0 || text[i-1] != '='):
			depth--
		case c == '|' && depth == 0:
			parts = append(parts, text[start:i])
			start = i + 1
		}
	}
	return append(parts, text[start:])
}
