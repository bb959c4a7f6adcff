package read

import (
	"go/ast"
	"go/token"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// evaluate returns an expression's attribute text, with Holes for what only
// running it would tell.
func evaluate(expression ast.Expr) string {
	switch expression := expression.(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(expression.Value); err == nil && expression.Kind == token.STRING {
			return text
		}
		if number, err := strconv.ParseFloat(expression.Value, 64); err == nil {
			return strconv.FormatFloat(number, 'f', -1, 64)
		}
	case *ast.ParenExpr:
		return evaluate(expression.X)
	case *ast.UnaryExpr:
		if _, literal := expression.X.(*ast.BasicLit); literal && expression.Op == token.SUB {
			return "-" + evaluate(expression.X)
		}
	case *ast.BinaryExpr:
		if expression.Op == token.ADD && (isText(expression.X) || isText(expression.Y)) {
			return evaluate(expression.X) + evaluate(expression.Y)
		}
	case *ast.CompositeLit:
		if _, list := expression.Type.(*ast.ArrayType); list {
			items := make([]string, len(expression.Elts))
			for i, item := range expression.Elts {
				items[i] = evaluate(item)
			}
			return strings.Join(items, ", ")
		}
	case *ast.CallExpr:
		if function, ok := expression.Fun.(*ast.SelectorExpr); ok && function.Sel.Name == "Sprintf" && len(expression.Args) > 0 {
			prefix, _, _ := strings.Cut(evaluate(expression.Args[0]), "%")
			return prefix + markup.Hole
		}
	}
	return markup.Hole
}

func isText(expression ast.Expr) bool {
	if sum, ok := expression.(*ast.BinaryExpr); ok {
		return isText(sum.Y) || isText(sum.X)
	}
	literal, ok := expression.(*ast.BasicLit)
	return ok && literal.Kind == token.STRING
}
