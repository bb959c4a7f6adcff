package rules

import (
	"go/ast"
	"go/parser"
	"go/token"
	"regexp"
	"strings"
	"sync"
)

var (
	formatsBool = lazyPattern(`^(?:strconv\.FormatBool\(|fmt\.Sprint\(|fmt\.Sprintf\("%[tv]", *)((?:[^(),]|\([^()]*\))+)\)$`)
	printsField = lazyPattern(`^\{\{-? *([.$][\w.]+) *-?\}\}$`)
)

// lazyPattern keeps the cost of compiling out of the program's start.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// isGoBool reports whether an expression is a bool, going by its own form and
// by the declarations in its file. templ's ?= compiles with nothing else.
func isGoBool(code, file string) bool {
	expression, err := parser.ParseExpr(code)
	if err != nil {
		return false
	}
	switch expression := ast.Unparen(expression).(type) {
	case *ast.UnaryExpr:
		return expression.Op == token.NOT
	case *ast.BinaryExpr:
		return expression.Op.Precedence() <= token.EQL.Precedence()
	case *ast.Ident:
		return expression.Name == "true" || expression.Name == "false" || declaredBool(expression.Name, file)
	case *ast.SelectorExpr:
		return declaredBool(expression.Sel.Name, file)
	}
	return false
}

var declaration = lazyPattern(`^(?:, *\w+)*[ \t]+\*?(bool|string|any|int)\b`)

func declaredBool(name, file string) bool {
	const reach = 100 // uses to look at, which keeps many findings cheap
	found := false
	for range reach {
		at := strings.Index(file, name)
		if at < 0 {
			break
		}
		whole := at == 0 || strings.ContainsRune(" \t\n(,", rune(file[at-1]))
		file = file[at+len(name):]
		if match := declaration().FindStringSubmatch(file[:min(len(file), 200)]); whole && match != nil {
			if match[1] != "bool" || strings.Contains(match[0], "*") {
				return false
			}
			found = true
		}
	}
	return found
}
