package read

import (
	"strings"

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

	options   Options
	framework *framework // may be nil
	inScript  bool       // the text is a script's string, whose own scripts and styles are not read

	actions []action     // those not yet reached
	bodies  []actionKind // the actions whose bodies are open

	draft     markup.Element
	optionals []*markup.Element // the open elements that are branches themselves
}

func readHTML(text string, options Options) (*markup.Document, error) {
	r := &htmlReader{Builder: newBuilder(text, options.Dialect), dialect: options.Dialect, text: text}
	r.options, r.framework = options, dialects[options.Dialect].framework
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
	if lex := dialects[options.Dialect].lex; lex != nil {
		return lex(text, options)
	}
	return nil, nil
}

func lexServer(text string, options Options) ([]action, error) {
	lexed := lex(text, options.Delimiters)
	if lexed.unterminated >= 0 && options.Dialect == Template {
		return lexed.actions, &SyntaxError{lexed.unterminated, "this template action is not closed with " + lexed.right}
	}
	return lexed.actions, nil
}

func (r *htmlReader) tokenize() {
	s := scanner{text: r.masked, attributes: make([]markup.Attribute, 0, 8)}
	for r.Err == nil {
		s.inForeign = r.InForeign()
		switch kind, token := s.next(); kind {
		case html.ErrorToken:
			r.reach(len(r.text), true)
			return
		case html.TextToken:
			r.readPlainText(token)
		case html.StartTagToken:
			r.readContent(&s, r.readStartTag(token, s.attributes))
		case html.EndTagToken:
			tag, _ := r.readTagName(token.Start + len("</"))
			r.closeElement(tag, token)
			r.reach(token.End, true)
		case html.DoctypeToken:
			r.Document.Whole = true
		default:
			r.readComment(token)
		}
	}
}

func (r *htmlReader) readPlainText(token source.Span) {
	r.readText(token)
	r.noteInserts(token)
	r.reach(token.End, true)
}

// readContent reads what follows a start tag, if a browser takes that for text.
func (r *htmlReader) readContent(s *scanner, element *markup.Element) {
	if element.SelfClosed && r.endsNowhere(element) {
		return
	}
	// A block of a Vue file that is for some tool, such as <docs>.
	if r.dialect == Vue && element.Tag == markup.Block && element.Parent == nil && !element.SelfClosed {
		s.at = s.findEndTag(element.Name.Of(r.text))
	}
	isCode := element.Tag == "script" || element.Tag == "style"
	var content source.Span
	switch {
	case element.Tag == markup.Block: // a component, such as <Title>
	case !element.Foreign:
		content = s.rawText(element.StartTag, element.Name)
	case isCode: // in svg it ends at any tag
		content = s.plainText()
	}
	switch {
	case content.End == content.Start:
	case isCode:
		r.readCode(element, content)
		// Braces in a script or a style do not make a page a template.
		r.reach(content.End, false)
	default:
		r.readPlainText(content)
	}
}

func (r *htmlReader) readCode(element *markup.Element, content source.Span) {
	switch {
	case r.inScript:
	case r.framework != nil:
		readEmbedded(r.Builder, r.addBlockOfComponent(element, content), r.options)
	default:
		readEmbedded(r.Builder, r.AddContent(element, content, content.Of(r.masked)), r.options)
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
