package rules

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

var declaration = lazy.Pattern(`(\w+(?:, *\w+)*)(\([^()]*\))?[ \t]+(\*?bool|string|any|int)\b`)

// isGoBool reports whether an expression is a bool, going by its own form and by
// the declarations in its file or package. templ's ?= compiles with nothing else.
func isGoBool(p *check.Pass, code string) bool {
	expression, err := parser.ParseExpr(code)
	if err != nil {
		return false
	}
	suffix := ""
	if call, ok := ast.Unparen(expression).(*ast.CallExpr); ok {
		expression, suffix = call.Fun, "()"
	}
	switch expression := ast.Unparen(expression).(type) {
	case *ast.UnaryExpr:
		return expression.Op == token.NOT
	case *ast.BinaryExpr:
		return expression.Op.Precedence() <= token.EQL.Precedence()
	case *ast.Ident:
		return expression.Name == "true" || expression.Name == "false" || declaredBool(p, expression.Name+suffix)
	case *ast.SelectorExpr:
		return declaredBool(p, expression.Sel.Name+suffix)
	}
	return false
}

// declaredBools tells of each declared name whether it is a bool every time.
// A function's name ends in "()".
func declaredBools(code string) map[string]bool {
	bools := map[string]bool{}
	for _, match := range declaration().FindAllStringSubmatch(code, -1) {
		for name := range strings.SplitSeq(match[1], ",") {
			if name = strings.TrimSpace(name); match[2] != "" {
				name += "()"
			}
			earlier, declared := bools[name]
			bools[name] = match[3] == "bool" && (earlier || !declared)
		}
	}
	return bools
}

var (
	fileBools    = check.Once(func(p *check.Pass) map[string]bool { return declaredBools(p.Document.Text) })
	packageBools = check.Once(func(p *check.Pass) map[string]bool { return declaredBools(p.Project.GoCode()) })
)

func declaredBool(p *check.Pass, name string) bool {
	if isBool, declared := fileBools(p)[name]; declared {
		return isBool
	}
	return packageBools(p)[name]
}
