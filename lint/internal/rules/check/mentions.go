package check

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
)

// Uses returns all that the document's scripts do with a name, on any receiver.
func (p *Pass) Uses(name string) code.Use {
	uses, known := p.memo.uses[name]
	if known {
		return uses
	}
	for _, script := range p.Code.Scripts {
		uses |= script.Uses(name)
	}
	if p.memo.uses == nil {
		p.memo.uses = map[string]code.Use{}
	}
	p.memo.uses[name] = uses
	return uses
}

// Styles reports whether the document's own CSS sets a custom property, or else reads it.
func (p *Pass) Styles(name string, set bool) bool {
	if p.memo.properties == nil {
		p.memo.properties = map[code.Property]bool{}
		for _, style := range p.styles() {
			for _, property := range style.Properties {
				p.memo.properties[code.Property{Name: code.Name{Text: property.Text}, Set: property.Set}] = true
			}
		}
	}
	return p.memo.properties[code.Property{Name: code.Name{Text: name}, Set: set}]
}

// Mentioned reports whether a word stands, in some way, where no parser has told
// its meaning: in the rest of the document, or in a file that may share its page.
func (p *Pass) Mentioned(word string, as func(code.Mention) bool) bool {
	const perFile = 2000 // each search reads all the text
	if p.memo.searches++; p.memo.searches > perFile {
		return true
	}
	return p.MentionedHere(word, as) || p.Project.Mentioned(p.Document, word, as)
}

// MentionedHere is [Pass.Mentioned] for the document alone.
func (p *Pass) MentionedHere(word string, as func(code.Mention) bool) bool {
	for mention := range code.Mentions(p.unparsed(), word) {
		if as(mention) {
			return true
		}
	}
	return false
}

// unparsed returns the document without the code that was read, but for its strings.
func (p *Pass) unparsed() string {
	if p.memo.unparsed != nil {
		return *p.memo.unparsed
	}
	var text strings.Builder
	at := 0
	for i := range p.Document.Code {
		if piece := &p.Document.Code[i]; p.Code.Unread[piece] == nil && piece.Start >= at {
			text.WriteString(p.Document.Text[at:piece.Start] + "\n")
			at = piece.End
		}
	}
	text.WriteString(p.Document.Text[at:])
	for _, script := range p.Code.Scripts {
		for _, literal := range script.Strings() {
			text.WriteString("\n\"" + literal.Text + `"`)
		}
	}
	p.memo.unparsed = new(text.String())
	return *p.memo.unparsed
}

// Defines reports whether the page or its project registers an element of its own.
func (p *Pass) Defines(tag string) bool {
	return p.PageScripts().Mentions("customElements") && p.PageScripts().Mentions(tag) || p.Mentioned(tag, code.Mention.Defines)
}
