package code

import "github.com/tdewolff/parse/v2/js"

// This file walks the expressions whose operands are put to different uses.

func (w *walker) callee(node *js.CallExpr) {
	switch function := unwrap(node.X).(type) {
	case *js.FuncDecl:
		w.runAtOnce(&function.Params, &function.Body, function.Async)
	case *js.ArrowFunc:
		w.runAtOnce(&function.Params, &function.Body, function.Async)
	default:
		if node.Optional {
			w.use(node.X, Test, nil)
		} else {
			w.use(node.X, Call, nil)
		}
	}
}

func (w *walker) runAtOnce(params *js.Params, body *js.BlockStmt, async bool) {
	waited := w.waited
	w.visit(params)
	w.visit(body)
	w.waited = waited || w.waited && !async
}

func (w *walker) unary(node *js.UnaryExpr) {
	switch node.Op {
	case js.NotToken, js.TypeofToken, js.DeleteToken:
		w.use(node.X, Test, nil)
	case js.PreIncrToken, js.PreDecrToken, js.PostIncrToken, js.PostDecrToken:
		w.assign(node.X, nil, Read|Write)
	default:
		w.visit(node.X)
		w.waited = w.waited || node.Op == js.AwaitToken && w.functions == 0
	}
}

func (w *walker) binary(node *js.BinaryExpr) {
	switch node.Op {
	case js.EqToken:
		w.visit(node.Y)
		w.assign(node.X, node.Y, Write)
	case js.AndEqToken, js.OrEqToken, js.NullishEqToken:
		w.visit(node.Y)
		w.assign(node.X, nil, Test|Write)
	case js.AddEqToken, js.SubEqToken, js.MulEqToken, js.DivEqToken:
		w.visit(node.Y)
		w.assign(node.X, nil, Read|Write)
	case js.AndToken, js.OrToken, js.NullishToken:
		w.branch(node.X, node.Y)
	case js.InToken:
		if name, ok := w.written(node.X); ok {
			w.uses = append(w.uses, nameUse{name.Text, Test})
		} else {
			w.visit(node.X)
		}
		w.visit(node.Y)
	case js.EqEqToken, js.EqEqEqToken, js.NotEqToken, js.NotEqEqToken, js.InstanceofToken:
		use := Read
		if isNothing(node.X) || isNothing(node.Y) || node.Op == js.InstanceofToken {
			use = Test
		}
		w.accountFor(node.X)
		w.accountFor(node.Y)
		w.use(node.X, use, nil)
		w.use(node.Y, use, nil)
	default:
		w.visit(node.X)
		w.visit(node.Y)
	}
}
