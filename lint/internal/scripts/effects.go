package scripts

import (
	"sort"
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// effects holds what a document's own code could do to its markup.
type effects struct {
	external  bool     // it loads code that is not the SDK's
	builds    bool     // it makes elements
	givesView bool     // it could hand a widget its map
	texts     []string // of the scripts, styles and handlers in the page
	words     map[string]bool
}

// LoadsOthers reports whether the document loads a script that is not the SDK's.
func (p *Page) LoadsOthers() bool { return p.findEffects().external }

// Builds reports whether the document's own code may make elements.
func (p *Page) Builds() bool { return p.findEffects().builds }

// MayGiveView reports whether code could hand a widget its map.
func (p *Page) MayGiveView() bool { return p.LoadsOthers() || p.findEffects().givesView }

func (p *Page) findEffects() *effects {
	if p.effects != nil {
		return p.effects
	}
	e := new(effects)
	p.effects = e
	for _, script := range p.Scripts {
		e.add(p.ownWords(script), script.Script)
	}
	for _, style := range p.Styles {
		e.texts = append(e.texts, style.Written)
	}
	for piece := range p.Unread {
		if e.texts = append(e.texts, piece.Written); piece.Language == markup.Script {
			e.builds, e.givesView = true, true
		}
	}
	loaders := map[*markup.Element]bool{}
	for _, loader := range p.Loaders {
		loaders[loader.Element] = true
	}
	for _, element := range p.Document.Elements {
		switch kind := strings.ToLower(element.Value("type")); {
		case element.Tag != "script", strings.Contains(kind, "json"), kind == "importmap":
		case element.Attribute("src") != nil:
			e.external = e.external || !loaders[element] && element.Attribute(ownScript) == nil
		case !element.Runs(): // a template, or a language that a library compiles
			e.add(element.Content.Of(p.Document.Text), nil)
		}
		for _, attribute := range element.Attributes {
			if attribute.Value != "" && isHandler(attribute.Name) {
				handler, _ := code.ReadScript(code.Plain(strings.ReplaceAll(attribute.Value, markup.Hole, "_"), 0), "")
				e.add(attribute.Value, handler)
			}
		}
	}
	return e
}

// ownWords returns a script's text without the markup that was read in it, and without
// the modules that it loads. Neither does anything to an element that it names.
func (p *Page) ownWords(script *Script) string {
	var text []byte
	hide := func(span source.Span) {
		if text == nil {
			text = []byte(script.Written)
		}
		clear(text[span.Start-script.Start : span.End-script.Start])
	}
	for _, module := range script.Modules {
		hide(module.Span)
	}
	elements := p.Document.Elements
	first := sort.Search(len(elements), func(i int) bool { return elements[i].StartTag.Start >= script.Start })
	for _, element := range elements[first:] {
		if element.StartTag.Start >= script.End {
			break
		}
		if element.Traits == nil {
			continue
		}
		if hide(element.Name); element.EndTag.End > 0 {
			hide(element.EndTag)
		}
		for _, attribute := range element.Attributes {
			if hide(attribute.NameSpan()); !attribute.Computed() && !isHandler(attribute.Name) {
				hide(attribute.Span)
			}
		}
	}
	if text == nil {
		return script.Written
	}
	return string(text)
}

func isHandler(attribute string) bool {
	return len(attribute) > 4 && strings.HasPrefix(attribute, "on") || strings.HasPrefix(attribute, "x-") || strings.HasPrefix(attribute, "hx-on")
}

// add takes a script that was not read, and so is nil, to do anything.
func (e *effects) add(text string, script *code.Script) {
	e.texts = append(e.texts, text)
	e.builds = e.builds || script == nil || script.Builds
	e.givesView = e.givesView || script == nil || script.GivesView
}

// MayCreate reports whether code could make the element that a reference names.
func (p *Page) MayCreate(name string, view, pageHoldsView bool) bool {
	// The markup of other scripts is not indexed, and a framework's components hand ids to each other.
	traits := p.Document.Traits
	if (traits.OnlyCode || traits.Compiled && traits.Balanced) && (target.IsView(name) || strings.ContainsAny(name, ".[ #") || p.MentionedAnywhere(name, code.Mention.MayBeID)) {
		return true
	}
	if view && !pageHoldsView && (p.LoadsOthers() || p.Builds() && (p.HasWord("arcgis-map") || p.HasWord("arcgis-scene"))) {
		return true
	}
	return p.Builds() && p.HasWord(name)
}

// HasWord reports whether code holds a tag or id as a whole word.
func (p *Page) HasWord(name string) bool {
	e := p.findEffects()
	if e.words == nil {
		e.words = map[string]bool{}
		for _, text := range e.texts {
			for word := range strings.FieldsFuncSeq(text, func(char rune) bool {
				return char != '-' && char != '_' && !unicode.IsLetter(char) && !unicode.IsDigit(char)
			}) {
				e.words[word] = true
			}
		}
	}
	return e.words[name]
}
