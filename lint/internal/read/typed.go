package read

import (
	"go/ast"
	"go/token"
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// typedTags maps the squashed names of typed functions, with their package, to tags.
var typedTags = sync.OnceValue(func() map[string]string {
	tags := map[string]string{}
	for _, specs := range components.Releases() {
		if release.Named(specs.Name()).TypedElements {
			for _, tag := range specs.Tags() {
				tags[spell.Squash(tag)] = tag
			}
		}
	}
	return tags
})

// typedElement returns the element that a call renders, or nil.
func (r *goReader) typedElement(call *ast.CallExpr) *markup.Element {
	tag := r.tagOf(call)
	if tag == "" {
		return nil
	}
	draft := &markup.Element{Tag: tag, Typed: true, Name: r.spanOf(call.Fun), StartTag: r.spanOf(call), Branch: r.Branch()}
	r.addFields(draft, call.Args[len(call.Args)-1])
	return draft
}

func (r *goReader) tagOf(call *ast.CallExpr) string {
	switch name := r.nameIn(call.Fun, "render"); {
	case name == "Element" && len(call.Args) == 2:
		return strings.ToLower(evaluate(call.Args[0]))
	case len(call.Args) != 1:
		return ""
	case name == "Placement":
		return "div"
	}
	for _, family := range []string{"arcgis", "calcite"} {
		if name := r.nameIn(call.Fun, family); name != "" {
			if tag := typedTags()[family+spell.Squash(name)]; tag != "" {
				return tag
			}
		}
	}
	return ""
}

// addFields reads a props struct, or a map of properties or attributes.
func (r *goReader) addFields(draft *markup.Element, props ast.Expr) {
	literal, ok := props.(*ast.CompositeLit)
	if !ok {
		name, _ := props.(*ast.Ident)
		draft.Spread = draft.Spread || name == nil || name.Name != "nil"
		return
	}
	for key, pair := range pairs(literal) {
		name, boolean := attributeFor(draft.Tag, key)
		switch {
		case key == "Attrs":
			r.addFields(draft, pair.Value)
			continue
		case markup.Computed(key):
			draft.Spread = true
			continue
		}
		field := markup.Attribute{
			Name: name, Value: evaluate(pair.Value), Syntax: markup.Field, Branch: draft.Branch,
			Span: r.spanOf(pair), NameEnd: r.spanOf(pair.Key).End, ValueSpan: r.spanOf(pair.Value),
		}
		if value, _ := pair.Value.(*ast.Ident); field.Value == "" || value != nil && value.Name == "false" {
			continue // a zero field writes nothing
		}
		if boolean {
			field.Value = ""
		}
		draft.Attributes = append(draft.Attributes, field)
	}
}

// attributeFor returns the attribute that a field or key writes. What is no
// attribute is named as frameworks name a bound property, so rules pass over it.
func attributeFor(tag, key string) (name string, boolean bool) {
	if lower := strings.ToLower(key); lower == "id" || lower == "slot" || lower == "class" || strings.HasPrefix(lower, "data-") {
		return lower, false
	}
	squashed := spell.Squash(key)
	for _, release := range slices.Backward(components.Releases()) {
		element := release.Element(tag)
		if element == nil {
			continue
		}
		for i := range element.Members {
			if member := &element.Members[i]; member.Attribute != "" && strings.EqualFold(member.Property, squashed) {
				return member.Attribute, member.Type.Kind == attrs.Boolean
			}
		}
	}
	return ":" + squashed, false
}

// pairs yields the keyed elements of a struct or map literal.
func pairs(literal *ast.CompositeLit) iter.Seq2[string, *ast.KeyValueExpr] {
	_, isMap := literal.Type.(*ast.MapType)
	if named, ok := literal.Type.(*ast.SelectorExpr); ok && named.Sel.Name == "Attributes" {
		isMap = true
	}
	return func(yield func(string, *ast.KeyValueExpr) bool) {
		for _, element := range literal.Elts {
			pair, ok := element.(*ast.KeyValueExpr)
			if !ok {
				continue
			}
			key := evaluate(pair.Key)
			if field, ok := pair.Key.(*ast.Ident); ok && !isMap {
				key = field.Name
			}
			if !yield(key, pair) {
				return
			}
		}
	}
}

// evaluate returns an expression's attribute text, with Holes for what only
// running it would tell.
func evaluate(expression ast.Expr) string {
	switch expression := expression.(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(expression.Value); err == nil && expression.Kind == token.STRING {
			return text
		}
		if number, err := strconv.ParseFloat(expression.Value, 64); err == nil {
			return strconv.FormatFloat(number, 'f', -1, 64)
		}
	case *ast.ParenExpr:
		return evaluate(expression.X)
	case *ast.UnaryExpr:
		if _, literal := expression.X.(*ast.BasicLit); literal && expression.Op == token.SUB {
			return "-" + evaluate(expression.X)
		}
	case *ast.BinaryExpr:
		if expression.Op == token.ADD && (isText(expression.X) || isText(expression.Y)) {
			return evaluate(expression.X) + evaluate(expression.Y)
		}
	case *ast.CompositeLit:
		if _, list := expression.Type.(*ast.ArrayType); list {
			items := make([]string, len(expression.Elts))
			for i, item := range expression.Elts {
				items[i] = evaluate(item)
			}
			return strings.Join(items, ", ")
		}
	case *ast.CallExpr:
		if function, ok := expression.Fun.(*ast.SelectorExpr); ok && function.Sel.Name == "Sprintf" && len(expression.Args) > 0 {
			prefix, _, _ := strings.Cut(evaluate(expression.Args[0]), "%")
			return prefix + markup.Hole
		}
	}
	return markup.Hole
}

func isText(expression ast.Expr) bool {
	if sum, ok := expression.(*ast.BinaryExpr); ok {
		return isText(sum.Y) || isText(sum.X)
	}
	literal, ok := expression.(*ast.BasicLit)
	return ok && literal.Kind == token.STRING
}
