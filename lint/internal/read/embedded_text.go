package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file reads the markup in a script's strings. Each text is read as a
// document of its own, so that its tags close nothing outside it, and then moved in.

func (r embeddedReader) addText(fragment *code.Fragment, parent *markup.Element) {
	var elements []*markup.Element
	if own := r.readText(fragment); own != nil {
		elements = own.Elements
		r.takeOver(own, fragment)
	}
	placed, inner := make([]*markup.Element, 0, len(elements)), fragment.Inner
	addInner := func(before int) {
		for ; len(inner) > 0 && inner[0].Start < before; inner = inner[1:] {
			around := holderOf(inner[0].Start, placed, parent)
			if around != parent && inner[0].Start < around.StartTag.End || len(elements) == 0 {
				inner[0].Place = code.Apart
			}
			// It is in the branches of its own text too, which may leave it out.
			r.EnterBranch()
			r.add(inner[0], around)
			r.LeaveBranch()
		}
	}
	for _, element := range elements {
		addInner(element.StartTag.Start)
		above := parent
		if element.Parent != nil {
			above = placed[element.Parent.Index]
		}
		placed = append(placed, r.Place(element, above))
	}
	addInner(fragment.End)
}

// holderOf returns the innermost of some elements that holds an offset, or else their parent.
func holderOf(offset int, elements []*markup.Element, parent *markup.Element) *markup.Element {
	if len(elements) == 0 {
		return parent
	}
	holder := elements[len(elements)-1]
	for holder != parent && holder.Content.End <= offset {
		holder = holder.Parent
	}
	return holder
}

// readText returns nil for a text that is no markup, or whose quotes are escaped.
func (r embeddedReader) readText(fragment *code.Fragment) *markup.Document {
	span := source.Span{Start: fragment.Texts[0].Start, End: fragment.Texts[len(fragment.Texts)-1].End}
	text := span.Of(r.Document.Text)
	inPiece := r.piece.Masked[span.Start-r.piece.Start : span.End-r.piece.Start]
	if !strings.Contains(text, "<") || text != inPiece {
		return nil // or a server's template writes some of it
	}
	actions, readable := gapsIn(text, fragment.Texts)
	if !readable {
		return nil
	}
	reader := &htmlReader{Builder: r.Aside(text, markup.Traits{}), dialect: Template, text: text, actions: actions, inScript: true}
	switch fragment.Kind {
	case code.Lit:
		reader.framework = lit
	case code.Angular:
		if len(actions) > 0 {
			return nil
		}
		reader.dialect, reader.Document.Traits, reader.actions = Angular, angularTraits, lex(text, [2]string{}).actions
	default:
	}
	reader.masked = mask(text, reader.actions)
	reader.tokenize()
	document, err := reader.Finish()
	if err != nil {
		r.Err = err
	}
	return document
}

// gapsIn returns an action for each escape in some texts, and for the code between them.
func gapsIn(text string, parts []source.Span) (gaps []action, readable bool) {
	add := func(kind actionKind, start, end int) { gaps = append(gaps, newAction(kind, start, end)) }
	end := 0
	for i, part := range parts {
		part = shifted(part, -parts[0].Start)
		if i > 0 {
			// Where "<p>" + "…" only breaks a line, nothing is written.
			breaks := strings.ContainsAny(text[max(end-1, 0):end], "> ") || strings.IndexAny(text[part.Start:], "< ") == 0
			if breaks && strings.Trim(text[end:part.Start], "\"'`+ \t\r\n") == "" {
				add(silent, end, part.Start)
			} else {
				add(output, end, part.Start)
			}
		}
		for at := part.Start; at+1 < part.End; at++ {
			if text[at] != '\\' {
				continue
			}
			switch at++; text[at] {
			case '"', '\'':
				return nil, false
			case 'n', 'r', 't', '\n', '\r':
				add(silent, at-1, at+1)
			default:
				add(output, at-1, at+1)
			}
		}
		end = part.End
	}
	return gaps, true
}

// takeOver moves all that was read of a text to its place in the file.
func (r embeddedReader) takeOver(own *markup.Document, fragment *code.Fragment) {
	by, traits := fragment.Texts[0].Start, own.Traits
	for _, text := range fragment.Texts {
		traits.Quoted = traits.Quoted || strings.ContainsAny(r.Document.Text[text.Start-1:text.Start], `"'`)
	}
	for _, comment := range own.Comments {
		r.Document.Comments = append(r.Document.Comments, shifted(comment, by))
	}
	for _, insert := range own.Inserts {
		r.Document.Inserts = append(r.Document.Inserts, insert+by)
	}
	for _, element := range own.Elements {
		// The text may be one of several, and if it is the last, its end closes all.
		if element.OpenAtEnd {
			element.Unclosed, element.OpenAtEnd, element.Straddles = false, false, true
		}
		if element.SelfClosed && strings.TrimSpace(own.Text[element.StartTag.End:]) == "" && fragment.Place == code.Apart {
			element.SelfClosed = false
		}
		if element.Tag == "script" || element.Tag == "link" {
			element.Attributes = nil // they say nothing of what this page loads
		}
		element.Traits = &traits
		element.Name, element.StartTag, element.Content = shifted(element.Name, by), shifted(element.StartTag, by), shifted(element.Content, by)
		if element.EndTag.End > 0 {
			element.EndTag = shifted(element.EndTag, by)
		}
		for i := range element.Attributes {
			a := &element.Attributes[i]
			a.Span, a.NameEnd, a.ValueSpan = shifted(a.Span, by), a.NameEnd+by, shifted(a.ValueSpan, by)
		}
	}
}

func shifted(span source.Span, by int) source.Span {
	return source.Span{Start: span.Start + by, End: span.End + by}
}
