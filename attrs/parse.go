package attrs

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

var errObject = errors.New("an object cannot be written as attribute text")

// Parse returns the property value for the text of an attribute that is
// present: a string, float64, bool, []string or []float64.
//
// A Boolean is true for any text, "false" included, as it is in a browser.
// Only an absent attribute is false.
func (t Type) Parse(text string) (any, error) {
	if t.Bare && text == "" {
		return true, nil
	}
	switch t.Kind {
	case String:
		return text, nil
	case Boolean:
		return true, nil
	case Number:
		return t.parseNumberOrWord(text)
	case Enum:
		return t.parseEnum(text)
	case List:
		if t.Item == Number {
			return parseList[float64](t.item(), text)
		}
		return parseList[string](t.item(), text)
	default:
		return nil, errObject
	}
}

func (t Type) parseNumberOrWord(text string) (any, error) {
	if number, ok := parseNumber(text); ok {
		return number, nil
	}
	if slices.Contains(t.Values, text) {
		return text, nil
	}
	if len(t.Values) > 0 {
		return nil, fmt.Errorf("%q is not a number or %s", text, quoteAll(t.Values))
	}
	return nil, fmt.Errorf("%q is not a number", text)
}

func (t Type) parseEnum(text string) (any, error) {
	if t.Item == Number {
		if number, ok := parseNumber(text); ok && slices.Contains(t.Values, strconv.FormatFloat(number, 'f', -1, 64)) {
			return number, nil
		}
	} else if slices.Contains(t.Values, text) {
		return text, nil
	}
	return nil, fmt.Errorf("%q is not one of %s", text, quoteAll(t.Values))
}

func parseList[T string | float64](item Type, text string) (any, error) {
	items := make([]T, 0, strings.Count(text, ",")+1)
	if strings.TrimSpace(text) == "" {
		return items, nil
	}
	for part := range strings.SplitSeq(text, ",") {
		value, err := item.Parse(strings.TrimSpace(part))
		if err != nil {
			return nil, err
		}
		typed, _ := value.(T)
		items = append(items, typed)
	}
	return items, nil
}

func quoteAll(values []string) string {
	quoted := make([]string, len(values))
	for i, value := range values {
		quoted[i] = strconv.Quote(value)
	}
	return strings.Join(quoted, ", ")
}
