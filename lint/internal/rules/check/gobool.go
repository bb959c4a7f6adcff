package check

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
)

var declaration = lazy.Pattern(`(\w+(?:, *\w+)*)(\([^()]*\))?[ \t]+(\*?bool|string|any|int)\b`)

// IsGoBool reports whether an expression is a bool, going by its own form and by
// the declarations in its file or package. templ's ?= compiles with nothing else.
func (p *Pass) IsGoBool(code string) bool {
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
		return expression.Name == "true" || expression.Name == "false" || p.declaredBool(expression.Name+suffix)
	case *ast.SelectorExpr:
		return p.declaredBool(expression.Sel.Name + suffix)
	}
	return false
}

func (p *Pass) declaredBool(name string) bool {
	if p.fileBools == nil {
		p.fileBools = declaredBools(p.Document.Text)
	}
	if isBool, declared := p.fileBools[name]; declared {
		return isBool
	}
	if p.packageBools == nil {
		p.packageBools = declaredBools(p.Project.GoCode())
	}
	return p.packageBools[name]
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
