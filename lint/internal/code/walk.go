package code

import (
	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/translate"
)

// A walker gathers what a syntax tree holds. What that means is settled
// afterwards, when every assignment to every variable has been seen.
type walker struct {
	*Script
	piece       *markup.Code
	translation *translate.Script // nil for plain JavaScript
	buffer      []byte            // the parser's copy of the text, or of its translation
	tree        *js.AST

	bindings  map[*js.Var]binding
	calls     []call
	accesses  []access
	literals  []Name       // the strings, and the parts of templates
	patterns  []int        // where each regular expression starts
	accounted map[int]bool // the offsets of the strings whose whole use is known

	guard       *Guard
	functions   int  // how many are open, less those that are called at once
	waited      bool // the script may have given way to others, or ended
	depth       int
	tooDeep     bool
	namesDetail bool // or else no handler reads one
}

type call struct {
	*js.CallExpr
	atOnce bool
}

type access struct {
	receiver js.IExpr
	name     []byte
	use      Use
	value    js.IExpr
	guard    *Guard
}

func (w *walker) visit(node js.INode) { js.Walk(w, node) }

// Exit implements [js.IVisitor].
func (w *walker) Exit(js.INode) { w.depth-- }

// Enter implements [js.IVisitor]. It walks the nodes whose children's order or
// role matters, and leaves the rest to the library.
func (w *walker) Enter(node js.INode) js.IVisitor {
	if w.tooDeep = w.tooDeep || w.depth > markup.MaxDepth; w.tooDeep {
		return nil
	}
	w.depth++
	if w.enterExpression(node) || w.enterStatement(node) {
		w.depth--
		return nil
	}
	return w
}

func (w *walker) enterStatement(node js.INode) (walked bool) {
	switch node := node.(type) {
	case *js.IfStmt:
		w.branch(node.Cond, node.Body, node.Else)
		return true
	case *js.VarDecl:
		for _, item := range node.List {
			w.declare(item.Binding, item.Default, node.InForInOf)
		}
	case *js.ForOfStmt:
		w.loop(node.Init, node.Value)
	case *js.ForInStmt:
		w.loop(node.Init, nil)
	case *js.ReturnStmt, *js.ThrowStmt:
		w.waited = w.waited || w.functions == 0 && w.guard != nil // as in: if (!window.$arcgis) return
	case *js.CaseClause:
		w.accountFor(node.Cond)
	case *js.ImportStmt:
		w.addImport(node.Module)
	case *js.ExportStmt:
		w.addImport(node.Module)
	case *js.FuncDecl:
		if node.Name != nil {
			w.bind(node.Name, binding{value: node})
		}
		w.later(&node.Params, &node.Body)
		return true
	case *js.ArrowFunc:
		w.later(&node.Params, &node.Body)
		return true
	case *js.MethodDecl:
		w.later(&node.Name, &node.Params, &node.Body)
		return true
	case *js.Field:
		w.later(&node.Name, node.Init)
		return true
	}
	return false
}

func (w *walker) enterExpression(node js.INode) (walked bool) {
	switch node := node.(type) {
	case *js.Var:
		w.GivesView = w.GivesView || string(node.Data) == "view"
	case *js.LiteralExpr:
		w.addLiteral(node)
	case *js.TemplateExpr:
		w.addTemplate(node)
		return false
	case *js.DotExpr:
		w.use(node, Read, nil)
	case *js.CallExpr:
		w.visit(&node.Args)
		w.calls = append(w.calls, call{node, w.functions == 0 && w.guard == nil && !w.waited})
		w.callee(node)
	case *js.CondExpr:
		w.branch(node.Cond, node.X, node.Y)
	case *js.UnaryExpr:
		w.unary(node)
	case *js.BinaryExpr:
		w.binary(node)
	default:
		return false
	}
	return true
}

// later walks code that does not run when the script reaches it.
func (w *walker) later(nodes ...js.INode) {
	w.functions++
	for _, node := range nodes {
		w.visit(node)
	}
	w.functions--
}

func (w *walker) branch(condition js.IExpr, arms ...js.INode) {
	before := len(w.uses)
	w.use(condition, Test, nil)
	guard := &Guard{Outer: w.guard}
	const most = 8 // a condition that asks more is no test of a release
	for _, next := range w.uses[max(before, len(w.uses)-most):] {
		if next.use == Test {
			guard.Tested = append(guard.Tested, next.name)
		}
	}
	w.guard = guard
	for _, arm := range arms {
		w.visit(arm)
	}
	w.guard = guard.Outer
}
