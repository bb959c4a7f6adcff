package read

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/goflow"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A goReader finds the renderer's elements in Go code.
type goReader struct {
	*markup.Builder
	goflow.Scope
	base    int                  // added to a token.Pos of the code being read, it gives an offset
	claimed map[source.Span]bool // the arguments that an element has taken
}

// GoFile reads the elements that a Go file renders, which markup can refer to.
func GoFile(text string) (*markup.Document, error) {
	r := goReader{Builder: newBuilder(text, Templ)}
	r.readCode("", source.Span{End: len(text)}, "")
	return r.Finish()
}

// readCode reads a span that is a Go file once it is put between two texts.
func (r *goReader) readCode(before string, span source.Span, after string) {
	code := span.Of(r.Document.Text)
	if !r.Any() && !strings.Contains(code, goflow.RendererPath) && !strings.Contains(code, "arcgis-lint") {
		return
	}
	// What does not parse is the compiler's to report.
	file, _ := parser.ParseFile(token.NewFileSet(), "", before+code+after, parser.ParseComments|parser.SkipObjectResolution)
	if file == nil {
		return
	}
	r.base = span.Start - len(before) - 1
	for _, imported := range file.Imports {
		if r.Imports.Add(imported) == "live" {
			r.Document.PutsLayers = strings.Contains(r.Document.Text, cmp.Or(r.Qualified("live", "Put"), "Put"))
		}
	}
	for _, group := range file.Comments {
		for _, comment := range group.List {
			r.AddComment(r.spanOf(comment))
		}
	}
	around := r.Function
	for _, declaration := range file.Decls {
		if function, ok := declaration.(*ast.FuncDecl); ok && around == "" {
			r.Function = function.Name.Name
		}
		r.readLoose(declaration)
		r.Function = around
	}
}

func (r *goReader) spanOf(node ast.Node) source.Span {
	return r.clamp(r.base+int(node.Pos()), r.base+int(node.End()))
}

// clamp keeps a span inside the file, which the text that was parsed is not.
func (r *goReader) clamp(start, end int) source.Span {
	end = min(max(end, 0), len(r.Document.Text))
	return source.Span{Start: min(max(start, 0), end), End: end}
}

// readCall reads what follows templ's @. It returns the element that the call
// renders, if it is one of ours.
func (r *goReader) readCall(expression ast.Expr, span source.Span) *markup.Element {
	r.base = span.Start - 1
	if call, ok := expression.(*ast.CallExpr); ok {
		if draft := r.typedElement(call); draft != nil {
			return draft
		}
		if r.NameIn(call.Fun, "render") == "Head" {
			r.Document.Configured = append(r.Document.Configured, "")
			r.Document.Heads = append(r.Document.Heads, span.Start)
			return nil
		}
	}
	r.Document.Includes = true
	r.Document.Inserts = append(r.Document.Inserts, span.Start)
	if expression != nil {
		r.readLoose(expression)
	}
	return nil
}

// readLoose adds the elements that code makes, to render it is not known where.
func (r *goReader) readLoose(code ast.Node) {
	ast.Inspect(code, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.CallExpr:
			if draft := r.typedElement(node); draft != nil {
				r.addLoose(draft)
			} else if draft := r.looseLive(node); draft != nil {
				r.addLoose(draft)
			}
		case *ast.CompositeLit:
			if r.NameIn(node.Type, "render") == "SDK" {
				r.Document.Configured = append(r.Document.Configured, r.releaseOf(node))
			}
		}
		return true
	})
}

func (r *goReader) addLoose(draft *markup.Element) {
	edge := source.Span{Start: draft.StartTag.Start, End: draft.StartTag.Start}
	r.EnterScope()
	r.OpenBlock(edge)
	draft.Branch = r.Branch()
	for i := range draft.Attributes {
		draft.Attributes[i].Branch = draft.Branch
	}
	r.Add(draft)
	r.Close(markup.Block, edge)
	r.LeaveBranch()
}

func (r *goReader) releaseOf(sdk *ast.CompositeLit) string {
	for key, pair := range pairs(sdk) {
		if key == "Release" {
			return evaluate(pair.Value)
		}
	}
	if strings.Contains(r.Document.Text, ".Release") {
		return markup.Hole // it is set afterwards
	}
	return ""
}
