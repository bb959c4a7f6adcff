package gotypes

import (
	"go/ast"
	"go/token"
	"maps"
	"slices"
	"strings"
)

// Declarations holds what one file gives its package, without the bodies of its functions.
type Declarations struct {
	packageName string
	all         []declaration
}

// A declaration keeps its code as text, so that checks can share it.
type declaration struct {
	file     string
	names    []string
	receiver string // the type, if it is a method
	code     string
	uses     []string
}

// Declare reads a Go or templ file. It returns nil if that does not parse, or if
// a constraint makes it depend on the build.
func Declare(name, text string) *Declarations {
	files := token.NewFileSet()
	file, code := Parse(files, name, text)
	if file == nil || strings.Contains(text, "//go:build") {
		return nil
	}
	found := &Declarations{packageName: file.Name.Name}
	add := func(keyword string, node ast.Node, next declaration) {
		start, end := files.File(file.Pos()).Offset(node.Pos()), files.File(file.Pos()).Offset(node.End())
		next.file, next.code, next.uses = name, keyword+" "+code[start:end]+"\n", namesIn(node)
		found.all = append(found.all, next)
	}
	dropDoublingGenerics(file)
	for _, next := range file.Decls {
		switch next := next.(type) {
		case *ast.FuncDecl:
			next.Body = nil
			add("", next, declaration{names: []string{next.Name.Name}, receiver: receiverOf(next)})
		case *ast.GenDecl:
			if slices.ContainsFunc(next.Specs, func(spec ast.Spec) bool { return next.Tok == token.CONST && spec.(*ast.ValueSpec).Values == nil }) {
				add("", next, declaration{names: declaredBy(next.Specs...)}) // each may repeat the one before
				continue
			}
			for _, spec := range next.Specs {
				if next.Tok != token.IMPORT {
					add(next.Tok.String(), spec, declaration{names: declaredBy(spec)})
				}
			}
		}
	}
	return found
}

func declaredBy(specs ...ast.Spec) (names []string) {
	for _, spec := range specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			names = append(names, spec.Name.Name)
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				names = append(names, name.Name)
			}
		}
	}
	return names
}

// receiverOf returns the name of a method's type, or "" for a function.
func receiverOf(function *ast.FuncDecl) string {
	if function.Recv != nil && len(function.Recv.List) > 0 {
		for node := range ast.Preorder(function.Recv.List[0].Type) {
			if name, ok := node.(*ast.Ident); ok {
				return name.Name
			}
		}
	}
	return ""
}

func namesIn(code ast.Node) []string {
	names := map[string]bool{}
	for node := range ast.Preorder(code) {
		if name, ok := node.(*ast.Ident); ok && name.Name != "_" {
			names[name.Name] = true
		}
	}
	return slices.Sorted(maps.Keys(names))
}

// A Folder finds the declarations of some files by name. It is safe for concurrent use.
type Folder struct {
	declared   map[key][]*declaration
	hasMethods map[string]bool // by the name of a type
	tooLarge   bool
}

type key struct{ packageName, receiver, name string }

// NewFolder joins the declarations of a folder's files, any of which may be nil.
func NewFolder(files []*Declarations) *Folder {
	folder := &Folder{declared: map[key][]*declaration{}, hasMethods: map[string]bool{}}
	var whole strings.Builder
	for _, file := range files {
		for i := 0; file != nil && i < len(file.all); i++ {
			next := &file.all[i]
			whole.WriteString(next.code)
			folder.hasMethods[next.receiver] = true
			for _, name := range next.names {
				at := key{file.packageName, next.receiver, name}
				folder.declared[at] = append(folder.declared[at], next)
			}
		}
	}
	parsed, _ := Parse(token.NewFileSet(), "whole.go", "package p\n"+whole.String())
	folder.tooLarge = parsed == nil || isTooLarge(parsed)
	return folder
}

// neededBy returns, as one Go file, what a file uses of the others. To check
// them all for each file would make the cost of a folder quadratic.
func (f *Folder) neededBy(name string, own *ast.File) string {
	var code strings.Builder
	code.WriteString("package " + own.Name.Name + "\n")
	written, taken := namesIn(own), map[*declaration]bool{}
	pending, seen := slices.Clone(written), map[string]bool{}
	take := func(receiver, declared string) {
		for _, next := range f.declared[key{own.Name.Name, receiver, declared}] {
			if next.file != name && !taken[next] {
				taken[next], pending = true, append(pending, next.uses...)
				code.WriteString(next.code)
			}
		}
	}
	for len(pending) > 0 {
		used := pending[0]
		if pending = pending[1:]; !seen[used] {
			seen[used] = true
			take("", used)
			for j := 0; f.hasMethods[used] && j < len(written); j++ {
				take(used, written[j])
			}
		}
	}
	return code.String()
}
