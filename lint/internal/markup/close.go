package markup

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
)

// Close takes an end tag.
func (b *Builder) Close(tag string, endTag source.Span) {
	if b.claimSelfClosed(tag, endTag) {
		return
	}
	if !b.isOpen(tag) {
		b.closeStray(tag, endTag)
		return
	}
	for b.top().Tag != tag {
		b.abandon(endTag.Start).OpenAtEnd = tag == Block
	}
	closed := b.pop(endTag.Start)
	closed.EndTag = endTag
	// One end tag serves the start tags that the branches before it chose between.
	for top := b.top(); closed.Straddles && top != nil && top.Straddles && top.Tag == tag; top = b.top() {
		if !top.Branch.Within(b.branch) || closed.Branch.Within(top.Branch) {
			break
		}
		b.pop(endTag.Start).EndTag = endTag
	}
}

func (b *Builder) isOpen(tag string) bool {
	const searchable = 64
	if b.counts == nil && len(b.open) > searchable {
		b.counts = map[string]int{}
		for _, element := range b.open {
			b.counts[element.Tag]++
		}
	}
	if b.counts != nil {
		return b.counts[tag] > 0
	}
	for _, element := range slices.Backward(b.open) {
		if element.Tag == tag {
			return true
		}
	}
	return false
}

// abandon ends the innermost element without an end tag.
func (b *Builder) abandon(at int) *Element {
	element := b.pop(at)
	if element.Unclosed = !hasOptionalEnd(element.Tag); element.Unclosed {
		b.wait(element)
		takeSlash(element)
	}
	return element
}

// takeSlash reads <x a=b/> as self-closed, once it is known that no end tag
// comes. To a browser the slash is the end of the value.
func takeSlash(element *Element) {
	if len(element.Attributes) == 0 {
		return
	}
	last := &element.Attributes[len(element.Attributes)-1]
	if value, ok := strings.CutSuffix(last.Value, "/"); ok && last.ValueSpan.End == element.StartTag.End-len(">") {
		last.Value, element.SelfClosed = value, true
		last.ValueSpan.End--
		last.Span.End--
	}
}

// wait remembers a custom element whose end tag may yet come.
func (b *Builder) wait(element *Element) {
	if !IsCustom(element.Tag) {
		return
	}
	if b.waiting == nil {
		b.waiting = map[string][]*Element{}
	}
	b.waiting[element.Tag] = append(b.waiting[element.Tag], element)
}

func (b *Builder) lastWaiting(tag string) *Element {
	if waiting := b.waiting[tag]; len(waiting) > 0 {
		return waiting[len(waiting)-1]
	}
	return nil
}

// claim gives an end tag to the last element that waits for one.
func (b *Builder) claim(element *Element, endTag source.Span) {
	element.Unclosed, element.EndTag, element.Content.End = false, endTag, endTag.Start
	b.waiting[element.Tag] = b.waiting[element.Tag][:len(b.waiting[element.Tag])-1]
}

// claimSelfClosed handles <x />…</x>, where the slash is the only slip.
func (b *Builder) claimSelfClosed(tag string, endTag source.Span) bool {
	element := b.lastWaiting(tag)
	if element == nil || !element.SelfClosed || element.Parent != b.top() || b.isOpen(tag) {
		return false
	}
	b.claim(element, endTag)
	// The bound keeps a file of nothing but such pairs linear.
	const adopted = 1000
	following := b.Document.Elements[element.Index+1:]
	for _, child := range following[:min(len(following), adopted)] {
		if child.Parent == element.Parent {
			child.Parent = element
		}
	}
	return true
}

func (b *Builder) closeStray(tag string, endTag source.Span) {
	if !IsCustom(tag) {
		return
	}
	if element := b.lastWaiting(tag); element != nil && element.Unclosed {
		b.claim(element, endTag)
		return
	}
	if top := b.top(); top != nil && !top.Straddles && spell.Nearest(tag, []string{top.Tag}) != "" {
		b.pop(endTag.Start)
		top.Unclosed, top.EndTag = true, endTag
		return
	}
	if b.Document.Strays == nil {
		b.Document.Strays = map[string]bool{}
	}
	b.Document.Strays[tag] = true
}

// endOptional ends the elements that a start tag ends, as <li> does an open <li>.
func (b *Builder) endOptional(tag string, at int) {
	const reach = 8 // unclosed phrases to look through
	for i := len(b.open) - 1; i >= max(0, len(b.open)-reach); i-- {
		switch open := b.open[i].Tag; {
		case ends(tag, open):
			for len(b.open) > i {
				b.pop(at)
			}
		case !isPhrase(open):
			return
		}
	}
}
