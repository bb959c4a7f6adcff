package read

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

func (r *htmlReader) readStartTag(token source.Span, attributes []markup.Attribute) *markup.Element {
	r.reach(token.Start, true)
	r.draft = markup.Element{StartTag: token, Branch: r.Branch(), Attributes: r.draft.Attributes[:0]}
	draft := &r.draft
	draft.Tag, draft.Name = r.readTagName(token.Start + len("<"))

	// A compiler knows where a value in braces ends, and so sees the slash of <x a={b}/>.
	if last := len(attributes) - 1; last >= 0 && r.dialect == Svelte && attributes[last].ValueSpan.End == token.End-len(">") && r.masked[token.End-2] == '/' {
		attributes[last].ValueSpan.End--
		attributes[last].Span.End--
	}
	at, glued := draft.Name.End, false
	for _, attribute := range attributes {
		glued = r.addAttribute(attribute, at, glued)
		at = attribute.Span.End
	}
	r.reach(token.End, true)
	return r.addElement(at < token.End-1 && r.masked[token.End-2] == '/')
}

func (r *htmlReader) readTagName(start int) (string, source.Span) {
	span := source.Span{Start: start, End: endOfName(r.masked, start)}
	tag := r.withHoles(span)
	if r.framework != nil && r.framework.isComponent != nil && r.framework.isComponent(tag) {
		return markup.Block, span
	}
	return strings.ToLower(tag), span
}

func endOfName(text string, at int) int {
	for at < len(text) && !endsName(text[at]) {
		at++
	}
	return at
}

func endsName(char byte) bool { return char <= '>' && (isSpace(char) || char == '/' || char == '>') }

// scanAttribute returns the spans of the next attribute in a tag. If there is
// none, its span ends at the ">" or with the text.
func scanAttribute(tag string, at int) (attribute markup.Attribute, found bool) {
	for at < len(tag) && (isSpace(tag[at]) || tag[at] == '/') {
		at++
	}
	if at >= len(tag) || tag[at] == '>' {
		attribute.Span.End = at
		return attribute, false
	}
	attribute.Span.Start = at
	for at++; at < len(tag) && !endsName(tag[at]) && tag[at] != '='; {
		at++
	}
	attribute.NameEnd, attribute.Span.End = at, at
	attribute.ValueSpan = source.Span{Start: at, End: at}
	if at = skipSpace(tag, at); at == len(tag) || tag[at] != '=' {
		return attribute, true
	}
	attribute.Syntax = markup.Text
	at = skipSpace(tag, at+1)
	if at < len(tag) && (tag[at] == '"' || tag[at] == '\'') {
		attribute.ValueSpan, attribute.Span.End = source.Span{Start: at + 1, End: len(tag)}, len(tag)
		if length := strings.IndexByte(tag[at+1:], tag[at]); length >= 0 {
			attribute.ValueSpan.End, attribute.Span.End = at+1+length, at+2+length
		}
		return attribute, true
	}
	attribute.ValueSpan.Start = at
	for at < len(tag) && !isSpace(tag[at]) && tag[at] != '>' {
		at++
	}
	attribute.ValueSpan.End, attribute.Span.End = at, at
	return attribute, true
}

// addAttribute fills in a scanned attribute. A mask parts what a template joins,
// as in zoom={{if .Near}}9{{else}}4{{end}}: it reports whether that happened.
func (r *htmlReader) addAttribute(attribute markup.Attribute, previousEnd int, wasGlued bool) (glued bool) {
	draft := &r.draft
	if count := len(draft.Attributes); count > 0 && r.onlyActions(previousEnd, attribute.Span.Start) {
		previous := &draft.Attributes[count-1]
		if wasGlued || r.actions[0].kind == opens && previous.Span.End == previous.ValueSpan.End {
			if previous.Value += markup.Hole; previous.Syntax == markup.Bare {
				draft.Attributes, draft.Spread = draft.Attributes[:count-1], true
			}
			return true
		}
	}
	r.reach(attribute.Span.Start, true)
	attribute.Branch = r.Branch()
	attribute.Name = strings.ToLower(r.withHoles(attribute.NameSpan()))
	glued = len(r.actions) > 0 && r.actions[0].Start < attribute.ValueSpan.Start && r.actions[0].kind == opens
	if attribute.Value = decode(r.withHoles(attribute.ValueSpan)); glued {
		attribute.Value = markup.Hole
	}
	if r.framework != nil {
		bound := attribute // so that only this copy is put on the heap
		r.framework.readAttribute(r, &bound, attribute.NameSpan().Of(r.text))
		attribute = bound
	} else if r.dialect != Rendered && isInterpolated(attribute.Value) {
		attribute.Value = markup.Hole
	}
	switch {
	case markup.Computed(attribute.Name):
		draft.Spread = true
	case attribute.Name[0] == '<' && attribute.Branch != draft.Branch:
		draft.Tag = markup.Hole // the branches choose the tag
	default:
		draft.Attributes = append(draft.Attributes, attribute)
	}
	return glued
}

func (r *htmlReader) onlyActions(start, end int) bool {
	r.reach(start, true)
	at := start
	for _, next := range r.actions {
		if next.Start != at || at >= end {
			break
		}
		at = next.End
	}
	return at == end && at > start
}

var reference = lazy.Pattern(`&#?[a-zA-Z0-9]+[;=]?`)

// decode reads the character references in an attribute's value. There, unlike in text,
// the "&copy" of "a&copy=1" is none, and only the tokenizer knows that rule.
func decode(value string) string {
	if strings.IndexByte(value, '&') < 0 {
		return value
	}
	return reference().ReplaceAllStringFunc(value, func(part string) string {
		// Most are no reference, or a whole one, and a tokenizer is costly to make.
		if plain := html.UnescapeString(part); plain == part || strings.HasSuffix(part, ";") && !strings.HasSuffix(plain, ";") {
			return plain
		}
		tokenizer := html.NewTokenizer(strings.NewReader(`<a b="` + part + `">`))
		tokenizer.Next()
		_, decoded, _ := tokenizer.TagAttr()
		return string(decoded)
	})
}

// isInterpolated recognizes the placeholders of bundlers and other templates.
func isInterpolated(value string) bool {
	if strings.IndexByte(value, '{') >= 0 {
		return strings.Contains(value, "${") || strings.Contains(value, "#{") || strings.Contains(value, "{$")
	}
	name, ok := strings.CutPrefix(value, "%")
	return ok && strings.HasSuffix(name, "%") && name == strings.ToUpper(name)
}
