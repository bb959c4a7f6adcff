package lint_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

// The reader lists package live's functions by name, and this keeps a new one from being left out.
func TestEveryFunctionOfLiveThatTakesALayerIsRead(t *testing.T) {
	const page = `package p

import (
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

templ A() {
	@arcgis.Map(arcgis.MapProps{ID: "map", Layers: []layers.Layer{layers.CSV{ID: "a"}}, Bind: []render.Binding{%s}})
	@live.Update("map", %s)
}
`
	paths, _ := filepath.Glob("../render/live/*.go")
	var calls []string
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok && takesLayerID(function) {
				call := "live." + function.Name.Name + `("missing", other)`
				if types.ExprString(function.Type.Results.List[0].Type) == "Change" {
					calls = append(calls, fmt.Sprintf(page, "", call))
				} else {
					calls = append(calls, fmt.Sprintf(page, call, ""))
				}
			}
		}
	}
	if len(calls) == 0 {
		t.Fatal("no function takes a layer")
	}
	fixture.Files{}.Enter(t)
	for _, text := range calls {
		if found := mustCheck(t, newLinter(t, "5.1"), "a.templ", text); len(found) != 1 || found[0].Excerpt.Fault != "missing" {
			t.Errorf("got %v in\n%s", found, text)
		}
	}
}

func takesLayerID(function *ast.FuncDecl) bool {
	params := function.Type.Params.List
	return function.Name.IsExported() && function.Recv == nil && len(params) > 0 && len(params[0].Names) > 0 &&
		params[0].Names[0].Name == "layer" && types.ExprString(params[0].Type) == "string"
}
