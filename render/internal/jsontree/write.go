package jsontree

import (
	"encoding/json"
	"math"
	"strconv"
)

// Append appends a tree as json.Marshal writes it, but for inline GeoJSON,
// which is not scanned again. What is rare is left to json.Marshal.
func Append(dst []byte, tree any) ([]byte, error) {
	switch tree := tree.(type) {
	case *Object:
		if tree != nil {
			return appendObject(dst, tree)
		}
	case []any:
		if tree != nil {
			return appendList(dst, tree)
		}
	case string:
		if needsNoEscape(tree) {
			return append(append(append(dst, '"'), tree...), '"'), nil
		}
	case float64:
		if size := math.Abs(tree); 1e-6 <= size && size < 1e21 {
			return strconv.AppendFloat(dst, tree, 'f', -1, 64), nil
		}
	case int:
		return strconv.AppendInt(dst, int64(tree), 10), nil
	case RawLeaf:
		return append(dst, tree.AsRaw().Text...), nil
	}
	data, err := json.Marshal(tree)
	return append(dst, data...), err
}

func appendObject(dst []byte, o *Object) (_ []byte, err error) {
	dst = append(dst, '{')
	for i, each := range o.Members {
		if i > 0 {
			dst = append(dst, ',')
		}
		if needsNoEscape(each.Key) {
			dst = append(append(append(dst, '"'), each.Key...), '"')
		} else if dst, err = Append(dst, each.Key); err != nil {
			return nil, err
		}
		if dst, err = Append(append(dst, ':'), each.Value); err != nil {
			return nil, err
		}
	}
	return append(dst, '}'), nil
}

func appendList(dst []byte, list []any) (_ []byte, err error) {
	dst = append(dst, '[')
	for i, item := range list {
		if i > 0 {
			dst = append(dst, ',')
		}
		if dst, err = Append(dst, item); err != nil {
			return nil, err
		}
	}
	return append(dst, ']'), nil
}

func needsNoEscape(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			return false
		}
	}
	return true
}
