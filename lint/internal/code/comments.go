package code

import (
	"slices"
	"sort"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Comment is one that holds the marker that its reader was given.
type Comment struct {
	source.Span // without its delimiters

	// Lines is the line that the comment ends, or else the next line of code.
	// Brackets that are opened there extend it to where they close.
	Lines source.Span
}

// An outline holds what a lexer found of a piece's shape, at offsets into the piece.
type outline struct {
	piece    *markup.Code
	marker   string
	comments []source.Span // those that hold the marker
	tokens   []shape       // all but comments and white space
	braces   []int         // of JSX, that hold nothing but a comment
}

// A shape is where a token starts, and whether it opens or closes a bracket.
type shape struct {
	start         int
	opens, closes bool
}

// addComment takes a comment with its delimiters.
func (o *outline) addComment(start, end int) {
	text := o.piece.Masked[start:end]
	if strings.HasPrefix(text, "/*") && strings.HasSuffix(text[len("/*"):], "*/") {
		end -= len("*/")
	}
	if strings.Contains(text, o.marker) {
		o.comments = append(o.comments, source.Span{Start: start + len("/*"), End: end})
	}
}

func (o *outline) result() []Comment {
	inFile := func(start, end int) source.Span {
		return source.Span{Start: o.piece.Start + start, End: o.piece.Start + end}
	}
	var comments []Comment
	for _, comment := range o.comments {
		start := o.firstCovered(comment)
		comments = append(comments, Comment{inFile(comment.Start, comment.End), inFile(start, o.endOfLines(start))})
	}
	return comments
}

// from returns the tokens that start at or after an offset.
func (o *outline) from(offset int) []shape {
	return o.tokens[sort.Search(len(o.tokens), func(i int) bool { return o.tokens[i].start >= offset }):]
}

func (o *outline) firstCovered(comment source.Span) int {
	text, opening := o.piece.Masked, comment.Start-len("/*")
	brace := len(strings.TrimRight(text[:opening], " \t")) - len("{")
	if _, own := slices.BinarySearch(o.braces, brace); own {
		opening = brace
	}
	if line := strings.LastIndexAny(text[:opening], "\r\n") + 1; strings.TrimSpace(text[line:opening]) != "" {
		return line
	}
	if next := o.from(comment.End); len(next) > 0 {
		return next[0].start
	}
	return len(text)
}

// endOfLines returns the first line break after an offset that is in no bracket opened since.
func (o *outline) endOfLines(start int) int {
	const longest = 1 << 16 // which keeps nested comments from taking quadratic time
	text, tokens, depth := o.piece.Masked, o.from(start), 0
	end := start
	for ; end < min(len(text), start+longest); end++ {
		if len(tokens) > 0 && tokens[0].start == end {
			if tokens[0].closes {
				depth = max(depth-1, 0)
			}
			if tokens[0].opens {
				depth++
			}
			tokens = tokens[1:]
		}
		if depth == 0 && (text[end] == '\n' || text[end] == '\r') {
			break
		}
	}
	return end
}

// readComments scans a script again, because the parser drops comments.
func (w *walker) readComments(marker string) {
	if marker == "" || !strings.Contains(w.piece.Masked, marker) {
		return
	}
	s := w.scanner()
	s.outline = &outline{piece: w.piece, marker: marker}
	s.script()
	w.Comments = s.outline.result()
}

// CommentAt returns a text as the kind of comment that can start the line at an offset
// of a script, or "" if none can. Among JSX's children, two slashes would be shown as text.
func CommentAt(piece *markup.Code, offset int, text string) string {
	at := offset - piece.Start
	for _, comment := range []string{"// " + text, "{/* " + text + " */}"} {
		tried := Plain(piece.Masked[:at]+comment+"\n"+piece.Masked[at:], piece.Start)
		tried.Language, tried.Notation = piece.Language, piece.Notation
		script, err := ReadScript(tried, text)
		if err == nil && slices.ContainsFunc(script.Comments, func(found Comment) bool { return offset < found.Start && found.Start < offset+len(comment) }) {
			return comment
		}
	}
	return ""
}

func (r styleReader) readComments(o *outline, lineComments []source.Span) {
	if o.marker == "" || !strings.Contains(o.piece.Masked, o.marker) {
		return
	}
	for _, comment := range lineComments {
		o.addComment(comment.Start, comment.End)
	}
	for next := range r.lex {
		switch next.kind {
		case css.WhitespaceToken:
		case css.CommentToken:
			o.addComment(next.start, next.end)
		case css.FunctionToken, css.LeftParenthesisToken, css.LeftBracketToken, css.LeftBraceToken:
			o.tokens = append(o.tokens, shape{start: next.start, opens: true})
		case css.RightParenthesisToken, css.RightBracketToken, css.RightBraceToken:
			o.tokens = append(o.tokens, shape{start: next.start, closes: true})
		default:
			o.tokens = append(o.tokens, shape{start: next.start})
		}
	}
	r.Comments = o.result()
}
