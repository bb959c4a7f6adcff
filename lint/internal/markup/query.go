package markup

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// Descendants returns the elements inside one, in order.
func (d *Document) Descendants(element *Element) []*Element {
	rest := d.Elements[element.Index+1:]
	return rest[:sort.Search(len(rest), func(i int) bool { return rest[i].StartTag.Start >= element.Content.End })]
}

// TemplateAround returns the template that holds an offset. In most dialects that is the whole file.
func (d *Document) TemplateAround(offset int) source.Span {
	span := source.Span{End: len(d.Text)}
	next, _ := slices.BinarySearch(d.Templates, offset+1)
	if next > 0 {
		span.Start = d.Templates[next-1]
	}
	if next < len(d.Templates) {
		span.End = d.Templates[next]
	}
	return span
}

// MayInsert reports whether a program may write markup of its own within a span.
func (d *Document) MayInsert(span source.Span) bool { return len(d.InsertsIn(span)) > 0 }

// InsertsIn returns the offsets in a span at which a program may write markup.
func (d *Document) InsertsIn(span source.Span) []int {
	first, _ := slices.BinarySearch(d.Inserts, span.Start)
	last, _ := slices.BinarySearch(d.Inserts, span.End)
	return d.Inserts[first:max(first, last)]
}

// Nests reports whether an element with one tag holds an element with another.
func (d *Document) Nests(outer, inner string) bool {
	end := 0
	for _, element := range d.Elements {
		if element.Tag == outer {
			end = max(end, element.Content.End)
		} else if element.Tag == inner && element.StartTag.Start < end {
			return true
		}
	}
	return false
}

// InComment reports whether an offset is inside a comment, or at its end.
func (d *Document) InComment(offset int) bool {
	comments := d.Comments
	at, _ := slices.BinarySearchFunc(comments, offset, func(comment source.Span, offset int) int { return cmp.Compare(comment.End, offset) })
	return at < len(comments) && comments[at].Holds(offset)
}

// Clip shortens text for a message.
func Clip(text string) string {
	const longest = 100
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return strings.ReplaceAll(text, Hole, "…")
}

// Find returns where a span of an attribute's value spells a word, and leaves in
// it what follows. Where escapes hide the word, it returns the whole span.
func (d *Document) Find(word string, rest *source.Span) source.Span {
	at := strings.Index(rest.Of(d.Text), word)
	if at < 0 {
		return *rest
	}
	rest.Start += at + len(word)
	return source.Span{Start: rest.Start - len(word), End: rest.Start}
}
