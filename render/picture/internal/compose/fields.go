package compose

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// fields reads a feature's values as a renderer gets them from the browser script.
type fields struct {
	features []feature
	numeric  map[string]bool // the loose names that are declared as numbers

	// These are caches.
	loose map[string]string
	texts map[string]bool
}

func fieldsOf(layer *jsontree.Object) *fields {
	f := &fields{numeric: map[string]bool{}, loose: map[string]string{}, texts: map[string]bool{}}
	for _, field := range objects(layer.Get("fields")) {
		switch text(field.Get("type")) {
		case "small-integer", "integer", "big-integer", "long", "single", "double":
			f.numeric[f.loosely(text(field.Get("name")))] = true
		}
	}
	return f
}

func (f *fields) loosely(name string) string {
	if _, ok := f.loose[name]; !ok {
		f.loose[name] = check.Loosely(name)
	}
	return f.loose[name]
}

// value finds a property by its very name, as a path into objects, or loosely.
func (f *fields) value(properties *jsontree.Object, name string) any {
	if value, ok := properties.Lookup(name); ok {
		return value
	}
	var inner any = properties
	for key := range strings.SplitSeq(name, ".") {
		inner = object(inner).Get(key)
	}
	if inner != nil {
		return inner
	}
	for key, value := range properties.All() {
		if f.loosely(key) == f.loosely(name) {
			return value
		}
	}
	return nil
}

// isText reports whether the script gives a field the type string, as it does if its values are of several kinds.
func (f *fields) isText(name string) bool {
	if _, ok := f.texts[name]; !ok {
		var hasText, hasNumber, hasBoolean bool
		for _, each := range f.features {
			switch f.value(each.properties, name).(type) {
			case nil:
			case bool:
				hasBoolean = true
			case json.Number, float64, int:
				hasNumber = true
			default:
				hasText = true
			}
		}
		f.texts[name] = (hasText || hasNumber && hasBoolean) && !f.numeric[f.loosely(name)]
	}
	return f.texts[name]
}

func (f *fields) number(properties *jsontree.Object, name string) (float64, bool) {
	switch value := f.value(properties, name).(type) {
	case bool:
		if value {
			return 1, !f.isText(name)
		}
		return 0, !f.isText(name)
	case string:
		// To JavaScript, empty text is zero.
		if n, ok := numberIn(value); ok || strings.TrimSpace(value) == "" {
			return n, ok || f.isText(name)
		}
		moment, err := time.Parse(time.RFC3339, value)
		return float64(moment.UnixMilli()), err == nil
	default:
		return jsontree.Number(value)
	}
}

// ratio is number, divided by the field that normalizes it if there is one.
func (f *fields) ratio(properties *jsontree.Object, owner *jsontree.Object) (float64, bool) {
	value, ok := f.number(properties, text(owner.Get("field")))
	if name := text(owner.Get("normalizationField")); name != "" {
		divisor, _ := f.number(properties, name)
		return value / divisor, ok && divisor != 0
	}
	return value, ok
}

// key returns a value as the text that a unique value must equal.
func (f *fields) key(properties *jsontree.Object, name string) string {
	if f.numeric[f.loosely(name)] {
		if n, ok := f.number(properties, name); ok {
			return keyOf(n)
		}
		return keyOf(nil)
	}
	return keyOf(f.value(properties, name))
}

func keyOf(value any) string {
	switch value := value.(type) {
	case nil:
		return "null"
	case json.Number:
		return jsontree.Shortest(value)
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return fmt.Sprint(value)
}

func numberIn(text string) (float64, bool) {
	n, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
		return 0, false
	}
	return n, true
}
