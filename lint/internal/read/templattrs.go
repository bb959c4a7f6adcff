package read

import (
	"go/ast"
	"go/parser"
	"strings"

	templ "github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

func (r *templReader) readAttributes(draft *markup.Element, attributes []templ.Attribute) {
	for _, attribute := range attributes {
		switch attribute := attribute.(type) {
		case *templ.BoolConstantAttribute:
			r.addAttribute(draft, attribute.Key, attribute.Range, markup.Attribute{})
		case *templ.BoolExpressionAttribute:
			r.EnterBranch()
			r.addAttribute(draft, attribute.Key, attribute.Range, markup.Attribute{})
			r.LeaveBranch()
		case *templ.ConstantAttribute:
			value := r.span(attribute.ValueRange)
			r.addAttribute(draft, attribute.Key, attribute.Range,
				markup.Attribute{Syntax: markup.Text, Value: decode(value.Of(r.Document.Text)), ValueSpan: value})
		case *templ.ExpressionAttribute:
			value := r.trimmed(attribute.Expression.Range)
			r.addAttribute(draft, attribute.Key, attribute.Range,
				markup.Attribute{Syntax: markup.Expression, Value: evaluate(r.expression(value)), ValueSpan: value})
			if _, constant := attribute.Key.(templ.ConstantAttributeKey); constant {
				r.noteOwnID(draft, draft.Attributes[len(draft.Attributes)-1], r.expression(value))
			}
		case *templ.SpreadAttributes:
			span := r.trimmed(attribute.Expression.Range)
			r.addSpread(draft, r.expression(span), span)
		case *templ.ConditionalAttribute:
			for _, branch := range [][]templ.Attribute{attribute.Then, attribute.Else} {
				r.EnterBranch()
				r.readAttributes(draft, branch)
				r.LeaveBranch()
			}
		case *templ.AttributeComment:
			r.AddComment(r.trimmed(attribute.Range))
		}
	}
}

func (r *templReader) addAttribute(draft *markup.Element, key templ.AttributeKey, whole templ.Range, attribute markup.Attribute) {
	constant, ok := key.(templ.ConstantAttributeKey)
	if !ok {
		draft.Spread = true
		return
	}
	name := r.span(constant.NameRange)
	attribute.Name, attribute.Branch, attribute.NameEnd = strings.ToLower(constant.Name), r.Branch(), name.End
	attribute.Span = source.Span{Start: name.Start, End: max(name.End, r.trimmed(whole).End)}
	if attribute.Syntax == markup.Bare {
		attribute.ValueSpan = source.Span{Start: name.End, End: name.End}
	}
	draft.Attributes = append(draft.Attributes, attribute)
}

// expression parses Go code. It returns nil for what is not one expression.
func (r *templReader) expression(span source.Span) ast.Expr {
	expression, _ := r.cache.expressions.get(span.Of(r.Document.Text), func(code string) (ast.Expr, error) {
		if parsed, err := parser.ParseExpr(code); err == nil {
			return parsed, nil
		}
		return nil, nil
	})
	return expression
}
