package gotypes

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// answer reads the probes of a checked file, and reports whether each had a type.
func answer(own *ast.File, info *types.Info) (file File, complete bool) {
	file, complete = File{map[int]Expression{}, map[string]bool{}, map[string][]int{}}, true
	// The type checker passes over a part of an expression whose other parts have no type. So an
	// unresolved name counts as the import of that name, which is its path for fmt and strconv.
	noteImport := func(node ast.Node) bool {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			file.usedElsewhere[packageOf(selector, info)] = true
		}
		return true
	}
	ast.Inspect(own, func(node ast.Node) bool {
		noteImport(node)
		offset, probed := probeIn(node)
		if probed == nil {
			return true
		}
		expression, kept := Expression{IsBool: isBool(probed, info)}, []ast.Expr{probed}
		if call, ok := probed.(*ast.CallExpr); ok && len(call.Args) > 0 {
			if expression.Package = packageOf(call.Fun, info); expression.Package != "" {
				file.calls[expression.Package] = append(file.calls[expression.Package], offset)
				probed, kept = call.Args[len(call.Args)-1], call.Args
				expression.TakesBool = isBool(probed, info)
			}
		}
		for _, part := range kept {
			ast.Inspect(part, noteImport)
		}
		_, typed := info.Types[probed]
		file.Expressions[offset], complete = expression, complete && typed
		return false
	})
	return file, complete
}

// probeIn returns the expression that a node wraps, or nil if it is no probe.
func probeIn(node ast.Node) (offset int, probed ast.Expr) {
	call, ok := node.(*ast.CallExpr)
	if !ok || len(call.Args) != 1 {
		return 0, nil
	}
	name, ok := call.Fun.(*ast.Ident)
	if !ok || !strings.HasPrefix(name.Name, probe) {
		return 0, nil
	}
	offset, _ = strconv.Atoi(name.Name[len(probe):]) // which Check wrote
	return offset, call.Args[0]
}

// packageOf returns the import path of the package that an expression is a member of, or "".
// A name that nothing declares stands for an import that is yet to be added.
func packageOf(expression ast.Expr, info *types.Info) string {
	member, ok := expression.(*ast.SelectorExpr)
	if !ok {
		return ""
	}
	qualifier, ok := member.X.(*ast.Ident)
	if !ok {
		return ""
	}
	switch object := info.Uses[qualifier].(type) {
	case *types.PkgName:
		return object.Imported().Path()
	case nil:
		if qualifier.Name == "fmt" || qualifier.Name == "strconv" {
			return qualifier.Name
		}
	}
	return ""
}

func isBool(expression ast.Expr, info *types.Info) bool {
	switch node := ast.Unparen(expression).(type) {
	case *ast.UnaryExpr:
		return node.Op == token.NOT
	case *ast.BinaryExpr:
		return node.Op.Precedence() <= token.EQL.Precedence()
	}
	found := info.Types[expression]
	if !found.IsValue() {
		return false
	}
	basic, ok := found.Type.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsBoolean != 0
}

// ImportSpan returns what to delete so that a templ file does not import a package.
// It is empty if the file does not.
func ImportSpan(text, importPath string) source.Span {
	file, _ := parser.ParseFile(token.NewFileSet(), "", text, parser.ImportsOnly) // templ's own syntax follows them
	for _, declaration := range file.Decls {
		imports, ok := declaration.(*ast.GenDecl)
		if !ok {
			continue
		}
		for _, spec := range imports.Specs {
			if imported, ok := spec.(*ast.ImportSpec); !ok || imported.Name != nil || imported.Path.Value != strconv.Quote(importPath) {
				continue
			}
			if len(imports.Specs) == 1 {
				return linesOf(text, imports)
			}
			return linesOf(text, spec)
		}
	}
	return source.Span{}
}

// linesOf returns the span of a node, with the line break before it if nothing else is on its first line.
func linesOf(text string, node ast.Node) source.Span {
	span := source.Span{Start: int(node.Pos()) - 1, End: int(node.End()) - 1}
	before, rest := strings.TrimRight(text[:span.Start], " \t"), text[span.End:]
	if line, ok := strings.CutSuffix(before, "\n"); ok && strings.IndexAny(rest, "\r\n") == 0 {
		span.Start = len(strings.TrimSuffix(line, "\r"))
	}
	return span
}
