package goflow

import (
	"go/ast"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
)

// RendererPath is what every import path of the renderer holds, in a fork too.
const RendererPath = "/arcgis-templ/render"

// Imports holds the names under which a file has our packages: "render", "arcgis", "calcite", "layers" and "live".
type Imports struct {
	named  map[string]string // from a name in the file to the package
	dotted []string          // the packages that are imported with a dot
}

// Add notes an import, and returns which of our packages it is, or "".
func (i *Imports) Add(imported *ast.ImportSpec) (ourPackage string) {
	importPath, _ := strconv.Unquote(imported.Path.Value)
	_, rest, ours := strings.Cut(importPath, RendererPath)
	if !ours || !slices.Contains([]string{"", "/arcgis", "/calcite", "/layers", "/live"}, rest) {
		return ""
	}
	if i.named == nil {
		i.named = map[string]string{}
	}
	switch ourPackage = path.Base(importPath); {
	case imported.Name == nil:
		i.named[ourPackage] = ourPackage
	case imported.Name.Name == ".":
		i.dotted = append(i.dotted, ourPackage)
	default:
		i.named[imported.Name.Name] = ourPackage
	}
	return ourPackage
}

// Any reports whether the file imports one of our packages.
func (i *Imports) Any() bool { return i.named != nil }

// NameIn returns the name that an expression takes from one of our packages, or "".
func (i *Imports) NameIn(expression ast.Expr, ourPackage string) string {
	switch expression := expression.(type) {
	case *ast.SelectorExpr:
		if i.packageOf(expression) == ourPackage {
			return expression.Sel.Name
		}
	case *ast.Ident:
		if slices.Contains(i.dotted, ourPackage) && expression.IsExported() {
			return expression.Name
		}
	}
	return ""
}

// packageOf returns which of our packages a qualified name is in, or "".
func (i *Imports) packageOf(expression ast.Expr) string {
	if member, ok := expression.(*ast.SelectorExpr); ok {
		return i.named[identifier(member.X)]
	}
	return ""
}

// Qualified returns how the file would write a name of one of our packages, or "" if it has no name for that.
func (i *Imports) Qualified(ourPackage, name string) string {
	for _, qualifier := range slices.Sorted(maps.Keys(i.named)) {
		if i.named[qualifier] == ourPackage && qualifier != "_" {
			return qualifier + "." + name
		}
	}
	return ""
}

func identifier(expression ast.Expr) string {
	if name, ok := ast.Unparen(expression).(*ast.Ident); ok {
		return name.Name
	}
	return ""
}
