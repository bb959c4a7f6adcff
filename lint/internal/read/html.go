package read

import (
	"strings"
	"sync"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// An htmlReader reads HTML and the template actions in it.
type htmlReader struct {
	*markup.Builder
	dialect Dialect // which what is read may narrow
	text    string
	masked  string // text with its actions hidden

	actions []action     // those not yet reached
	bodies  []actionKind // the actions whose bodies are open

	draft     markup.Element
	optionals []*markup.Element // the open elements that are branches themselves
}

func readHTML(text string, options Options) (*markup.Document, error) {
	r := &htmlReader{Builder: newBuilder(text, options.Dialect, options.Lasting), dialect: options.Dialect, text: text}
	var err error
	if r.actions, err = lexDialect(text, options); err != nil && !options.loose {
		return nil, err
	}
	r.masked = mask(text, r.actions)
	r.tokenize()
	return r.Finish()
}

// lexDialect returns a text's actions, even beside an error.
func lexDialect(text string, options Options) ([]action, error) {
	switch options.Dialect {
	case Rendered:
		return nil, nil
	case Templ:
		return lexTempl(text), nil
	}
	lexed := lex(text, options.Delimiters)
	if lexed.unterminated >= 0 && options.Dialect == Template {
		return lexed.actions, &SyntaxError{lexed.unterminated, "this template action is not closed with " + lexed.right}
	}
	return lexed.actions, nil
}

// A spareTokenizer is one that has read nothing. A copy of it uses its buffer,
// which is larger than most pages and which the package gives no way to reset.
type spareTokenizer struct {
	fresh html.Tokenizer
	input strings.Reader
}

var spareTokenizers = sync.Pool{New: func() any {
	spare := new(spareTokenizer)
	spare.fresh = *html.NewTokenizer(&spare.input)
	return spare
}}

func (r *htmlReader) tokenize() {
	spare := spareTokenizers.Get().(*spareTokenizer)
	defer spareTokenizers.Put(spare)
	defer spare.input.Reset("")
	spare.input.Reset(r.masked)
	tokenizer := spare.fresh
	var inRawText *markup.Element // a script or a style
	for token := (source.Span{}); r.Err == nil; {
		kind := tokenizer.Next()
		token = source.Span{Start: token.End, End: token.End + len(tokenizer.Raw())}
		switch kind {
		case html.ErrorToken:
			r.reach(len(r.text), true)
			return
		case html.TextToken:
			if inRawText == nil {
				r.readText(token)
				r.noteInserts(token)
			} else {
				r.AddContent(inRawText, token, token.Of(r.masked))
			}
			// Braces in a script or a style do not make a page a template.
			r.reach(token.End, inRawText == nil)
		case html.StartTagToken, html.SelfClosingTagToken:
			element := r.readStartTag(token)
			meantEmpty := element.SelfClosed && r.endsNowhere(element)
			if element.Foreign || meantEmpty {
				tokenizer.NextIsNotRawText()
			}
			if inRawText = nil; (element.Tag == "script" || element.Tag == "style") && !meantEmpty {
				inRawText = element
			}
			continue
		case html.EndTagToken:
			tag, _ := r.readTagName(token.Start + len("</"))
			r.closeElement(tag, token)
			r.reach(token.End, true)
		case html.CommentToken:
			r.readComment(token)
		case html.DoctypeToken:
			r.Document.Whole = true
		}
		inRawText = nil
	}
}

// endsNowhere reports whether the author of a tag such as <script/> wrote no end
// tag for it before the next of its kind. Then what follows was meant as markup.
func (r *htmlReader) endsNowhere(element *markup.Element) bool {
	if !TakesText(element.Tag) {
		return false
	}
	rest := r.masked[element.StartTag.End:]
	for {
		at := strings.IndexByte(rest, '<')
		if at < 0 || hasPrefixFold(rest[at+1:], element.Tag) {
			return true
		}
		if rest = rest[at+1:]; hasPrefixFold(rest, "/"+element.Tag) {
			end := len(r.masked) - len(rest) - 1
			element.Content.End, element.EndTag = end, source.Span{Start: end, End: end + len("</>") + len(element.Tag)}
			element.EndTag.End = min(element.EndTag.End, len(r.masked))
			return false
		}
	}
}

// TakesText reports whether a browser reads all that follows a start tag as
// text, up to its end tag.
func TakesText(tag string) bool {
	switch tag {
	case "script", "style", "title", "textarea", "iframe", "noscript", "noembed", "noframes", "xmp":
		return true
	}
	return false
}

func (r *htmlReader) readComment(token source.Span) {
	if strings.HasPrefix(r.AddComment(token), "#include") {
		r.Document.Templated, r.Document.Includes = true, true
	}
	r.reach(token.End, false)
}
