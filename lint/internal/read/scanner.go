package read

import (
	"strings"
	"sync"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A scanner splits HTML into the tokens that x/net's tokenizer would. It finds
// text and tags itself, because the tokenizer gives no offsets inside a tag and
// drops repeated attributes. It leaves comments, doctypes and escaped scripts,
// whose rules are intricate, to the tokenizer.
type scanner struct {
	text       string
	at         int
	inForeign  bool               // in svg or math, where a CDATA section is text
	attributes []markup.Attribute // of the last tag, with only their spans and syntax
}

// next returns the next token. A tag that closes itself counts as a start tag.
func (s *scanner) next() (html.TokenType, source.Span) {
	if text := s.plainText(); text.End > text.Start {
		return html.TextToken, text
	}
	start, kind := s.at, html.ErrorToken
	switch rest := s.text[start:]; {
	case rest == "":
	case isLetter(rest[1]):
		kind = s.tag(html.StartTagToken)
	case rest[1] == '/' && len(rest) > 2 && isLetter(rest[2]):
		kind = s.tag(html.EndTagToken)
	case s.inForeign && strings.HasPrefix(rest, "<![CDATA["):
		_, after, _ := strings.Cut(rest, "]]>")
		kind, s.at = html.TextToken, len(s.text)-len(after)
	default:
		kind, s.at = tokenize(s.text, start, 1)
	}
	return kind, source.Span{Start: start, End: s.at}
}

// plainText passes over the text before the next token of another kind.
func (s *scanner) plainText() source.Span {
	start := s.at
	for {
		length := strings.IndexByte(s.text[s.at:], '<')
		if s.at += length; length < 0 || s.at+1 == len(s.text) {
			s.at = len(s.text)
			break
		}
		if next := s.text[s.at+1]; isLetter(next) || next == '!' || next == '?' || next == '/' && s.at+2 < len(s.text) {
			break
		}
		s.at++
	}
	return source.Span{Start: start, End: s.at}
}

// tag passes over a tag. One that the text ends in is no token.
func (s *scanner) tag(kind html.TokenType) html.TokenType {
	at := endOfName(s.text, s.at+len("</"))
	s.attributes = s.attributes[:0]
	for at < len(s.text) && s.text[at] != '>' {
		attribute, found := scanAttribute(s.text, at)
		if at = attribute.Span.End; found {
			s.attributes = append(s.attributes, attribute)
		}
	}
	if s.at = min(at+len(">"), len(s.text)); at == len(s.text) {
		return html.ErrorToken
	}
	return kind
}

// rawText passes over the content of the last start tag, if a browser takes all of it for text.
func (s *scanner) rawText(startTag, name source.Span) source.Span {
	content, tag := source.Span{Start: s.at, End: s.at}, name.Of(s.text)
	if len(tag) > len("plaintext") {
		return content
	}
	switch tag = strings.ToLower(tag); {
	case tag == "plaintext":
		content.End = len(s.text)
	case TakesText(tag):
		content.End = s.findEndTag(tag)
	}
	if tag == "script" && strings.Contains(content.Of(s.text), "<!--") {
		_, content.End = tokenize(s.text, startTag.Start, 2)
	}
	s.at = content.End
	return content
}

func (s *scanner) findEndTag(tag string) int {
	for at := s.at; ; at += len("</") {
		length := strings.Index(s.text[at:], "</")
		if length < 0 {
			return len(s.text)
		}
		at += length
		if name := s.text[at+len("</"):]; len(name) > len(tag) && endsName(name[len(tag)]) && hasPrefixFold(name, tag) {
			return at
		}
	}
}

// A spareTokenizer is one that has read nothing. A copy of it uses its buffer,
// which the package gives no way to reset.
type spareTokenizer struct {
	fresh html.Tokenizer
	input strings.Reader
}

var spareTokenizers = sync.Pool{New: func() any {
	spare := new(spareTokenizer)
	spare.fresh = *html.NewTokenizer(&spare.input)
	return spare
}}

// tokenize has x/net read some tokens from an offset. It returns the kind and the end of the last.
func tokenize(text string, at, count int) (kind html.TokenType, end int) {
	spare := spareTokenizers.Get().(*spareTokenizer)
	defer spareTokenizers.Put(spare)
	defer spare.input.Reset("")
	spare.input.Reset(text[at:])
	tokenizer := spare.fresh
	for range count {
		kind = tokenizer.Next()
		at += len(tokenizer.Raw())
	}
	return kind, at
}
