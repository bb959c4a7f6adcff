package code

import (
	"cmp"
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"github.com/arcgistempl/arcgis-templ/lint/internal/translate"
)

// A flow finds which parts of a script are markup, and where each goes.
type flow struct {
	*walker
	starts map[int]Fragment // by the offset of a JSX element's "<", or of a text's quote

	values   map[*js.Var][]js.IExpr // all that each variable is given or has added
	followed map[*js.Var]bool       // nil until all the values are known
	imports  map[string]imported    // by the name in this file
	sinks    []js.IExpr             // what the browser parses as HTML
}

type imported struct{ module, name string }

func (w *walker) findStarts() map[int]Fragment {
	f := &flow{
		walker: w, starts: map[int]Fragment{},
		values: map[*js.Var][]js.IExpr{}, imports: map[string]imported{},
	}
	for _, statement := range w.tree.List {
		if statement, ok := statement.(*js.ImportStmt); ok {
			for _, alias := range statement.List {
				name := alias.Name
				if name == nil {
					name = alias.Binding
				}
				f.imports[string(alias.Binding)] = imported{strings.Trim(string(statement.Module), `"'`), string(name)}
			}
		}
	}
	js.Walk(f, w.tree)
	f.followed = map[*js.Var]bool{}
	for _, sink := range f.sinks {
		f.follow(sink, Apart, f.markHTML)
	}
	return f.starts
}

// Exit implements [js.IVisitor].
func (*flow) Exit(js.INode) {}

// Enter implements [js.IVisitor].
func (f *flow) Enter(node js.INode) js.IVisitor {
	switch node := node.(type) {
	case *js.BindingElement:
		f.give(node.Binding, node.Default)
	case *js.FuncDecl:
		if node.Name != nil {
			f.give(node.Name, node)
		}
	case *js.BinaryExpr:
		if node.Op == js.EqToken || node.Op == js.AddEqToken {
			f.give(node.X, node.Y)
		}
	case *js.Property:
		if node.Name != nil && takesHTML(string(node.Name.Literal.Data)) {
			f.sinks = append(f.sinks, node.Value)
		}
	case *js.TemplateExpr:
		f.markLit(node, Apart)
	case *js.CallExpr:
		f.enterCall(node)
	}
	return f
}

func takesHTML(property string) bool {
	return property == "innerHTML" || property == "outerHTML" || property == "__html"
}

func (f *flow) give(target js.INode, value js.IExpr) {
	switch target := target.(type) {
	case *js.Var:
		f.values[canonical(target)] = append(f.values[canonical(target)], value)
	case *js.DotExpr:
		if takesHTML(string(memberName(target))) {
			f.sinks = append(f.sinks, value)
		}
	}
}

func (f *flow) enterCall(node *js.CallExpr) {
	switch receiver, method := methodOf(node); {
	case isJSX(node):
		f.markJSX(node, Apart)
		for _, child := range node.Args.List[2:] {
			f.follow(child.Value, Always, f.markJSX)
		}
	case method == "push":
		f.give(receiver, argument(node, 0))
	case method == "insertAdjacentHTML":
		f.sinks = append(f.sinks, argument(node, 1))
	case method == "setHTMLUnsafe", method == "createContextualFragment", method == "html", // jQuery's
		method == "write" && isGlobal(receiver, "document"), f.importOf(node.X).name == "unsafeHTML":
		f.sinks = append(f.sinks, argument(node, 0))
	case f.importOf(node.X) == imported{"@angular/core", "Component"}:
		for key, value := range f.fields(argument(node, 0)) {
			if string(key) == "template" {
				f.markText(value, Fragment{Kind: Angular})
			}
		}
	}
}

func isJSX(node *js.CallExpr) bool {
	receiver, method := methodOf(node)
	return method == translate.JSXMethod && isGlobal(receiver, translate.JSXObject) && len(node.Args.List) >= 2
}

// importOf returns the export that an expression names, if it does.
func (f *flow) importOf(expression js.IExpr) imported {
	switch node := expression.(type) {
	case *js.Var:
		// The parser counts a name that is imported as one that is not declared.
		if canonical(node).Decl == js.NoDecl {
			return f.imports[string(node.Data)]
		}
	case *js.DotExpr:
		if namespace := f.importOf(node.X); namespace.name == "*" {
			return imported{namespace.module, string(memberName(node))}
		}
	}
	return imported{}
}

// add notes a start. The walk meets an element after its parent has, and does not know its place.
func (f *flow) add(offset int, start Fragment) {
	if _, known := f.starts[offset]; !known {
		f.starts[offset] = start
	}
}

func (f *flow) markJSX(expression js.IExpr, place Place) {
	node, ok := expression.(*js.CallExpr)
	if !ok || !isJSX(node) {
		return
	}
	start := Fragment{Kind: JSX, Place: place}
	if tag := f.importOf(argument(node, 0)); isWrapperPackage(tag.module) {
		start.Wrapper = tag.name
	}
	f.add(f.origin(f.offsetOf(memberName(node.X.(*js.DotExpr)))-len(translate.JSXObject+".")), start)
}

func isWrapperPackage(module string) bool {
	return (strings.HasPrefix(module, "@esri/") || strings.HasPrefix(module, "@arcgis/")) && strings.Contains(module, "-components-react")
}

// markLit takes only Lit's own tag. Others of the name, such as htm's, follow JSX's rules.
func (f *flow) markLit(expression js.IExpr, place Place) {
	node, ok := expression.(*js.TemplateExpr)
	if !ok {
		return
	}
	if tag := f.importOf(node.Tag); tag.name == "html" && litModule().MatchString(tag.module) {
		f.markText(node, Fragment{Kind: Lit, Place: place})
		for _, part := range node.List {
			f.follow(part.Expr, Always, f.markLit)
		}
	}
}

func (f *flow) markHTML(expression js.IExpr, place Place) {
	start := Fragment{Kind: HTML, Place: place}
	for _, term := range termsOf(expression) {
		if template, ok := term.(*js.TemplateExpr); ok && template.Tag != nil {
			continue
		}
		if offset := f.markText(term, start); offset < 0 && term != expression {
			f.follow(term, Apart, f.markHTML)
		} else if start.sum == 0 {
			start.sum = offset + 1
		}
		if template, ok := term.(*js.TemplateExpr); ok {
			for _, part := range template.List {
				f.follow(part.Expr, Always, f.markHTML)
			}
		}
	}
}

// markText returns the offset of a string or a template, or -1 for any other expression.
func (f *flow) markText(expression js.IExpr, start Fragment) int {
	var first []byte
	switch node := expression.(type) {
	case *js.LiteralExpr:
		if node.TokenType == js.StringToken {
			first = node.Data
		}
	case *js.TemplateExpr:
		if first = node.Tail; len(node.List) > 0 {
			first = node.List[0].Value
		}
	}
	offset := f.origin(f.offsetOf(first))
	// esbuild puts the value of an enum where the source names it.
	if offset < 0 || strings.IndexByte("\"'`", f.piece.Masked[offset-f.piece.Start]) < 0 {
		return -1
	}
	start.sum = cmp.Or(start.sum, offset+1)
	f.add(offset, start)
	return offset
}
