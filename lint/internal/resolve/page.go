package resolve

import (
	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A page is a static document as the tree that selectors run on.
type page struct {
	elements []*markup.Element
	nodes    []*html.Node
	byKey    map[string][]int // indexes of elements
}

func newPage(document *markup.Document) *page {
	p := &page{elements: document.Elements, byKey: map[string][]int{}}
	// A browser supplies these two where a page leaves them out.
	root, body := &html.Node{Type: html.ElementNode, Data: "html"}, &html.Node{Type: html.ElementNode, Data: "body"}
	root.AppendChild(body)
	for i, element := range document.Elements {
		p.nodes = append(p.nodes, nodeOf(element))
		parent := body
		if element.Parent != nil {
			parent = p.nodes[element.Parent.Index]
		} else if element.Tag == "body" || element.Tag == "head" {
			parent = root
		}
		parent.AppendChild(p.nodes[i])
		for _, key := range keysOf(element) {
			p.byKey[key] = append(p.byKey[key], i)
		}
	}
	return p
}

// first does what querySelector does.
func (p *page) first(matcher cascadia.Matcher, selector string) Outcome {
	key := ""
	if all := subjects(selector); len(all) == 1 {
		key = keyOf(all[0])
	}
	for _, i := range p.byKey[key] {
		if !matcher.Match(p.nodes[i]) {
			continue
		}
		candidate := Candidate{Element: p.elements[i]}
		if candidate.MayBeView() {
			return Outcome{Found, candidate}
		}
		return Outcome{WrongKind, candidate}
	}
	return Outcome{}
}
