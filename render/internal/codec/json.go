package codec

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strings"
)

// parse keeps numbers as they were written.
func parse(data []byte) (tree any, err error) {
	d := json.NewDecoder(bytes.NewReader(data))
	d.UseNumber()
	err = d.Decode(&tree)
	return tree, err
}

// parseTree is parse with an [Object] for each map.
func parseTree(data []byte) (any, error) {
	parsed, err := parse(data)
	return treeOf(parsed), err
}

func treeOf(parsed any) any {
	switch parsed := parsed.(type) {
	case []any:
		for i, item := range parsed {
			parsed[i] = treeOf(item)
		}
	case map[string]any:
		o := NewObject(parsed)
		for i, each := range o.members {
			o.members[i].value = treeOf(each.value)
		}
		return o
	}
	return parsed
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

// hasParts tells an object or a list from the scalars, which are most of a large layer.
func hasParts(tree any) bool {
	switch tree.(type) {
	case *Object, []any:
		return true
	}
	return false
}

// empty reports whether v is what Decode leaves in Extra for a zero field.
func empty(v any) bool {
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
	case digits(text) == "":
		return "0"
	case err != nil, !strings.ContainsAny(text, ".eE"):
		return text
	}
	if short, err := json.Marshal(f); err == nil && digits(string(short)) == digits(text) {
		return string(short)
	}
	return text
}

// digits returns the significant digits of a number.
func digits(n string) string {
	if i := strings.IndexAny(n, "eE"); i >= 0 {
		n = n[:i]
	}
	return strings.Trim(strings.Replace(n, ".", "", 1), "-0")
}

func kindOf(data []byte) string {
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

func wantedKind(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Pointer:
		return wantedKind(t.Elem())
	case reflect.Struct, reflect.Map, reflect.Interface:
		return "an object"
	case reflect.Slice:
		return "a list"
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "a boolean"
	}
	return "a number"
}
