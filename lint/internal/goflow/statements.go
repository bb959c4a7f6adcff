package goflow

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

func (r *reader) readNode(node ast.Node) {
	switch node := node.(type) {
	case *ast.GenDecl:
		for _, spec := range node.Specs {
			if variables, ok := spec.(*ast.ValueSpec); ok {
				r.readVariables(variables, node.Tok == token.CONST)
			}
		}
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			r.assign(target, node.Tok, r.valueAt(node.Rhs, i))
		}
	case *ast.RangeStmt:
		r.assign(node.Key, node.Tok, Unknown())
		r.assign(node.Value, node.Tok, r.Sources(node.X))
	case *ast.FuncLit:
		r.declareUnknown(node.Type.Params)
		r.declareUnknown(node.Type.Results)
	case *ast.StructType:
		r.readFields(node.Fields)
	case *ast.CallExpr:
		r.readCall(node)
	case *ast.CompositeLit:
		if node.Type != nil && itemOf(node.Type) == nil && r.packageOf(node.Type) == "" && r.NameIn(node.Type, "layers") == "" {
			r.escape(node.Elts...)
		}
	case *ast.SendStmt:
		r.escape(node.Value)
	case *ast.SelectorExpr:
		r.called[node.Sel] = true
		r.noteValue(node, methodNamed(node.Sel.Name))
	case *ast.Ident:
		r.noteValue(node, node.Name)
	}
}

func (r *reader) noteValue(node ast.Expr, function string) {
	if r.called[node] {
		return
	}
	if r.values[function] = true; r.NameIn(node, "live") == "Put" {
		r.Puts = append(r.Puts, Unknown()...)
	}
}

// readFields notes that a call which looks like a method's may be a field's.
func (r *reader) readFields(fields *ast.FieldList) {
	for _, field := range namesOf(fields) {
		r.give(name{"", resultOf(methodNamed(field))}, Unknown()).declared = true
	}
}

func (r *reader) readVariables(spec *ast.ValueSpec, constant bool) {
	isEmpty := spec.Values == nil && (itemOf(spec.Type) != nil || r.packageOf(spec.Type) == "layers")
	for i, variable := range spec.Names {
		var sources []markup.Source
		if !isEmpty {
			sources = r.valueAt(spec.Values, i)
		}
		r.declare(variable.Name, sources).constant = constant && r.Function == ""
	}
}

// valueAt returns what the right of an assignment gives to one of the names on its left.
func (r *reader) valueAt(values []ast.Expr, index int) []markup.Source {
	if index < len(values) {
		return r.Sources(values[index])
	}
	return Unknown()
}

func (r *reader) assign(target ast.Expr, operator token.Token, sources []markup.Source) {
	switch variable := identifier(target); {
	case target == nil, variable == "_":
	case variable == "":
		field, isField := ast.Unparen(target).(*ast.SelectorExpr)
		if r.escapes = append(r.escapes, sources...); !isField {
			r.escape(target)
		} else if slices.Contains([]string{"ID", "Layers", "Extra"}, field.Sel.Name) {
			r.escape(field.X)
		}
	case operator == token.DEFINE:
		r.declare(variable, sources)
	default:
		if operator != token.ASSIGN {
			sources = Unknown()
		}
		// Whichever of the two is declared takes it.
		r.give(name{r.Function, variable}, sources)
		r.give(name{"", variable}, sources)
	}
}

func (r *reader) escape(values ...ast.Expr) {
	for _, value := range values {
		switch value := ast.Unparen(value).(type) {
		case *ast.KeyValueExpr:
			r.escape(value.Value)
		case *ast.SliceExpr:
			r.escape(value.X)
		default:
			r.escapes = append(r.escapes, r.Sources(value)...)
		}
	}
}

func (r *reader) readCall(call *ast.CallExpr) {
	r.called[call.Fun] = true
	if method, ok := call.Fun.(*ast.SelectorExpr); ok {
		r.escape(method.X)
	}
	switch callee := calleeOf(call); {
	case r.NameIn(call.Fun, "live") == "Put":
		r.Puts = append(r.Puts, r.valueAt(call.Args, 0)...)
	case r.passesOn(call), r.packageOf(call.Fun) != "", callee == "len":
	case callee == "", callee == "copy", r.Function != "" && r.names[name{r.Function, resultOf(callee)}] != nil:
		// An id is a string, which no function can change.
		r.escape(slices.DeleteFunc(slices.Clone(call.Args), isID)...)
		r.readArguments(callee, call.Args) // a local name may hide the package's function in one block only
	default:
		r.readArguments(callee, call.Args)
	}
}

func (r *reader) readArguments(callee string, arguments []ast.Expr) {
	count := len(arguments)
	if count == 1 {
		if _, spreads := arguments[0].(*ast.CallExpr); spreads { // its results may fill several parameters
			count = lastArgument
		}
	}
	for i := range count {
		r.give(name{"", argumentOf(callee, min(i, lastArgument))}, r.valueAt(arguments, i)).declared = true
	}
}

func isID(expression ast.Expr) bool {
	field, ok := expression.(*ast.SelectorExpr)
	return ok && field.Sel.Name == "ID"
}
