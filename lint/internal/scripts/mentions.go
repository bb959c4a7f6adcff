package scripts

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
)

// Uses returns all that the document's scripts do with a name, on any receiver.
func (p *Page) Uses(name string) code.Use {
	uses, known := p.uses[name]
	if known {
		return uses
	}
	for _, script := range p.Scripts {
		uses |= script.Uses(name)
	}
	if p.uses == nil {
		p.uses = map[string]code.Use{}
	}
	p.uses[name] = uses
	return uses
}

// Mentioned reports whether a word stands, in some way, where no parser has told
// its meaning: in the rest of the document, or in a file that may share its page.
func (p *Page) Mentioned(word string, as func(code.Mention) bool) bool {
	return p.search(p.unparsedText(), word, as)
}

// MentionedAnywhere is [Page.Mentioned] for the document's scripts and styles too.
func (p *Page) MentionedAnywhere(word string, as func(code.Mention) bool) bool {
	return p.search(p.Document.Text, word, as)
}

// mostSearches bounds the searches in one file, since each reads all its text.
// Beyond it every word counts as mentioned.
const mostSearches = 2000

// MaySearch is for a rule that would rather report without its search than fall
// silent in a page with thousands of findings. It leaves searches for the others.
func (p *Page) MaySearch() bool { return p.searches < mostSearches/2 }

func (p *Page) search(text, word string, as func(code.Mention) bool) bool {
	if p.searches++; p.searches > mostSearches {
		return true
	}
	for mention := range code.Mentions(text, word) {
		if mention.Is(as) {
			return true
		}
	}
	return p.Project.Mentioned(p.Document, word, as)
}

// unparsedText returns the document without the code that was read, but for its strings.
func (p *Page) unparsedText() string {
	if p.unparsed != nil {
		return *p.unparsed
	}
	var text strings.Builder
	at := 0
	for i := range p.Document.Code {
		if piece := &p.Document.Code[i]; p.Unread[piece] == nil && piece.Start >= at {
			text.WriteString(p.Document.Text[at:piece.Start] + "\n")
			at = piece.End
		}
	}
	text.WriteString(p.Document.Text[at:])
	for _, script := range p.Scripts {
		for _, literal := range script.Strings() {
			text.WriteString("\n\"" + literal.Text + `"`)
		}
	}
	p.unparsed = new(text.String())
	return *p.unparsed
}

// Defines reports whether the page or its project registers an element of its own.
func (p *Page) Defines(tag string) bool {
	return p.HasWord("customElements") && p.HasWord(tag) || p.Mentioned(tag, code.Mention.Defines)
}

// Dispatches reports whether the page or its project may fire an event itself.
func (p *Page) Dispatches(name string) bool {
	return p.Uses(name)&code.Literal != 0 || p.Mentioned(name, code.Mention.Dispatches)
}
