package compose

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// This file reads the values in a tree. One of another kind counts as missing.

func object(tree any) *jsontree.Object {
	o, _ := tree.(*jsontree.Object)
	return o
}

func objects(tree any) (all []*jsontree.Object) {
	jsontree.EachObject(tree, func(o *jsontree.Object) { all = append(all, o) })
	return all
}

func list(tree any) []any {
	items, _ := tree.([]any)
	return items
}

func text(tree any) string {
	s, _ := tree.(string)
	return s
}

func number(tree any, otherwise float64) float64 {
	if n, ok := jsontree.Number(tree); ok {
		return n
	}
	return otherwise
}

// What users know some keys as.
var keyNames = map[string]string{
	"definitionExpression": "a where clause",
	"valueExpression":      "an Arcade expression",
	"featureReduction":     "clusters",
	"timeInfo":             "TimeInfo, by which a time slider may hide features",
}

// only refuses an object that sets another key than these, which spaces separate.
func only(o *jsontree.Object, keys string) error {
	for key, value := range o.All() {
		if value != nil && value != "" && !strings.Contains(" "+keys+" ", " "+key+" ") {
			return fmt.Errorf("a picture cannot apply %s", cmp.Or(keyNames[key], "the property "+key))
		}
	}
	return nil
}

// plainText returns the words of a copyright, which the SDK reads as HTML.
func plainText(markup string) string {
	var words strings.Builder
	for tokens := html.NewTokenizer(strings.NewReader(markup)); tokens.Err() == nil; {
		if tokens.Next() == html.TextToken {
			words.Write(tokens.Text())
		}
	}
	return strings.Join(strings.Fields(words.String()), " ")
}
