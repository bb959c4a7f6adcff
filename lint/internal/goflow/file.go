package goflow

import (
	"go/ast"
	"go/token"

	"github.com/arcgistempl/arcgis-templ/lint/internal/gotypes"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A File holds what one file does with names.
type File struct {
	Puts []markup.Source // the layers that it gives to live.Put

	names   map[name]*flow
	escapes []markup.Source // what may be changed in ways that are not followed
	values  map[string]bool // the functions that it may hand on, to be called it is not known how
	broken  bool
}

// A name is in a function, or else in its package.
type name struct{ function, name string }

type flow struct {
	sources  []markup.Source
	declared bool
	constant bool
	exported bool   // another package may change it
	callee   string // the function, if it is a parameter
}

type reader struct {
	Scope
	*File
	isMain bool
	called map[ast.Expr]bool // the names that are called, not handed on
}

// Read reads a Go or templ file.
func Read(fileName, text string) *File {
	parsed, _ := gotypes.Parse(token.NewFileSet(), fileName, text)
	if parsed == nil {
		return &File{Puts: Unknown(), broken: true}
	}
	r := reader{File: &File{names: map[name]*flow{}, values: map[string]bool{}}, isMain: parsed.Name.Name == "main", called: map[ast.Expr]bool{}}
	for _, imported := range parsed.Imports {
		r.Add(imported)
	}
	for _, declaration := range parsed.Decls {
		r.Function = ""
		if function, ok := declaration.(*ast.FuncDecl); ok {
			r.readFunction(function)
		}
		for node := range ast.Preorder(declaration) {
			r.readNode(node)
		}
	}
	return r.File
}

func (r *reader) give(to name, sources []markup.Source) *flow {
	if r.names[to] == nil {
		r.names[to] = new(flow)
	}
	found := r.names[to]
	found.sources = append(found.sources, sources...)
	return found
}

func (r *reader) declare(variable string, sources []markup.Source) *flow {
	r.give(name{r.Function, resultOf(variable)}, Unknown()).declared = true // it may hold a function
	found := r.give(name{r.Function, variable}, sources)
	found.declared, found.exported = true, r.Function == "" && token.IsExported(variable) && !r.isMain
	return found
}

func (r *reader) declareUnknown(fields *ast.FieldList) {
	for _, variable := range namesOf(fields) {
		r.declare(variable, Unknown())
	}
}

func namesOf(fields *ast.FieldList) (names []string) {
	for i := 0; fields != nil && i < len(fields.List); i++ {
		for _, variable := range fields.List[i].Names {
			names = append(names, variable.Name)
		}
	}
	return names
}

// readFunction ties a function's parameters to its calls, and those to its first result.
func (r *reader) readFunction(function *ast.FuncDecl) {
	callee := function.Name.Name
	if r.Function, r.called[function.Name] = callee, true; function.Recv != nil {
		callee = methodNamed(callee)
	}
	r.declareUnknown(function.Recv)
	parameters := function.Type.Params.List
	for i, parameter := range namesOf(function.Type.Params) {
		sources := []markup.Source{{Name: argumentOf(callee, min(i, lastArgument))}}
		if _, variadic := parameters[len(parameters)-1].Type.(*ast.Ellipsis); variadic && i == function.Type.Params.NumFields()-1 {
			for next := i + 1; next <= lastArgument; next++ {
				r.give(name{"", argumentOf(callee, next)}, nil).declared = true
				sources = append(sources, markup.Source{Name: argumentOf(callee, next)})
			}
		}
		if function.Name.IsExported() && (!r.isMain || function.Recv != nil) {
			sources = Unknown()
		}
		r.declare(parameter, sources).callee = callee
	}
	result := r.give(name{"", resultOf(callee)}, nil)
	result.declared = true
	for i, variable := range namesOf(function.Type.Results) {
		if r.declare(variable, nil); i == 0 {
			result.sources = append(result.sources, r.named(variable)...)
		}
	}
	ast.Inspect(function, func(node ast.Node) bool {
		if exit, ok := node.(*ast.ReturnStmt); ok && len(exit.Results) > 0 {
			result.sources = append(result.sources, r.Sources(exit.Results[0])...)
		}
		_, inner := node.(*ast.FuncLit)
		return !inner
	})
}

// lastArgument stands for all the later arguments of a call too.
const lastArgument = 12
