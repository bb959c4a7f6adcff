package check

import (
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Scripts holds what a document's own code could do to its markup.
type Scripts struct {
	External bool // it loads code that is not the SDK's

	texts     []string // of the scripts, styles and handlers in the page
	builds    bool     // the code makes elements
	givesView bool
	words     map[string]bool
}

// PageScripts returns what the document's own code could do.
func (p *Pass) PageScripts() *Scripts {
	if p.memo.scripts != nil {
		return p.memo.scripts
	}
	s := new(Scripts)
	p.memo.scripts = s
	for _, script := range p.Code.Scripts {
		s.add(script.Written, script.Script)
	}
	for _, style := range p.Code.Styles {
		s.texts = append(s.texts, style.Written)
	}
	for piece := range p.Code.Unread {
		if s.texts = append(s.texts, piece.Written); piece.Language == markup.Script {
			s.builds, s.givesView = true, true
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
			s.External = s.External || !loaders[element] && element.Attribute(ownScript) == nil
		case !element.Runs(): // a template, or a language that a library compiles
			s.add(p.Text(element.Content), nil)
		}
		for _, attribute := range element.Attributes {
			if attribute.Value != "" && isHandler(attribute.Name) {
				handler, _ := code.ReadScript(code.Plain(strings.ReplaceAll(attribute.Value, markup.Hole, "_"), 0), "")
				s.add(attribute.Value, handler)
			}
		}
	}
	return s
}

func isHandler(attribute string) bool {
	return len(attribute) > 4 && strings.HasPrefix(attribute, "on") || strings.HasPrefix(attribute, "x-") || strings.HasPrefix(attribute, "hx-on")
}

// add takes a script that was not read, and so is nil, to do anything.
func (s *Scripts) add(text string, script *code.Script) {
	s.texts = append(s.texts, text)
	s.builds = s.builds || script == nil || script.Builds
	s.givesView = s.givesView || script == nil || script.GivesView
}

// MayGiveView reports whether code could hand a widget its map.
func (s *Scripts) MayGiveView() bool { return s.External || s.givesView }

// MayCreate reports whether code could make the element that a reference names.
func (s *Scripts) MayCreate(name string, view, pageHoldsView bool) bool {
	if view && !pageHoldsView && (s.External || s.builds && (s.Mentions("arcgis-map") || s.Mentions("arcgis-scene"))) {
		return true
	}
	return s.builds && s.Mentions(name)
}

// Mentions reports whether code holds a tag or id as a whole word.
func (s *Scripts) Mentions(name string) bool {
	if s.words == nil {
		s.words = map[string]bool{}
		for _, text := range s.texts {
			for word := range strings.FieldsFuncSeq(text, func(char rune) bool {
				return char != '-' && char != '_' && !unicode.IsLetter(char) && !unicode.IsDigit(char)
			}) {
				s.words[word] = true
			}
		}
	}
	return s.words[name]
}
