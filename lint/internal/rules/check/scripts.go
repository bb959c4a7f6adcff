package check

import (
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Scripts holds what a document's own code could do to its markup.
type Scripts struct {
	code     string // of the scripts, styles and handlers in the page
	External bool   // it loads code that is not the SDK's
	builds   bool   // the code makes elements

	words     map[string]bool
	givesView *bool
}

var (
	buildsElements = lazy.Pattern(`createElement|innerHTML|outerHTML|insertAdjacentHTML|document\.write|cloneNode|\.id\s*=[^=]|setAttribute|\.html\(|\.append\(`)
	suppliesView   = lazy.Pattern(`(?i)\bview\b|reference-?element|\.(map|layers?|layerInfos|graphic)\s*=[^=]|append|prepend|insertBefore|\bimport\b\s*[^\s(]|Object\.assign`)
)

// PageScripts returns what the document's own code could do.
func (p *Pass) PageScripts() *Scripts {
	if p.scripts != nil {
		return p.scripts
	}
	p.scripts = new(Scripts)
	loaders := map[*markup.Element]bool{}
	for _, loader := range p.Loaders {
		loaders[loader.Element] = true
	}
	var code strings.Builder
	for _, element := range p.Document.Elements {
		switch kind := strings.ToLower(element.Value("type")); {
		case element.Tag != "script" && element.Tag != "style", strings.Contains(kind, "json"), kind == "importmap":
		case element.Attribute("src") != nil:
			p.scripts.External = p.scripts.External || !loaders[element]
		case !strings.Contains(p.Text(element.Content), ownScript):
			code.WriteString(p.Text(element.Content) + "\n")
		}
		for _, attribute := range element.Attributes {
			if strings.HasPrefix(attribute.Name, "on") || strings.HasPrefix(attribute.Name, "x-") || strings.HasPrefix(attribute.Name, "hx-on") {
				code.WriteString(attribute.Value + "\n")
			}
		}
	}
	p.scripts.code = code.String()
	p.scripts.builds = buildsElements().MatchString(p.scripts.code)
	return p.scripts
}

// ownScript marks the renderer's script, which makes no elements and sets no views.
const ownScript = "data-arcgis-templ"

// MayGiveView reports whether code could hand a widget its map.
func (s *Scripts) MayGiveView() bool {
	if s.givesView == nil {
		s.givesView = new(s.External || suppliesView().MatchString(s.code))
	}
	return *s.givesView
}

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
		for word := range strings.FieldsFuncSeq(s.code, func(char rune) bool {
			return char != '-' && char != '_' && !unicode.IsLetter(char) && !unicode.IsDigit(char)
		}) {
			s.words[word] = true
		}
	}
	return s.words[name]
}
