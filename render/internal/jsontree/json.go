package jsontree

import (
	"bytes"
	"encoding/json"
	"strings"
)

// ParsePlain returns maps and slices, and keeps numbers as they were written.
func ParsePlain(data []byte) (tree any, err error) {
	d := json.NewDecoder(bytes.NewReader(data))
	d.UseNumber()
	err = d.Decode(&tree)
	return tree, err
}

// Plain returns a copy of a tree with a map for each [Object].
func Plain(tree any) any {
	switch tree := tree.(type) {
	case []any:
		list := make([]any, len(tree))
		for i, item := range tree {
			list[i] = Plain(item)
		}
		return list
	case *Object:
		m := map[string]any{}
		for key, value := range tree.All() {
			m[key] = Plain(value)
		}
		return m
	}
	return tree
}

// HasParts tells an object or a list from the scalars, which are most of a large layer.
func HasParts(tree any) bool {
	switch tree.(type) {
	case *Object, []any:
		return true
	}
	return false
}

// Empty reports whether v is null, or the zero of its kind.
func Empty(v any) bool {
	if n, ok := Number(v); ok {
		return n == 0
	}
	return v == nil || v == "" || v == false
}

// Number returns the value of a number in a tree.
func Number(v any) (float64, bool) {
	switch n := v.(type) {
	case json.Number:
		f, err := n.Float64()
		return f, err == nil
	case int:
		return float64(n), true
	case float64:
		return n, true
	}
	return 0, false
}

// Shortest returns a number as JavaScript writes it, so that 7.0 is 7. It returns
// an integer as it is, and any other number that JavaScript would round.
func Shortest(n json.Number) string {
	text := string(n)
	f, err := n.Float64()
	switch {
	case Digits(text) == "":
		return "0"
	case err != nil, !strings.ContainsAny(text, ".eE"):
		return text
	}
	if short, err := json.Marshal(f); err == nil && Digits(string(short)) == Digits(text) {
		return string(short)
	}
	return text
}

// Digits returns the significant digits of a number.
func Digits(n string) string {
	if i := strings.IndexAny(n, "eE"); i >= 0 {
		n = n[:i]
	}
	return strings.Trim(strings.Replace(n, ".", "", 1), "-0")
}

// KindOf names the kind of a JSON value, for an error.
func KindOf(data []byte) string {
	if len(data) == 0 {
		return "empty"
	}
	switch data[0] {
	case '{':
		return "an object"
	case '[':
		return "a list"
	case '"':
		return "a string"
	case 't', 'f':
		return "a boolean"
	case 'n':
		return "null"
	}
	return "a number"
}

// AsID returns the text by which the script knows an id, or "" for a value that is none.
func AsID(value any) string {
	if n, ok := value.(json.Number); ok {
		return Shortest(n)
	}
	text, _ := value.(string)
	return text
}
