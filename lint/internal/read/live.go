package read

import (
	"go/ast"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// update returns the inert element that a call to live.Update renders.
func (r *goReader) update(call *ast.CallExpr) *markup.Element {
	draft := r.draftOf("template", call)
	r.addArgument(draft, markup.Argument{Kind: markup.UpdatedID}, call.Args[0])
	for _, change := range call.Args[1:] {
		if change, ok := change.(*ast.CallExpr); ok && len(change.Args) > 0 {
			r.addChange(draft, change)
		}
	}
	return draft
}

func (r *goReader) addChange(draft *markup.Element, change *ast.CallExpr) {
	name, counted := r.nameIn(change.Fun, "live"), len(change.Args) > 1 && !change.Ellipsis.IsValid()
	switch name {
	case "Remove", "Show", "Refresh", "Filter", "Upsert", "Delete", "Select", "Fit", "Highlight", "SetLayer", "Edit":
		r.addArgument(draft, markup.Argument{Kind: markup.UpdatedLayer}, change.Args[0])
	}
	switch {
	case name == "Set" && counted:
		set := markup.Argument{Kind: markup.SetProperty, ValueSpan: r.spanOf(change.Args[1])}
		if isText(change.Args[1]) {
			set.Value = evaluate(change.Args[1])
		}
		r.addArgument(draft, set, change.Args[0])
	case name == "Filter" && counted:
		r.addArgument(draft, markup.Argument{Kind: markup.Clause, Count: len(change.Args) - 2}, change.Args[1])
	}
}

// popup returns the inert element that a call to live.Popup renders.
func (r *goReader) popup(call *ast.CallExpr) *markup.Element {
	draft := r.draftOf("template", call)
	r.addArgument(draft, markup.Argument{Kind: markup.UpdatedID}, call.Args[0])
	r.addArgument(draft, markup.Argument{Kind: markup.UpdatedLayer}, call.Args[1])
	return draft
}

var bindingKinds = map[string]markup.ArgumentKind{"Field": markup.BoundField, "Event": markup.BoundEvent, "Property": markup.BoundProperty}

// addBindings reads a list of render.Binding.
func (r *goReader) addBindings(draft *markup.Element, list ast.Expr) {
	literal, ok := list.(*ast.CompositeLit)
	if !ok {
		return
	}
	for _, binding := range literal.Elts {
		switch binding := binding.(type) {
		case *ast.CompositeLit:
			for key, pair := range pairs(binding) {
				if kind, named := bindingKinds[key]; named {
					r.addArgument(draft, markup.Argument{Kind: kind}, pair.Value)
				}
			}
		case *ast.CallExpr:
			r.addLiveBinding(draft, binding)
		}
	}
}

// addLiveBinding reads a call of package live. Each takes the field last, after the layer if it has one.
func (r *goReader) addLiveBinding(draft *markup.Element, call *ast.CallExpr) {
	name := r.nameIn(call.Fun, "live")
	if name == "" || len(call.Args) == 0 {
		return
	}
	draft.Arguments = append(draft.Arguments, markup.Argument{Kind: markup.BindingFunction, Text: name, Span: r.spanOf(call.Fun)})
	if len(call.Args) == 2 {
		r.addArgument(draft, markup.Argument{Kind: markup.BoundLayer}, call.Args[0])
	}
	r.addArgument(draft, markup.Argument{Kind: markup.BoundField}, call.Args[len(call.Args)-1])
}

func (r *goReader) addArgument(draft *markup.Element, argument markup.Argument, value ast.Expr) {
	span := r.spanOf(value)
	argument.Text, argument.Span = evaluate(value), source.Span{Start: span.Start + 1, End: span.End - 1}
	if _, literal := value.(*ast.BasicLit); literal && isText(value) && argument.Text != "" && span.End-span.Start > len(`""`) {
		draft.Arguments = append(draft.Arguments, argument)
	}
}

// addSpread reads an expression that gives an element attributes, at a span.
func (r *goReader) addSpread(draft *markup.Element, attributes ast.Expr, span source.Span) {
	if call, ok := attributes.(*ast.CallExpr); ok && r.nameIn(call.Fun, "live") == "NativeChange" {
		end := source.Span{Start: span.End, End: span.End}
		draft.Attributes = append(draft.Attributes,
			markup.Attribute{Name: markup.NativeChange, Branch: r.Branch(), Span: span, NameEnd: span.End, ValueSpan: end})
		return
	}
	name, _ := attributes.(*ast.Ident)
	draft.Spread = draft.Spread || name == nil || name.Name != "nil"
}
