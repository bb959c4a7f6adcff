package live

import (
	"database/sql/driver"
	"reflect"
	"slices"
	"strings"

	clauses "github.com/arcgistempl/arcgis-templ/internal/clause"
)

// listOf returns the items of an argument that is a list.
func listOf(arg any) (items []any, ok bool) {
	list := reflect.ValueOf(arg)
	_, isValuer := arg.(driver.Valuer)
	if isValuer || list.Kind() != reflect.Slice && list.Kind() != reflect.Array || list.Type().Elem().Kind() == reflect.Uint8 {
		return nil, false
	}
	for _, item := range list.Seq2() {
		items = append(items, item.Interface())
	}
	return items, true
}

func (w *whereWriter) list(space string, items []any) error {
	if w.behind(0).Is("IN") {
		w.write(space, "(")
		space, w.rest = "", slices.Insert(w.rest, 0, clauses.Token{Text: ")"})
	}
	afterIN := w.isItemOfIN()
	var literals []string
	for _, item := range items {
		value, err := valueOf(item)
		if err != nil {
			return err
		}
		// One NULL would make NOT IN hide every feature.
		if value != nil || !afterIN {
			literals = append(literals, literal(value))
		}
	}
	// SQL has no empty list, so what stands around one goes with it.
	switch {
	case len(literals) > 0:
		w.write(space, strings.Join(literals, ", "))
	case !afterIN:
		w.write(space, literal(nil))
	case w.behind(0).Is(","):
		w.unwrite()
	case w.take().Is(")"):
		w.unwrite()
		w.settle(false)
	}
	return nil
}

// isItemOfIN reports whether the placeholder just taken is one whole item in the list of an IN.
func (w *whereWriter) isItemOfIN() bool {
	if !w.behind(0).Is("(", ",") || !w.ahead(0).Is(")", ",") {
		return false
	}
	for n, depth := 0, 0; n < len(w.done); n++ {
		switch token := w.behind(n); {
		case token.Is(")"):
			depth++
		case token.Is("(") && depth == 0:
			return w.behind(n + 1).Is("IN")
		case token.Is("("):
			depth--
		}
	}
	return false
}
