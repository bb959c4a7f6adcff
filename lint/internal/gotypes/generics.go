package gotypes

import (
	"go/ast"
	"slices"
)

// dropDoublingGenerics removes what holds a type argument twice, as struct{ a, b T } does,
// since each use of that can double a type with no name for isTooLarge to measure.
func dropDoublingGenerics(file *ast.File) (dropped bool) {
	drop := func(doubles bool) bool {
		dropped = dropped || doubles
		return doubles
	}
	for node := range ast.Preorder(file) {
		if group, ok := node.(*ast.GenDecl); ok {
			group.Specs = slices.DeleteFunc(group.Specs, func(spec ast.Spec) bool {
				generic, ok := spec.(*ast.TypeSpec)
				return ok && generic.TypeParams != nil && drop(repeats(declaredIn(generic.TypeParams.List...), generic.TypeParams, generic.Type))
			})
		}
	}
	file.Decls = slices.DeleteFunc(file.Decls, func(declaration ast.Decl) bool {
		function, ok := declaration.(*ast.FuncDecl)
		if !ok || function.Type.Results == nil {
			return false
		}
		if receiver := receiverOf(function); receiver != "" {
			parameters := slices.DeleteFunc(namesIn(function.Recv.List[0].Type), func(name string) bool { return name == receiver })
			return drop(repeats(parameters, function.Type.Results))
		}
		parameters := function.Type.TypeParams
		return parameters != nil && drop(repeats(declaredIn(parameters.List...), parameters, function.Type.Results))
	})
	return dropped
}

func declaredIn(fields ...*ast.Field) (names []string) {
	for _, field := range fields {
		for _, name := range field.Names {
			names = append(names, name.Name)
		}
	}
	return names
}

// repeats reports whether some types, taken together, use any of some names more than once.
func repeats(names []string, types ...ast.Node) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		uses := 0
		for _, part := range types {
			uses += usesOf(name, part)
		}
		return uses > 1
	})
}

// usesOf counts no further than two in a field.
func usesOf(name string, code ast.Node) (uses int) {
	ast.Inspect(code, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Field:
			uses += min(max(len(node.Names), 1)*usesOf(name, node.Type), 2)
			return false
		case *ast.Ident:
			if node.Name == name {
				uses++
			}
		}
		return true
	})
	return uses
}
