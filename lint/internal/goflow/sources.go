// Package goflow tells which ids an expression in Go or templ may stand for.
//
// A layer stands for its id, and a list or a group for all the ids in it. A name
// stands for everything that its package ever gives it, in any order. So an answer
// may hold too much, and never too little. What cannot be followed is a [markup.Hole].
package goflow

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Unknown returns the sources of what may be any id.
func Unknown() []markup.Source { return []markup.Source{{Text: markup.Hole}} }

// A Scope is a place in a file.
type Scope struct {
	Imports
	Function string // the one around it, by its name alone; "" outside any
}

// Sources returns where an expression gets its ids.
func (s *Scope) Sources(expression ast.Expr) []markup.Source {
	switch node := ast.Unparen(expression).(type) {
	case *ast.Ident:
		if node.Name == "nil" {
			return nil
		}
		return s.named(node.Name)
	case *ast.BasicLit, *ast.BinaryExpr:
		return []markup.Source{{Text: textOf(node)}}
	case *ast.UnaryExpr:
		if node.Op == token.AND {
			return s.Sources(node.X)
		}
	case *ast.StarExpr:
		return s.Sources(node.X)
	case *ast.IndexExpr:
		return s.Sources(node.X)
	case *ast.TypeAssertExpr:
		return s.Sources(node.X)
	case *ast.SelectorExpr:
		if node.Sel.Name == "ID" || node.Sel.Name == "Layers" {
			return s.Sources(node.X)
		}
	case *ast.CompositeLit:
		return s.ofLiteral(node, node.Type)
	case *ast.CallExpr:
		return s.ofCall(node)
	}
	return Unknown()
}

func (s *Scope) named(name string) []markup.Source {
	return []markup.Source{{Function: s.Function, Name: name}}
}

// textOf returns a string, with Holes for its parts that are no literals.
func textOf(expression ast.Expr) string {
	switch node := ast.Unparen(expression).(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(node.Value); err == nil {
			return text
		}
	case *ast.BinaryExpr:
		if node.Op == token.ADD {
			return textOf(node.X) + textOf(node.Y)
		}
	}
	return markup.Hole
}

// itemOf returns the type of the items of a slice, an array or a map, or nil.
func itemOf(kind ast.Expr) ast.Expr {
	switch kind := kind.(type) {
	case *ast.ArrayType:
		return kind.Elt
	case *ast.MapType:
		return kind.Value
	}
	return nil
}

func (s *Scope) ofLiteral(literal *ast.CompositeLit, kind ast.Expr) (sources []markup.Source) {
	item, name := itemOf(kind), s.NameIn(kind, "layers")
	if item == nil && s.packageOf(kind) != "layers" && !slices.Contains(layerTypes, name) {
		return Unknown()
	}
	for _, value := range literal.Elts {
		key := ""
		if pair, ok := value.(*ast.KeyValueExpr); ok {
			key, value = identifier(pair.Key), pair.Value
		}
		switch inner, _ := value.(*ast.CompositeLit); {
		case item != nil && inner != nil && inner.Type == nil:
			sources = append(sources, s.ofLiteral(inner, item)...)
		case item != nil, key == "ID", key == "Layers":
			sources = append(sources, s.Sources(value)...)
		case key == "", name == "Group" && (key == "Extra" || key == "PortalItem"): // a portal item brings its own layers
			return Unknown()
		}
	}
	return sources
}

// layerTypes tells a layer from a type of the file's own, where the package is imported with a dot.
var layerTypes = strings.Fields("CSV Feature GeoJSON Graphics Group Imagery MapImage Scene Tile VectorTile WebTile WMS WMTS")

func (s *Scope) ofCall(call *ast.CallExpr) (sources []markup.Source) {
	switch name := calleeOf(call); {
	case s.passesOn(call):
		for _, argument := range call.Args {
			sources = append(sources, s.Sources(argument)...)
		}
		return sources
	case name == "make":
		return nil
	case name != "":
		return s.named(resultOf(name))
	case isMember(call.Fun, "fmt", "Sprintf") && len(call.Args) > 0:
		prefix, _, _ := strings.Cut(textOf(call.Args[0]), "%")
		return []markup.Source{{Text: prefix + markup.Hole}}
	}
	return Unknown()
}

// passesOn reports whether a call returns no more than what it is given.
func (s *Scope) passesOn(call *ast.CallExpr) bool {
	name, conversion := identifier(call.Fun), s.NameIn(call.Fun, "layers")
	return name == "append" || name == "string" || conversion == "Layer" || conversion == "Ref" || isMember(call.Fun, "slices", "Concat", "Clone")
}

func isMember(expression ast.Expr, qualifier string, names ...string) bool {
	member, ok := expression.(*ast.SelectorExpr)
	return ok && identifier(member.X) == qualifier && slices.Contains(names, member.Sel.Name)
}

// calleeOf names the function of a call, or returns "" if that may be another package's.
// All the methods of one name count as one function.
func calleeOf(call *ast.CallExpr) string {
	if method, ok := call.Fun.(*ast.SelectorExpr); ok && !method.Sel.IsExported() {
		return methodNamed(method.Sel.Name)
	}
	return identifier(call.Fun)
}

// These give names, which no Go code can have, to what a function has.

func methodNamed(name string) string  { return "." + name }
func resultOf(function string) string { return function + "()" }

func argumentOf(function string, index int) string { return function + " " + strconv.Itoa(index) }
