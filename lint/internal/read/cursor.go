package read

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Cursor is a place inside a start tag, which may be only half typed.
type Cursor struct {
	Tag       string
	TagStart  int
	Attribute string // whose name or value the cursor is in; empty in the tag's name
	InValue   bool
	Quoted    bool
	Word      source.Span // the name or value that a completion replaces
	Others    []string    // the tag's other attributes
	end       int         // of what seems to belong to the tag
}

// CursorAt reports whether an offset is inside a start tag, and where in it.
func CursorAt(text string, offset int, options Options) (Cursor, bool) {
	if options.Dialect.IsCode() && dialects[options.Dialect].lex == nil {
		return Cursor{}, false
	}
	actions, _ := lexDialect(text, options)
	if slices.ContainsFunc(actions, func(next action) bool { return next.Start < offset && offset < next.End }) {
		return Cursor{}, false
	}
	masked := mask(text, actions)
	// A letter at the cursor makes a word of what has not been started.
	typed := masked[:offset] + "x"
	tokenizer, start := html.NewTokenizer(strings.NewReader(typed)), 0
	for tokenizer.Next() != html.ErrorToken {
		start += len(tokenizer.Raw())
	}
	if start+1 >= len(typed) || typed[start] != '<' || !isLetter(typed[start+1]) {
		return Cursor{}, false
	}
	// An earlier tag that lacks its ">" must not hide this one.
	at := endOfName(typed, start+1)
	cursor := Cursor{TagStart: start, Tag: typed[start+1 : min(at, offset)], Word: source.Span{Start: start + 1}}
	for attribute, found := scanAttribute(typed, at); found; attribute, found = scanAttribute(typed, attribute.Span.End) {
		name := typed[attribute.Span.Start:attribute.NameEnd]
		if name[0] == '<' {
			cursor = Cursor{TagStart: attribute.Span.Start, Tag: name[1:], Word: source.Span{Start: attribute.Span.Start + 1}}
			continue
		}
		if cursor.Attribute != "" {
			cursor.Others = append(cursor.Others, cursor.Attribute)
		}
		cursor.Attribute, cursor.InValue, cursor.Word.Start = strings.ToLower(name), attribute.Syntax == markup.Text, attribute.Span.Start
		if cursor.InValue {
			cursor.Word.Start = attribute.ValueSpan.Start
			cursor.Quoted = strings.ContainsAny(typed[cursor.Word.Start-1:cursor.Word.Start], `"'`)
		}
	}
	cursor.Tag = strings.ToLower(cursor.Tag)
	cursor.Word.End = offset + lengthBefore(masked[offset:], " \t\r\n\"'<>=/")
	cursor.end = offset + lengthBefore(masked[offset:], "\r\n<>")
	rest := strings.TrimLeft(masked[cursor.Word.End:cursor.end], `"'`)
	for attribute, found := scanAttribute(rest, 0); found; attribute, found = scanAttribute(rest, attribute.Span.End) {
		cursor.Others = append(cursor.Others, strings.ToLower(attribute.NameSpan().Of(rest)))
	}
	return cursor, true
}

func lengthBefore(text, stops string) int {
	if length := strings.IndexAny(text, stops); length >= 0 {
		return length
	}
	return len(text)
}

// Around reads the text around a cursor's tag. It returns the document, in which
// only offsets before the tag hold, and the tag's parent, which may be nil.
func (c Cursor) Around(text string, options Options) (*markup.Document, *markup.Element, error) {
	// As it is, a half-typed tag would swallow what follows it.
	mended := text[:c.TagStart] + "<x-typed/>" + strings.TrimPrefix(text[c.end:], ">")
	document, err := Document(mended, options)
	if options.Dialect.IsCode() && err == nil && len(document.Elements) == 0 { // a script that does not parse
		document, err = Loosely(strings.Replace(mended, "<x-typed/>", "<calcite-x/>", 1), options)
	}
	if err != nil {
		// templ misses the start tag of an end tag that is there already.
		if document, err = Document(text, options); err != nil {
			document, err = Loosely(mended, options)
		}
	}
	if err != nil {
		return nil, nil, err
	}
	for _, element := range document.Elements {
		if element.StartTag.Start == c.TagStart {
			return document, element.Parent, nil
		}
	}
	return document, nil, nil
}
