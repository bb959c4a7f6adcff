// Package gotypes tells the types of expressions in a templ file. It has templ
// generate the file's Go code, and Go's type checker read that with its package.
package gotypes

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/a-h/templ/generator"
	templ "github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// An Expression is what the type checker found of one.
type Expression struct {
	IsBool bool

	// Package is set for a call to another package. It holds the import path.
	Package string

	// TakesBool is IsBool for the last argument of that call.
	TakesBool bool
}

// A File holds the answers for one templ file.
type File struct {
	Expressions map[int]Expression // by their offsets

	usedElsewhere map[string]bool // by import path
	calls         map[string][]int
}

// UsedElsewhere reports whether a package is used other than by the calls of [File.CallsTo].
func (f File) UsedElsewhere(importPath string) bool { return f.usedElsewhere[importPath] }

// CallsTo returns the offsets of the expressions that are calls to a package, in order.
func (f File) CallsTo(importPath string) []int { return f.calls[importPath] }

// probe starts the name of the function that each expression is wrapped in, so that
// it can be found in the generated code. Its offset ends the name.
const probe = "arcgisLintProbe"

// Check finds the types of some sorted expressions of a templ file. It calls
// siblings, for the texts of the folder's other files by name, only if it must.
func Check(text string, expressions []source.Span, siblings func() map[string]string) File {
	var probed strings.Builder
	at := 0
	for _, span := range expressions {
		fmt.Fprintf(&probed, "%s%s%d(%s)", text[at:span.Start], probe, span.Start, span.Of(text))
		at = span.End
	}
	files := token.NewFileSet()
	own := parse(files, "own.templ", probed.String()+text[at:])
	if own == nil {
		return File{}
	}
	file, complete := answer(own, typesOf(files, own))
	if !complete {
		file, _ = answer(own, typesOf(files, append(declarations(files, own.Name.Name, siblings()), own)...))
	}
	return file
}

// parse returns the Go code of a Go or templ file, or nil.
func parse(files *token.FileSet, name, text string) (file *ast.File) {
	defer func() { _ = recover() }() // templ's parser panics on some text
	if strings.HasSuffix(name, ".templ") {
		var code strings.Builder
		parsed, err := templ.ParseString(text)
		if err != nil {
			return nil
		}
		if _, err := generator.Generate(parsed, &code); err != nil {
			return nil
		}
		text = code.String()
	}
	if file, err := parser.ParseFile(files, name, text, parser.SkipObjectResolution); err == nil {
		return file
	}
	return nil
}

// declarations returns the files of a package without their functions' bodies.
func declarations(files *token.FileSet, packageName string, texts map[string]string) []*ast.File {
	var parsed []*ast.File
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		// Which files a constraint lets in depends on the build.
		file := parse(files, name, texts[name])
		if file == nil || file.Name.Name != packageName || strings.Contains(texts[name], "//go:build") {
			continue
		}
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok {
				function.Body = nil
			}
		}
		parsed = append(parsed, file)
	}
	return parsed
}

// typesOf checks a package without its imports, whose names then have no type.
func typesOf(files *token.FileSet, parsed ...*ast.File) *types.Info {
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}}
	ambiguous := false
	config := types.Config{Error: func(err error) { ambiguous = ambiguous || strings.Contains(err.Error(), " redeclared ") }}
	_, _ = config.Check("p", files, parsed, info) // there are always errors, for the imports
	if ambiguous {
		clear(info.Types)
	}
	return info
}
