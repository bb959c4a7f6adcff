package read

import (
	"go/ast"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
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
	switch name := r.NameIn(call.Fun, "live"); {
	case name == "Update" && len(call.Args) > 0:
		return r.update(call)
	case name == "Popup" && len(call.Args) > 1:
		return r.popup(call)
	}
	tag := r.tagOf(call)
	if tag == "" {
		return nil
	}
	draft, props := r.draftOf(tag, call), call.Args[len(call.Args)-1]
	r.addFields(draft, props)
	r.addLayerRefs(draft, props)
	if facts.IsView(tag) {
		draft.Arguments = append(draft.Arguments, markup.Argument{Kind: markup.OwnLayers, Sources: r.layersOf(props)})
	}
	return draft
}

func (r *goReader) draftOf(tag string, call *ast.CallExpr) *markup.Element {
	return &markup.Element{Tag: tag, Typed: true, Name: r.spanOf(call.Fun), StartTag: r.spanOf(call), Branch: r.Branch()}
}

func (r *goReader) tagOf(call *ast.CallExpr) string {
	switch name := r.NameIn(call.Fun, "render"); {
	case name == "Element" && len(call.Args) == 2:
		return strings.ToLower(evaluate(call.Args[0]))
	case len(call.Args) != 1:
		return ""
	case name == "Placement":
		return "div"
	}
	for _, family := range []string{"arcgis", "calcite"} {
		if name := r.NameIn(call.Fun, family); name != "" {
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
		r.addSpread(draft, props, r.spanOf(props))
		return
	}
	for key, pair := range pairs(literal) {
		name, boolean := attributeFor(draft.Tag, key)
		switch {
		case key == "Attrs":
			r.addFields(draft, pair.Value)
			continue
		case key == "Bind", key == "bind":
			r.addBindings(draft, pair.Value)
			continue
		case markup.Computed(key):
			draft.Spread = true
			continue
		}
		field := markup.Attribute{
			Name: name, Value: evaluate(pair.Value), Syntax: markup.Field, Branch: draft.Branch,
			Span: r.spanOf(pair), NameEnd: r.spanOf(pair.Key).End, ValueSpan: r.spanOf(pair.Value),
		}
		if key == "Value" && field.Value == "" && isText(pair.Value) {
			empty := markup.Argument{Kind: markup.EmptyValue, Span: field.ValueSpan, Value: r.Qualified("render", "Present")}
			draft.Arguments = append(draft.Arguments, empty)
		}
		if value, _ := pair.Value.(*ast.Ident); field.Value == "" || value != nil && value.Name == "false" {
			continue // a zero field writes nothing
		}
		r.noteOwnID(draft, field, pair.Value)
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
	if lower := strings.ToLower(key); lower == "style" || strings.ContainsAny(lower, "-:@") && components.IsGlobal(lower) {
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
