package code

import (
	"slices"

	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file follows an expression back to those that may be its value, or the items of it.

var litModule = lazy.Pattern(`(^|/)lit(-html|-element)?($|[/@])`)

// follow gives mark each such expression, with the place that it has if this one has a place.
func (f *flow) follow(expression js.IExpr, place Place, mark func(js.IExpr, Place)) {
	switch node := unwrap(expression).(type) {
	case *js.CondExpr:
		f.follow(node.X, place.as(Sometimes), mark)
		f.follow(node.Y, place.as(Sometimes), mark)
	case *js.BinaryExpr:
		if node.Op != js.AndToken && node.Op != js.OrToken && node.Op != js.NullishToken {
			mark(node, place)
			return
		}
		f.follow(node.X, place.as(Sometimes), mark)
		f.follow(node.Y, place.as(Sometimes), mark)
	case *js.ArrayExpr:
		for _, item := range node.List {
			f.follow(item.Value, place, mark)
		}
	case *js.Var:
		f.followVariable(node, mark)
	case *js.FuncDecl, *js.ArrowFunc: // which a variable held, and so was called
		_, body := functionOf(node)
		f.followResults(body, Apart, mark)
	case *js.CallExpr:
		f.followCall(node, place, mark)
	default:
		mark(node, place)
	}
}

// as returns another place, unless where this one goes is not known.
func (p Place) as(other Place) Place {
	if p == Apart {
		return Apart
	}
	return other
}

// followVariable is for texts alone: JSX and Lit's templates are found wherever they stand.
func (f *flow) followVariable(variable *js.Var, mark func(js.IExpr, Place)) {
	if variable = canonical(variable); f.followed != nil && !f.followed[variable] && len(f.followed) < markup.MaxDepth {
		f.followed[variable] = true
		for _, value := range f.values[variable] {
			f.follow(value, Apart, mark)
		}
	}
}

func (f *flow) followCall(node *js.CallExpr, place Place, mark func(js.IExpr, Place)) {
	switch list, method := methodOf(node); method {
	case "join", "trim":
		// The items of a list of texts may each be half of an element.
		if _, written := unwrap(list).(*js.ArrayExpr); written {
			place = Apart
		}
		f.follow(list, place, mark)
	case "map", "flatMap":
		_, body := functionOf(unwrap(argument(node, 0)))
		_, mayBeCut := unwrap(list).(*js.CallExpr) // to one item
		switch {
		case body == nil:
			f.follow(argument(node, 0), Apart, mark)
		case mayBeCut || len(body.List) > 1:
			f.followResults(body, place.as(Sometimes), mark)
		default:
			f.followResults(body, place.as(Repeated), mark)
		}
	case "":
		f.follow(node.X, Apart, mark)
	default:
		mark(node, place)
	}
}

func (f *flow) followResults(body *js.BlockStmt, place Place, mark func(js.IExpr, Place)) {
	if len(body.List) == 1 {
		if only, ok := body.List[0].(*js.ReturnStmt); ok {
			f.follow(only.Value, place, mark)
			return
		}
	}
	js.Walk(results(func(result js.IExpr) { f.follow(result, place.as(Sometimes), mark) }), body)
}

// results visits what the statements of one function return.
type results func(js.IExpr)

func (results) Exit(js.INode) {}

func (visit results) Enter(node js.INode) js.IVisitor {
	switch node := node.(type) {
	case *js.ReturnStmt:
		visit(node.Value)
		return nil
	case js.IExpr: // functions among them
		return nil
	}
	return visit
}

// termsOf returns the terms of a sum in order, or else the expression alone.
func termsOf(expression js.IExpr) []js.IExpr {
	var terms []js.IExpr
	for {
		sum, ok := expression.(*js.BinaryExpr)
		if !ok || sum.Op != js.AddToken {
			terms = append(terms, expression)
			slices.Reverse(terms)
			return terms
		}
		terms, expression = append(terms, sum.Y), sum.X
	}
}
