package code

import "github.com/tdewolff/parse/v2/js"

// element returns the element that an expression is known to be. It never
// guesses: an event's target may be any descendant.
func (w *walker) element(expression js.IExpr) Element {
	if found, many := w.find(expression, longestChain); !many {
		return found
	}
	return Element{}
}

// find is element, for a list of elements too.
func (w *walker) find(expression js.IExpr, steps int) (found Element, many bool) {
	if steps == 0 {
		return Element{}, false
	}
	var list js.IExpr
	switch node := w.resolve(expression).(type) {
	case *js.CallExpr:
		if receiver, method := methodOf(node); method == "from" && isGlobal(receiver, "Array") && len(node.Args.List) == 1 {
			return w.find(argument(node, 0), steps-1)
		}
		return w.query(node)
	case *js.ArrayExpr:
		if len(node.List) == 1 && node.List[0].Spread {
			return w.find(node.List[0].Value, steps-1)
		}
	case *js.Var:
		list = w.bindings[canonical(node)].value
	case *js.IndexExpr:
		if index, ok := node.Y.(*js.LiteralExpr); ok && js.IsNumeric(index.TokenType) {
			list = node.X
		}
	}
	if list != nil {
		if found, many = w.find(list, steps-1); many {
			return found, false
		}
	}
	return Element{}, false
}

// query returns what a call finds or makes.
func (w *walker) query(node *js.CallExpr) (found Element, many bool) {
	receiver, method := w.finder(node)
	text, known := w.constant(argument(node, 0))
	if !known {
		return Element{}, false
	}
	switch onDocument := isGlobal(receiver, "document"); method {
	case "querySelector", "closest":
		return Element{Selector: text.Text}, false
	case "querySelectorAll", "getElementsByTagName":
		return Element{Selector: text.Text}, true
	case "createElement":
		if onDocument {
			return Element{Selector: text.Text}, false
		}
	case "getElementById":
		if onDocument {
			return Element{ID: text.Text}, false
		}
	}
	return Element{}, false
}

// finder is methodOf, but sees through a function that only hands on its
// argument, as const $ = (id) => document.getElementById(id) does.
func (w *walker) finder(node *js.CallExpr) (receiver js.IExpr, method string) {
	params, body := functionOf(w.resolve(node.X))
	if body == nil {
		return methodOf(node)
	}
	if len(params) == 0 || len(body.List) != 1 {
		return nil, ""
	}
	parameter, _ := params[0].Binding.(*js.Var)
	if result, ok := body.List[0].(*js.ReturnStmt); ok && parameter != nil {
		if inner, ok := unwrap(result.Value).(*js.CallExpr); ok {
			if handed, ok := argument(inner, 0).(*js.Var); ok && canonical(handed) == canonical(parameter) {
				return methodOf(inner)
			}
		}
	}
	return nil, ""
}

// functionOf returns the parts of a function. The body is nil for any other expression.
func functionOf(expression js.IExpr) (params []js.BindingElement, body *js.BlockStmt) {
	switch function := expression.(type) {
	case *js.FuncDecl:
		return function.Params.List, &function.Body
	case *js.ArrowFunc:
		return function.Params.List, &function.Body
	}
	return nil, nil
}

// methodOf returns the receiver and the name of a method that is called.
func methodOf(node *js.CallExpr) (receiver js.IExpr, method string) {
	if member, ok := node.X.(*js.DotExpr); ok {
		return member.X, string(memberName(member))
	}
	return nil, ""
}

func argument(node *js.CallExpr, at int) js.IExpr {
	if at >= len(node.Args.List) || node.Args.List[at].Rest {
		return nil
	}
	return node.Args.List[at].Value
}

// bindCallback gives the first parameter of a list's callback each of its items.
func (w *walker) bindCallback(list, callback js.IExpr) {
	if params, _ := functionOf(unwrap(callback)); len(params) > 0 {
		if variable, ok := params[0].Binding.(*js.Var); ok {
			w.bind(variable, binding{list, true})
		}
	}
}
