package code

import (
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Style is what a stylesheet, or a list of declarations, names.
type Style struct {
	Properties []Property
	Tags       []Name // the custom elements in its selectors
	Imports    []string
	Modules    []Name // the same addresses, less those that a template writes
	Rules      []Rule
	Comments   []Comment
}

type token struct {
	kind       css.TokenType
	start, end int
}

// A styleReader works on the lexer's tokens, because the library's parser gives
// no positions. A run of tokens that ends at an opening brace is a selector, and
// any other is a declaration.
type styleReader struct {
	*Style
	piece *markup.Code
}

// ReadStyle reads CSS, or says why it is passed over. It finds only the comments that hold marker.
func ReadStyle(piece *markup.Code, marker string) (*Style, error) {
	if err := readable(piece); err != nil {
		return nil, err
	}
	r := styleReader{new(Style), piece}
	var lineComments []source.Span
	if piece.Notation.Preprocessed {
		r.piece, lineComments = asCSS(piece)
	}
	run := make([]token, 0, 32)
	braces, parentheses := 0, 0
	var blocks openBlocks
	for next := range r.tokens {
		switch next.kind {
		case css.FunctionToken, css.LeftParenthesisToken:
			parentheses++
		case css.RightParenthesisToken:
			parentheses--
		case css.LeftBraceToken:
			braces++
		case css.RightBraceToken:
			braces--
		default:
		}
		switch {
		case braces < 0, parentheses < 0, next.kind == css.BadStringToken:
			return nil, ErrSyntax
		case next.kind == css.WhitespaceToken && len(run) == 0:
		case parentheses == 0 && (next.kind == css.LeftBraceToken || next.kind == css.RightBraceToken || next.kind == css.SemicolonToken):
			r.readRun(run, next.kind == css.LeftBraceToken)
			blocks.follow(r, run, next)
			run = run[:0]
		default:
			run = append(run, next)
		}
	}
	if braces != 0 || parentheses != 0 {
		return nil, ErrSyntax
	}
	r.readRun(run, false)
	r.readComments(&outline{piece: piece, marker: marker}, lineComments)
	if piece.Notation.Preprocessed && strings.Contains(piece.Masked, "&-") {
		r.Tags = nil // each may be only the start of a name
	}
	return r.Style, nil
}

// lex yields all the tokens.
func (r styleReader) lex(yield func(token) bool) {
	lexer := css.NewLexer(parse.NewInputBytes(buffer(r.piece.Masked)))
	for at := 0; ; {
		kind, data := lexer.Next()
		if kind == css.ErrorToken || !yield(token{kind, at, at + len(data)}) {
			return
		}
		at += len(data)
	}
}

// tokens yields all but the comments.
func (r styleReader) tokens(yield func(token) bool) {
	r.lex(func(next token) bool { return next.kind == css.CommentToken || yield(next) })
}

func (r styleReader) text(t token) string { return r.piece.Masked[t.start:t.end] }

func (r styleReader) readRun(run []token, opensBlock bool) {
	switch {
	case len(run) == 0:
	case run[0].kind == css.AtKeywordToken:
		r.readAtRule(run)
	case run[0].kind == css.CustomPropertyNameToken && following(run, 0).kind == css.ColonToken:
		r.addProperty(run[0], Property{Set: true})
		r.readValue(run)
	case opensBlock:
		r.readSelector(make([]Subject, 0, 8), run)
	default:
		r.readValue(run)
	}
}

// following returns the token after one, past white space.
func following(run []token, at int) token {
	for _, next := range run[at+1:] {
		if next.kind != css.WhitespaceToken {
			return next
		}
	}
	return token{}
}

func (r styleReader) readAtRule(run []token) {
	switch keyword := strings.ToLower(r.text(run[0])); keyword {
	case "@import", "@use", "@forward":
		r.readImports(run, keyword == "@import")
	case "@property", "@container": // which gives one a value, or asks for it
		for _, next := range run {
			if next.kind == css.CustomPropertyNameToken {
				r.addProperty(next, Property{Set: keyword == "@property", Optional: true})
			}
		}
	default: // as in Sass's @include, and a variable of Less
		r.readValue(run)
	}
}

func (r styleReader) readValue(run []token) {
	depth, outermost := 0, 0 // the depth of the first var() that is open
	for i, next := range run {
		switch next.kind {
		case css.FunctionToken, css.LeftParenthesisToken:
			if depth++; outermost == 0 && strings.EqualFold(r.text(next), "var(") {
				outermost = depth
			}
		case css.RightParenthesisToken:
			if depth--; depth < outermost {
				outermost = 0
			}
		case css.CustomPropertyNameToken:
			if outermost > 0 {
				r.addProperty(next, Property{Optional: depth > outermost || following(run, i).kind == css.CommaToken})
			}
		default:
		}
	}
}

func (r styleReader) addProperty(at token, property Property) {
	var plain bool
	if property.Name, plain = nameAt(r.piece, at.start, at.end); plain {
		r.Properties = append(r.Properties, property)
	}
}
