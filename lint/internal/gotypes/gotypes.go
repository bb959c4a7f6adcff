// Package gotypes tells the types of expressions in a templ file. It has templ
// generate the file's Go code, and Go's type checker read that with its package.
package gotypes

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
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
// surroundings, for the file's name and its folder, only if it must. It has no answers
// for code on which the type checker could run out of time or memory.
func Check(text string, expressions []source.Span, surroundings func() (string, *Folder)) File {
	var probed strings.Builder
	at := 0
	for _, span := range expressions {
		fmt.Fprintf(&probed, "%s%s%d(%s)", text[at:span.Start], probe, span.Start, span.Of(text))
		at = span.End
	}
	files := token.NewFileSet()
	own, _ := Parse(files, "own.templ", probed.String()+text[at:])
	if own == nil || dropDoublingGenerics(own) || isTooLarge(own) {
		return File{}
	}
	file, complete := answer(own, typesOf(files, own))
	if complete {
		return file
	}
	name, folder := surroundings()
	others, _ := Parse(files, "others.go", folder.neededBy(name, own))
	if folder.tooLarge || others == nil || isTooLarge(others, own) {
		return File{}
	}
	file, _ = answer(own, typesOf(files, others, own))
	return file
}

// Parse returns the Go code of a Go or templ file, as a tree and as text. The tree is nil if it does not parse.
func Parse(files *token.FileSet, name, text string) (file *ast.File, code string) {
	defer func() { _ = recover() }() // templ's parser panics on some text
	if strings.HasSuffix(name, ".templ") {
		var generated strings.Builder
		parsed, err := templ.ParseString(text)
		if err != nil {
			return nil, ""
		}
		if _, err := generator.Generate(parsed, &generated); err != nil {
			return nil, ""
		}
		text = generated.String()
	}
	if file, err := parser.ParseFile(files, name, text, parser.SkipObjectResolution); err == nil {
		return file, text
	}
	return nil, ""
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
