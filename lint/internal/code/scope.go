package code

import "github.com/tdewolff/parse/v2/js"

// A binding is the one value that a variable is given. It has none if the
// variable is given several, or one that cannot be known.
type binding struct {
	value js.IExpr
	each  bool // the variable takes each item of the value
}

// canonical returns the variable that a use in an inner scope stands for.
func canonical(variable *js.Var) *js.Var {
	for variable.Link != nil {
		variable = variable.Link
	}
	return variable
}

func (w *walker) bind(variable *js.Var, to binding) {
	variable = canonical(variable)
	// A parameter starts with its caller's value, and any script may assign to a global.
	if _, again := w.bindings[variable]; again || variable.Decl == js.NoDecl || variable.Decl == js.ArgumentDecl && !to.each {
		to = binding{}
	}
	w.bindings[variable] = to
}

func (w *walker) declare(target js.IBinding, value js.IExpr, inLoop bool) {
	switch target := target.(type) {
	case *js.Var:
		if value != nil && !isNothing(value) && !inLoop {
			w.bind(target, binding{value: value})
		}
	case *js.BindingObject:
		w.destructure(target, value)
		w.forget(target)
	default:
		w.forget(target)
	}
}

func (w *walker) assign(target, value js.IExpr, use Use) {
	switch node := unwrap(target).(type) {
	case *js.Var:
		if !isNothing(value) {
			w.bind(node, binding{value: value})
		}
	case *js.ArrayExpr, *js.ObjectExpr:
		w.forget(node)
	}
	w.use(target, use, value)
}

// loop binds the variable of a for statement to the items of a list, which may be nil.
func (w *walker) loop(target, list js.IExpr) {
	if declaration, ok := target.(*js.VarDecl); ok && len(declaration.List) == 1 {
		if variable, ok := declaration.List[0].Binding.(*js.Var); ok {
			w.bind(variable, binding{list, true})
			return
		}
	}
	w.forget(target)
}

// forget makes every variable in a pattern unknown.
func (w *walker) forget(pattern js.INode) { js.Walk(forgetter{w}, pattern) }

type forgetter struct{ *walker }

func (f forgetter) Exit(js.INode) {}

func (f forgetter) Enter(node js.INode) js.IVisitor {
	switch node := node.(type) {
	case *js.Var:
		f.bindings[canonical(node)] = binding{}
	case *js.BindingElement:
		js.Walk(f, node.Binding)
	case *js.BinaryExpr: // a default
		if variable, ok := node.X.(*js.Var); ok {
			f.Enter(variable)
		}
	case *js.DotExpr, *js.IndexExpr, *js.CallExpr, *js.FuncDecl, *js.ArrowFunc:
	default:
		return f
	}
	return nil
}

// unwrap looks through what leaves a value as it is.
func unwrap(expression js.IExpr) js.IExpr {
	for {
		switch node := expression.(type) {
		case *js.GroupExpr:
			expression = node.X
		case *js.UnaryExpr:
			if node.Op != js.AwaitToken {
				return node
			}
			expression = node.X
		default:
			return node
		}
	}
}

// longestChain bounds how many variables are followed, since they may form a ring.
const longestChain = 16

// resolve returns the expression that gives a variable its one value, or the expression itself.
func (w *walker) resolve(expression js.IExpr) js.IExpr {
	for range longestChain {
		expression = unwrap(expression)
		variable, ok := expression.(*js.Var)
		if !ok {
			break
		}
		bound := w.bindings[canonical(variable)]
		if bound.value == nil || bound.each {
			break
		}
		expression = bound.value
	}
	return expression
}

// isGlobal reports whether an expression is a name that the script does not declare.
func isGlobal(expression js.IExpr, name string) bool {
	switch node := unwrap(expression).(type) {
	case *js.Var:
		return string(node.Data) == name && canonical(node).Decl == js.NoDecl
	case *js.DotExpr:
		_, direct := node.X.(*js.Var)
		return direct && string(memberName(node)) == name && (isGlobal(node.X, "window") || isGlobal(node.X, "globalThis"))
	}
	return false
}

func isNothing(expression js.IExpr) bool {
	if void, ok := expression.(*js.UnaryExpr); ok { // as esbuild writes undefined
		return void.Op == js.VoidToken
	}
	literal, ok := expression.(*js.LiteralExpr)
	return ok && literal.TokenType == js.NullToken || isGlobal(expression, "undefined")
}
