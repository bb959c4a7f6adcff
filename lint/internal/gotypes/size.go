package gotypes

import (
	"go/ast"
	"go/token"
)

// The type checker cannot be stopped, and it writes out in full a constant or a type that is
// built of others. So a few lines that each double the last never end. This file finds them first.

// largest is the most that a name may stand for, in nodes of syntax. A node is also 64 bytes of text.
const largest, bytesPerNode = 20_000, 64

// A measure finds what each name stands for, once all the names in that are written out.
type measure struct {
	definitions map[string][]ast.Node // of the package's names
	defined     map[string]bool       // the types that are no aliases
	sizes       map[string]int
	locals      map[string]int // the largest so far of each name
	depth       int
	tooLarge    bool
}

func isTooLarge(files ...*ast.File) bool {
	m := measure{definitions: map[string][]ast.Node{}, defined: map[string]bool{}, sizes: map[string]int{}, locals: map[string]int{}}
	for _, file := range files {
		for _, declaration := range file.Decls {
			m.define(declaration)
		}
	}
	for _, file := range files {
		for node := range ast.Preorder(file) {
			// In a function a name is declared before it is used, so one pass is enough.
			names, parts := definitionIn(node)
			size := m.sizeOf(false, parts...)
			for _, name := range names {
				m.locals[name] = max(m.locals[name], size)
			}
			if m.tooLarge {
				return true
			}
		}
		clear(m.locals)
	}
	return false
}

func (m *measure) define(declaration ast.Decl) {
	nodes := []ast.Node{declaration}
	if group, ok := declaration.(*ast.GenDecl); ok {
		for _, spec := range group.Specs {
			nodes = append(nodes, spec)
		}
	}
	var parts []ast.Node
	for _, node := range nodes {
		names, own := definitionIn(node)
		if len(own) > 0 { // or else a constant repeats the one before
			parts = own
		}
		for _, name := range names {
			m.definitions[name] = append(m.definitions[name], parts...)
		}
		if spec, ok := node.(*ast.TypeSpec); ok && !spec.Assign.IsValid() {
			m.defined[spec.Name.Name] = true
		}
	}
}

// definitionIn returns the names that a node declares, and the code that they stand for.
func definitionIn(node ast.Node) (names []string, parts []ast.Node) {
	var left, right []ast.Expr
	switch node := node.(type) {
	case *ast.FuncDecl:
		if node.Recv != nil {
			return nil, []ast.Node{node.Type}
		}
		left, right = []ast.Expr{node.Name}, []ast.Expr{node.Type}
	case *ast.TypeSpec:
		names, right = declaredBy(node), []ast.Expr{node.Type}
	case *ast.ValueSpec:
		if names, right = declaredBy(node), node.Values; node.Type != nil {
			parts = []ast.Node{node.Type}
		}
	case *ast.Field:
		names, right = declaredIn(node), []ast.Expr{node.Type}
	case *ast.RangeStmt:
		left, right = []ast.Expr{node.Key, node.Value}, []ast.Expr{node.X}
	case *ast.AssignStmt:
		if node.Tok == token.DEFINE {
			left, right = node.Lhs, node.Rhs
		}
	}
	for _, target := range left {
		if name, ok := target.(*ast.Ident); ok && name.Name != "_" {
			names = append(names, name.Name)
		}
	}
	for _, value := range right {
		parts = append(parts, value)
	}
	return names, parts
}

// sizeOf measures code. Behind a pointer or the like, which is indirect, a defined type is only its name.
func (m *measure) sizeOf(indirect bool, parts ...ast.Node) (size int) {
	visit := func(node ast.Node) bool {
		if node == nil || m.tooLarge {
			return false
		}
		size++
		switch node := node.(type) {
		case *ast.Ident:
			if !indirect || !m.defined[node.Name] {
				size += max(m.sizeOfName(node.Name), m.locals[node.Name])
			}
		case *ast.BasicLit:
			size += len(node.Value) / bytesPerNode
		case *ast.Field:
			size += max(len(node.Names), 1) * m.sizeOf(indirect, node.Type)
		case *ast.SelectorExpr:
			size += m.sizeOf(indirect, node.X)
		case *ast.CompositeLit:
			size += m.sizeOf(indirect, node.Type)
		case *ast.FuncLit:
			size += m.sizeOf(true, node.Type)
		default:
			if indirect || !isIndirect(node) {
				return true
			}
			size += m.sizeOf(true, node)
		}
		m.tooLarge = m.tooLarge || size > largest
		return false
	}
	for _, part := range parts {
		if part != nil {
			ast.Inspect(part, visit)
		}
	}
	return min(size, largest+1)
}

func isIndirect(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.ArrayType:
		return node.Len == nil
	case *ast.StarExpr, *ast.MapType, *ast.ChanType, *ast.FuncType:
		return true
	}
	return false
}

func (m *measure) sizeOfName(name string) int {
	size, known := m.sizes[name]
	if !known && m.definitions[name] != nil {
		m.sizes[name] = 0 // for a cycle, which the type checker refuses
		m.depth++
		m.tooLarge = m.tooLarge || m.depth > largest
		size = m.sizeOf(false, m.definitions[name]...)
		m.depth--
		m.sizes[name] = size
	}
	return size
}
