package code

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file finds the parts of JSX that esbuild has accepted. Its source map says only where each starts.

var typeParameters = lazy.Pattern(`^<\s*(const\s|\w+\s*(,|=|extends\s|>\s*\())`)

func (s *scanner) startsTag(previous string) bool {
	_, known := s.starts[s.base+s.at]
	return known || s.openTags > 0 && takesOperand(previous) && !typeParameters().MatchString(s.text[s.at:])
}

// addElement reads an element. It leaves out one in dead code, as in {false && <p />}.
func (s *scanner) addElement(found []*Fragment) []*Fragment {
	s.enter()
	s.openTags++
	defer func() { s.depth, s.openTags = s.depth-1, s.openTags-1 }()
	start := s.at
	fragment, isLive := s.take()
	tag := &fragment.Tag
	s.token(true, false)
	tag.Name = s.name()
	s.skipTypeArguments()
	hasContent := s.attributes(&fragment)
	tag.StartTag, tag.Content = s.spanFrom(start), s.spanFrom(s.at)
	if hasContent {
		s.children(&fragment)
	}
	if fragment.Span = s.spanFrom(start); !isLive {
		return found
	}
	return append(found, &fragment)
}

func (s *scanner) name() source.Span {
	s.skipComments()
	start := s.at
	if s.skipTo(" \t\r\n/<>={"+noBreakSpace) != 0 && s.at > start && s.outline != nil {
		s.outline.tokens = append(s.outline.tokens, shape{start: start})
	}
	return s.spanFrom(start)
}

// next returns the byte after any comments, or 0 at the end of the text.
func (s *scanner) next() byte {
	if !s.skipComments() {
		return 0
	}
	return s.text[s.at]
}

func (s *scanner) skipTypeArguments() {
	for open := 0; s.next() == '<' || open > 0 && s.skipTo("<>") != 0; s.at++ {
		if s.text[s.at] == '<' {
			open++
		} else if s.text[s.at-1] != '=' {
			open--
		}
	}
}

func (s *scanner) attributes(fragment *Fragment) (hasContent bool) {
	for hasContent = true; ; {
		switch s.next() {
		case 0, '<', '=':
			s.giveUp()
			return false
		case '/':
			s.at, hasContent = s.at+1, false
		case '>':
			s.token(false, true)
			return hasContent
		case '{':
			fragment.Tag.Spread = true
			fragment.Inner = append(fragment.Inner, apart(s.expression())...)
		default:
			fragment.Tag.Attributes = append(fragment.Tag.Attributes, s.attribute(fragment))
		}
	}
}

func (s *scanner) attribute(fragment *Fragment) markup.Attribute {
	name := s.name()
	attribute := markup.Attribute{Span: name, NameEnd: name.End, ValueSpan: s.spanFrom(s.at)}
	if s.next() != '=' {
		return attribute
	}
	s.at++
	opener, start := s.next(), s.at
	switch attribute.Syntax = markup.Bound; opener {
	case '{':
		fragment.Inner = append(fragment.Inner, apart(s.expression())...)
	case '<':
		fragment.Inner = s.addElement(fragment.Inner)
	default:
		attribute.Syntax = markup.Text
		text, isMarkup := s.take() // as that of innerHTML is
		s.token(true, false)
		s.skipTo(string(opener))
		text.Texts = []source.Span{s.spanFrom(start + 1)}
		s.token(false, true)
		if text.Span = s.spanFrom(start); isMarkup {
			fragment.Inner = append(fragment.Inner, &text)
		}
	}
	attribute.Span.End, attribute.ValueSpan = s.base+s.at, source.Span{Start: s.base + start + 1, End: s.base + s.at - 1}
	return attribute
}

// expression reads a pair of braces.
func (s *scanner) expression() []*Fragment {
	s.token(true, false)
	found := s.code()
	s.token(false, true)
	return found
}

func (s *scanner) children(fragment *Fragment) {
	for {
		for s.at < len(s.text) && s.text[s.at] <= ' ' {
			s.at++
		}
		switch start, rest := s.at, s.text[s.at:]; {
		case rest == "":
			s.giveUp()
			return
		case rest[0] == '{':
			if !s.skipCommentChild() {
				fragment.Inserts = append(fragment.Inserts, s.base+start)
				fragment.Inner = append(fragment.Inner, s.expression()...)
			}
		case rest[0] != '<':
			s.token(false, false)
			s.skipTo("<{")
		case strings.HasPrefix(strings.TrimLeft(rest[1:], " \t\r\n"), "/"):
			s.skipTo(">")
			s.token(false, false)
			fragment.Tag.Content.End, fragment.Tag.EndTag = s.base+start, s.spanFrom(start)
			return
		default:
			fragment.Inner = s.addElement(fragment.Inner)
		}
	}
}

// skipCommentChild passes over {/* a comment */}, whose braces count as the comment's own.
func (s *scanner) skipCommentChild() bool {
	ahead := scanner{text: s.text, at: s.at + len("{")}
	if ahead.next() != '}' {
		return false
	}
	if s.outline != nil {
		s.outline.braces = append(s.outline.braces, s.at)
	}
	s.at++
	s.skipComments()
	s.at++
	return true
}
