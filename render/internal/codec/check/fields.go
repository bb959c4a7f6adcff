package check

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/rows"
)

// This file finds the fields that a layer names, as checks/fields.js does in the browser.

// A cluster is left out, since its fields are its own.
var partsWithFields = []string{"renderer", "labelingInfo", "popupTemplate", "timeInfo", "orderBy", "outFields"}

func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var (
	holdsField  = lazily(`^(field[23]?|fieldName|(normalization|start|end|trackId)Field|outFields|markupFields)$`)
	notAField   = lazily(`^\*?$|^(expression|relationships)/`)
	inArcade    = lazily(`\$feature(?:\.([\p{L}\w]+)|\[["']([^"']+)["']\])`)
	asksFirst   = lazily(`(?i)HasKey|HasValue`)
	inText      = lazily(`\{([\p{L}\w][\p{L}\w .-]*)\}`)
	ownBraces   = lazily(`(?i)symbol|authoring`)
	punctuation = lazily(`[^\w\x{80}-\x{10ffff}]+`)
)

// checkFields refuses the name of a field that a layer's rows cannot have.
func checkFields(at *jsontree.Path, layer *jsontree.Object, table rows.Table) error {
	var known []string
	for _, column := range table.Columns {
		known = append(known, column.Name)
	}
	jsontree.EachObject(layer.Get("fields"), func(field *jsontree.Object) {
		if name, ok := field.Get("name").(string); ok {
			known = append(known, name)
		}
	})
	for _, part := range partsWithFields {
		for _, name := range namesIn(part, layer.Get(part)) {
			// A name may lead into an object.
			outer, _, _ := strings.Cut(name, ".")
			isIt := func(each string) bool { return Loosely(each) == Loosely(name) || each == outer }
			switch {
			case notAField().MatchString(name), slices.ContainsFunc(known, isIt):
			case known == nil:
				return at.Key(part).Errorf("names the field %q, and %s has none", name, table.Type)
			default:
				return at.Key(part).Errorf("names the field %q, which %s lacks; %s", name, table.Type, spell.Hint(name, known))
			}
		}
	}
	return nil
}

// Loosely returns a name as the SDK compares it.
func Loosely(name string) string {
	name = strings.ToLower(punctuation().ReplaceAllString(strings.TrimSpace(name), "_"))
	if name == "" || strings.ContainsAny(name[:1], "0123456789_") {
		return "f" + name
	}
	return name
}

func namesIn(key string, tree any) (names []string) {
	switch tree := tree.(type) {
	case string:
		return namesInText(key, tree)
	case []any:
		for _, item := range tree {
			names = append(names, namesIn(key, item)...)
		}
	case *jsontree.Object:
		if tree.Get("type") == "relationship" || ownBraces().MatchString(key) {
			return nil
		}
		for key, value := range tree.All() {
			names = append(names, namesIn(key, value)...)
		}
	}
	return names
}

func namesInText(key, text string) (names []string) {
	var matches [][]string
	switch {
	case holdsField().MatchString(key):
		return []string{text}
	case (key == "expression" || key == "valueExpression") && !asksFirst().MatchString(text):
		matches = inArcade().FindAllStringSubmatch(text, -1)
	case key == "title" || key == "content" || key == "text":
		matches = inText().FindAllStringSubmatch(text, -1)
	}
	for _, match := range matches {
		names = append(names, cmp.Or(match[1:]...))
	}
	return names
}
