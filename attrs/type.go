package attrs

import (
	"strconv"
	"strings"
)

// A Kind is a way of writing a value as attribute text.
type Kind uint8

// The kinds of value.
const (
	String  Kind = iota // any text
	Number              // a finite decimal number
	Boolean             // true when the attribute is present, whatever its text
	Enum                // one of Type.Values
	List                // items separated by commas
	Object              // an object or function, which no text can express
)

// String returns the kind's name in lower case.
func (k Kind) String() string {
	names := [...]string{"string", "number", "boolean", "enum", "list", "object"}
	if int(k) >= len(names) {
		return "Kind(" + strconv.Itoa(int(k)) + ")"
	}
	return names[k]
}

// A Type says which values an attribute takes. The zero Type takes any text.
type Type struct {
	Kind Kind

	// Item is the kind of a List's items (String, Number or Enum),
	// or of an Enum's values (String or Number).
	Item Kind

	// Values holds the choices of an Enum or of a List of them. For a Number
	// it holds the words allowed instead of a number, as in step="any".
	Values []string

	// Bare allows a String or Enum to stand with no value, meaning true.
	Bare bool
}

// String describes the type for people, as in "list of number".
func (t Type) String() string {
	text := t.Kind.String()
	switch {
	case t.Kind == Enum:
		text = strings.Join(t.Values, " | ")
	case t.Kind == List:
		text = "list of " + t.item().String()
	case t.Kind == Number && len(t.Values) > 0:
		text += " | " + strings.Join(t.Values, " | ")
	}
	if t.Bare {
		text += " | boolean"
	}
	return text
}

func (t Type) item() Type {
	if t.Item == Enum {
		return Type{Kind: Enum, Values: t.Values}
	}
	if t.Item == Number {
		return Type{Kind: Number}
	}
	return Type{}
}
