package read

import (
	"strings"

	templ "github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A templReader adapts the tree of templ's parser.
type templReader struct {
	goReader
	cache *Cache
	shift int // of the part being read
}

func readTempl(text string, cache *Cache) (*markup.Document, error) {
	if cache == nil {
		cache = new(Cache)
	}
	cache.parts.begin()
	cache.expressions.begin()
	parts, err := parseTempl(text, cache)
	if err != nil {
		return nil, err
	}
	r := &templReader{goReader: goReader{Builder: newBuilder(text, Templ)}, cache: cache}
	for start := nextTemplate(text, 0); start < len(text); start = nextTemplate(text, start) {
		r.Document.Templates = append(r.Document.Templates, start)
	}
	for _, part := range parts {
		r.shift = part.shift
		for _, node := range part.file.Nodes {
			switch node := node.(type) {
			case *templ.TemplateFileGoExpression:
				r.readCode("package p;", r.span(node.Expression.Range), "")
			case *templ.HTMLTemplate:
				r.EnterScope()
				r.Function = nameOfTemplate(node.Expression.Value)
				r.readNodes(node.Children)
				r.Function = ""
				r.LeaveBranch()
			case *templ.ScriptTemplate:
				r.readBlock(markup.Script, node.Range, node.Parameters.Range)
			case *templ.CSSTemplate:
				r.readBlock(markup.Stylesheet, node.Range, node.Expression.Range)
			}
		}
	}
	return r.Finish()
}

// nameOfTemplate returns the name in a signature, such as "(v View) Page(title string)".
func nameOfTemplate(signature string) string {
	if strings.HasPrefix(strings.TrimSpace(signature), "(") {
		_, signature, _ = strings.Cut(signature, ")")
	}
	return strings.TrimSpace(signature[:strings.IndexAny(signature+"(", "([")])
}

func (r *templReader) span(of templ.Range) source.Span {
	return r.clamp(int(of.From.Index)+r.shift, int(of.To.Index)+r.shift)
}

// trimmed is span without the white space that the parser counts in some nodes.
func (r *templReader) trimmed(of templ.Range) source.Span {
	span := r.span(of)
	text := span.Of(r.Document.Text)
	start := span.Start + skipSpace(text, 0)
	return source.Span{Start: start, End: start + len(strings.Trim(text, " \t\r\n\f"))}
}

func (r *templReader) readNodes(nodes []templ.Node) {
	for _, node := range nodes {
		if r.Err == nil {
			r.readNode(node)
		}
	}
}

func (r *templReader) readBranch(nodes []templ.Node) {
	r.EnterBranch()
	r.readNodes(nodes)
	r.LeaveBranch()
}

func (r *templReader) readNode(node templ.Node) {
	switch node := node.(type) {
	case *templ.Element:
		r.readElement(node.Name, node.OpenTagRange, node.Attributes, node.Children, node.Range)
	case *templ.RawElement:
		r.readContent(r.readElement(node.Name, node.OpenTagRange, node.Attributes, nil, node.Range), nil)
	case *templ.ScriptElement:
		r.readContent(r.readElement("script", node.OpenTagRange, node.Attributes, nil, node.Range), node.Contents)
	case *templ.IfExpression:
		r.readBranch(node.Then)
		for _, next := range node.ElseIfs {
			r.readBranch(next.Then)
		}
		r.readBranch(node.Else)
	case *templ.SwitchExpression:
		for _, next := range node.Cases {
			r.readBranch(next.Children)
		}
	case *templ.ForExpression:
		r.EnterBranch()
		r.MarkLoop()
		r.readNodes(node.Children)
		r.LeaveBranch()
	case *templ.TemplElementExpression:
		r.readComponent(node.Expression, node.Children, r.trimmed(node.Range).End)
	case *templ.CallTemplateExpression:
		r.readComponent(node.Expression, nil, r.span(node.Expression.Range).End)
	case *templ.ChildrenExpression:
		r.Document.Includes = true
		r.Document.Inserts = append(r.Document.Inserts, r.span(node.Range).Start)
	case *templ.GoCode:
		if code := node.Expression.Value; strings.Contains(code, "break") || strings.Contains(code, "continue") || strings.Contains(code, "return") {
			r.SkipInLoop()
		}
		r.readCode("package p;func _(){", r.span(node.Expression.Range), "\n}")
	case *templ.DocType:
		r.Document.Whole = true
	case *templ.HTMLComment:
		r.AddComment(r.trimmed(node.Range))
	case *templ.GoComment:
		r.AddComment(r.trimmed(node.Range))
	}
}

func (r *templReader) readElement(name string, startTag templ.Range, attributes []templ.Attribute, children []templ.Node, whole templ.Range) *markup.Element {
	draft := markup.Element{Tag: strings.ToLower(name), StartTag: r.trimmed(startTag), Branch: r.Branch()}
	draft.Name = source.Span{Start: draft.StartTag.Start + 1, End: min(draft.StartTag.Start+1+len(name), draft.StartTag.End)}
	r.readAttributes(&draft, attributes)
	end := r.trimmed(whole).End
	if markup.IsVoid(draft.Tag) || end <= draft.StartTag.End {
		return r.Add(&draft)
	}
	if draft.Tag == "template" {
		r.EnterScope()
		defer r.LeaveBranch()
	}
	element := r.Open(&draft)
	if draft.Tag != "textarea" && draft.Tag != "noscript" { // a browser reads no tags in these
		r.readNodes(children)
	}
	endTag := max(strings.LastIndex(r.Document.Text[:end], "</"), draft.StartTag.End)
	r.Close(draft.Tag, source.Span{Start: endTag, End: end})
	return element
}

func (r *templReader) readComponent(expression templ.Expression, children []templ.Node, end int) {
	span := r.trimmed(expression.Range)
	draft := r.readCall(r.expression(span), span)
	switch {
	case draft != nil:
		if draft.Tag == "template" { // as for a popup, whose content takes the place of the last one's
			r.EnterScope()
			defer r.LeaveBranch()
		}
		r.Open(draft)
		r.readNodes(children)
		r.Close(draft.Tag, source.Span{Start: end, End: end})
	case len(children) > 0:
		r.OpenBlock(span)
		r.readBranch(children)
		r.Close(markup.Block, source.Span{Start: end, End: end})
	}
}
