package code

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// A Rule is a selector with its block.
type Rule struct {
	source.Span
	Selector Name
	Parent   int // the index of the rule that it is nested in, or -1
}

// openBlocks holds, for each block that is open, the index of the innermost rule around it, or -1.
type openBlocks []int

func (b openBlocks) innermost() int {
	if len(b) == 0 {
		return -1
	}
	return b[len(b)-1]
}

// follow records the rule that a brace starts or ends. run is what precedes the brace.
func (b *openBlocks) follow(r styleReader, run []token, brace token) {
	switch {
	case brace.kind == css.RightBraceToken && len(*b) > 0:
		if rule := b.innermost(); rule >= 0 {
			r.Rules[rule].End = r.piece.Start + brace.end
		}
		*b = (*b)[:len(*b)-1]
	case brace.kind != css.LeftBraceToken:
	case len(run) == 0, run[0].kind == css.AtKeywordToken, run[0].kind == css.CustomPropertyNameToken:
		*b = append(*b, b.innermost())
	default:
		selector, _ := nameAt(r.piece, run[0].start, brace.start)
		r.Rules = append(r.Rules, Rule{selector.Span, selector, b.innermost()})
		*b = append(*b, len(r.Rules)-1)
	}
}

// A Compound is the part of a selector that tests one element. What is in
// brackets, as in :not(), is left out.
type Compound struct {
	Subject
	Classes []Name
	Part    Name // where it says ::part

	Sibling bool // it follows + or ~, and not a descendant or child combinator
	nesting bool // it holds &
}

// Compounds returns the compounds of each selector in a list.
func Compounds(selector Name) [][]Compound {
	r := styleReader{new(Style), Plain(selector.Text, selector.Start)}
	list := [][]Compound{nil}
	depth, joined, sibling, previous := 0, false, false, ""
	for next := range r.tokens {
		text, compounds := r.text(next), &list[len(list)-1]
		switch {
		case depth > 0:
		case text == ",":
			list, joined, sibling = append(list, nil), false, false
		case next.kind == css.WhitespaceToken, text == ">":
			joined = false
		case text == "+", text == "~":
			joined, sibling = false, true
		default:
			if !joined {
				*compounds = append(*compounds, Compound{Sibling: sibling})
				joined, sibling, previous = true, false, ""
			}
			name, _ := nameAt(r.piece, next.start, next.end)
			(*compounds)[len(*compounds)-1].add(next.kind, name, previous)
		}
		switch previous = text; next.kind {
		case css.FunctionToken, css.LeftParenthesisToken, css.LeftBracketToken:
			depth++
		case css.RightParenthesisToken, css.RightBracketToken:
			depth--
		default:
		}
	}
	return list
}

// add takes a token, and the text of the one before it in the compound.
func (c *Compound) add(kind css.TokenType, name Name, previous string) {
	switch {
	case name.Text == "&":
		c.nesting = true
	case kind == css.HashToken:
		c.ID = name.Text[1:]
	case kind == css.IdentToken && previous == "":
		c.Tag = strings.ToLower(name.Text)
	case kind == css.IdentToken && previous == ".":
		c.Classes = append(c.Classes, name)
	case kind == css.FunctionToken && previous == ":" && name.Start >= len("::") && strings.EqualFold(name.Text, "part("):
		c.Part = Name{"::part", source.Span{Start: name.Start - len("::"), End: name.End - len("(")}}
	}
}

// Selectors returns a rule's selectors. One that is nested starts with the
// compounds of the rule around it, if that has only one selector.
func (s *Style) Selectors(rule Rule) [][]Compound {
	const deepest = 8
	return s.selectors(rule, deepest)
}

func (s *Style) selectors(rule Rule, levels int) [][]Compound {
	list := Compounds(rule.Selector)
	if rule.Parent < 0 || levels == 0 {
		return list
	}
	outer := s.selectors(s.Rules[rule.Parent], levels-1)
	for i, inner := range list {
		switch at := slices.IndexFunc(inner, func(c Compound) bool { return c.nesting }); {
		case len(outer) > 1, len(outer[0]) == 0, at > 0:
		case at < 0:
			list[i] = slices.Concat(outer[0], inner)
		default:
			last := len(outer[0]) - 1
			inner[0].Subject, inner[0].Sibling = outer[0][last].Subject, outer[0][last].Sibling
			list[i] = slices.Concat(outer[0][:last], inner)
		}
	}
	return list
}
