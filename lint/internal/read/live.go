package read

import (
	"go/ast"
	"slices"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// update returns the inert element that a call to live.Update renders.
func (r *goReader) update(call *ast.CallExpr) *markup.Element {
	draft := r.draftOf("template", call)
	r.addID(draft, markup.UpdatedID, call.Args[0])
	for _, changes := range call.Args[1:] {
		for node := range ast.Preorder(changes) {
			if change, ok := node.(*ast.CallExpr); ok && len(change.Args) > 0 {
				r.addChange(draft, change)
			}
		}
	}
	return draft
}

// looseLive returns an inert element for a change, a binding or a Ref that is made apart from its element, or nil.
func (r *goReader) looseLive(call *ast.CallExpr) *markup.Element {
	name, isRef := r.NameIn(call.Fun, "live"), r.NameIn(call.Fun, "layers") == "Ref"
	if name == "" && !isRef || len(call.Args) == 0 {
		return nil
	}
	draft := r.draftOf("template", call)
	switch {
	case isRef:
		r.addLayerRefs(draft, call)
	case slices.Contains(bindingFunctions, name):
		r.addBoundIDs(draft, call)
	default:
		r.addChange(draft, call)
	}
	if len(draft.Arguments) == 0 {
		return nil
	}
	return draft
}

func (r *goReader) addChange(draft *markup.Element, change *ast.CallExpr) {
	name, counted := r.NameIn(change.Fun, "live"), len(change.Args) > 1 && !change.Ellipsis.IsValid()
	switch name {
	case "Remove", "Show", "Refresh", "Filter", "Upsert", "Delete", "Select", "Fit", "Highlight", "SetLayer", "Edit":
		r.addID(draft, markup.UpdatedLayer, change.Args[0])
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
	r.addID(draft, markup.UpdatedID, call.Args[0])
	r.addID(draft, markup.UpdatedLayer, call.Args[1])
	return draft
}

var bindingKinds = map[string]markup.ArgumentKind{"Event": markup.BoundEvent, "Property": markup.BoundProperty}

var bindingFunctions = []string{"Hit", "Click", "Extent", "Sketch", "Edited", "Hover", "Selection", "Visible", "Errors"}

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
				if key == "Field" {
					r.addID(draft, markup.BoundField, pair.Value)
				} else if kind, named := bindingKinds[key]; named {
					r.addArgument(draft, markup.Argument{Kind: kind}, pair.Value)
				}
			}
		case *ast.CallExpr:
			if name := r.NameIn(binding.Fun, "live"); slices.Contains(bindingFunctions, name) && len(binding.Args) > 0 {
				draft.Arguments = append(draft.Arguments, markup.Argument{Kind: markup.BindingFunction, Text: name, Span: r.spanOf(binding.Fun)})
				r.addBoundIDs(draft, binding)
			}
		}
	}
}

// addBoundIDs reads a binding of package live. Each takes the field last, after the layer if it has one.
func (r *goReader) addBoundIDs(draft *markup.Element, call *ast.CallExpr) {
	if len(call.Args) == 2 {
		r.addID(draft, markup.BoundLayer, call.Args[0])
	}
	r.addID(draft, markup.BoundField, call.Args[len(call.Args)-1])
}

func (r *goReader) addArgument(draft *markup.Element, argument markup.Argument, value ast.Expr) {
	span := r.spanOf(value)
	argument.Text, argument.Span = evaluate(value), source.Span{Start: span.Start + 1, End: span.End - 1}
	if _, literal := value.(*ast.BasicLit); literal && isText(value) && argument.Text != "" && span.End-span.Start > len(`""`) {
		r.claim(draft, argument)
	}
}

// addID is addArgument for what may also be a name or a call.
func (r *goReader) addID(draft *markup.Element, kind markup.ArgumentKind, value ast.Expr) {
	if _, literal := value.(*ast.BasicLit); literal {
		r.addArgument(draft, markup.Argument{Kind: kind}, value)
	} else if sources := r.Sources(value); sources != nil {
		r.claim(draft, markup.Argument{Kind: kind, Span: r.spanOf(value), Sources: sources})
	}
}

// claim gives an argument to the first element that asks, which is the outermost.
func (r *goReader) claim(draft *markup.Element, argument markup.Argument) {
	if r.claimed == nil {
		r.claimed = map[source.Span]bool{}
	}
	if !r.claimed[argument.Span] {
		r.claimed[argument.Span], draft.Arguments = true, append(draft.Arguments, argument)
	}
}

// noteOwnID keeps where an element gets an id that is wholly computed.
func (r *goReader) noteOwnID(draft *markup.Element, attribute markup.Attribute, value ast.Expr) {
	if attribute.Name == "id" && attribute.Value == markup.Hole {
		draft.Arguments = append(draft.Arguments, markup.Argument{Kind: markup.OwnID, Sources: r.Sources(value)})
	}
}

// addSpread reads an expression that gives an element attributes, at a span.
func (r *goReader) addSpread(draft *markup.Element, attributes ast.Expr, span source.Span) {
	if call, ok := attributes.(*ast.CallExpr); ok && r.NameIn(call.Fun, "live") == "NativeChange" {
		end := source.Span{Start: span.End, End: span.End}
		draft.Attributes = append(draft.Attributes,
			markup.Attribute{Name: markup.NativeChange, Branch: r.Branch(), Span: span, NameEnd: span.End, ValueSpan: end})
		return
	}
	name, _ := attributes.(*ast.Ident)
	draft.Spread = draft.Spread || name == nil || name.Name != "nil"
}
