// Package resolve finds what an attribute such as reference-element names.
package resolve

import (
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Candidate is an element that a reference could name.
type Candidate struct {
	*markup.Element
	File string // empty for the file being checked
	ID   string // it may hold Holes
}

// MayBeView reports whether the candidate is a map, or has a tag that may be.
func (c Candidate) MayBeView() bool {
	if prefix, _, computed := strings.Cut(c.Tag, markup.Hole); computed {
		const family = "arcgis-"
		return strings.HasPrefix(prefix, family[:min(len(prefix), len(family))])
	}
	return target.IsView(c.Tag)
}

// A Pool holds the candidates of a document, or of a project's documents.
type Pool struct {
	byID     map[string][]Candidate
	byPrefix map[prefixKey][]Candidate // those with computed ids
	ids      []Candidate
	views    []Candidate

	keyOnce sync.Once
	byKey   map[string][]Candidate // views, made for the first selector
}

type prefixKey struct {
	prefix string // the text before the first Hole
	view   bool   // the list has only maps
}

// fewIDs is how many ids are quicker to search than to index.
const fewIDs = 16

// Add adds a candidate.
func (p *Pool) Add(candidate Candidate) {
	isView := candidate.MayBeView()
	if isView {
		p.views = append(p.views, candidate)
	}
	if prefix, _, computed := strings.Cut(candidate.ID, markup.Hole); computed {
		if p.byPrefix == nil {
			p.byPrefix = map[prefixKey][]Candidate{}
		}
		for _, key := range slices.Compact([]prefixKey{{prefix, false}, {prefix, isView}}) {
			p.byPrefix[key] = append(p.byPrefix[key], candidate)
		}
	} else if candidate.ID != "" {
		p.addID(candidate)
	}
}

func (p *Pool) addID(candidate Candidate) {
	unindexed := len(p.ids)
	if p.ids = append(p.ids, candidate); len(p.ids) <= fewIDs {
		return
	}
	if p.byID == nil {
		p.byID, unindexed = map[string][]Candidate{}, 0
	}
	for _, next := range p.ids[unindexed:] {
		p.byID[next.ID] = append(p.byID[next.ID], next)
	}
}

func (p *Pool) withID(id string) []Candidate {
	if p.byID != nil {
		return p.byID[id]
	}
	var found []Candidate
	for _, candidate := range p.ids {
		if candidate.ID == id {
			found = append(found, candidate)
		}
	}
	return found
}

// Candidates returns a document's maps, and its elements that may have an id.
// An element whose branches give it different ids comes once for each.
func Candidates(document *markup.Document) []Candidate {
	candidates := make([]Candidate, 0, 4)
	for _, element := range document.Elements {
		candidate, before := Candidate{Element: element}, len(candidates)
		for i := range element.Attributes {
			switch attribute := &element.Attributes[i]; {
			case attribute.Name == "id":
				candidate.ID = attribute.Value
			case markup.BindsID(attribute.Name):
				candidate.ID = markup.Hole
			default:
				continue
			}
			candidates = append(candidates, candidate)
		}
		if element.Spread {
			candidate.ID = markup.Hole
		}
		if len(candidates) == before && (element.Spread || candidate.MayBeView()) {
			candidates = append(candidates, candidate)
		}
	}
	return candidates
}

// Detach returns a copy that does not keep its document in memory.
func (c Candidate) Detach(file string) Candidate {
	element := &markup.Element{Tag: strings.Clone(c.Tag), Name: c.Name, Spread: c.Spread, Typed: c.Typed}
	for _, argument := range c.Arguments {
		if argument.Kind == markup.OwnID || argument.Kind == markup.OwnLayers {
			kept := markup.Argument{Kind: argument.Kind}
			for _, from := range argument.Sources {
				kept.Sources = append(kept.Sources, markup.Source{Text: strings.Clone(from.Text), Function: strings.Clone(from.Function), Name: strings.Clone(from.Name)})
			}
			element.Arguments = append(element.Arguments, kept)
		}
	}
	if c.MayBeView() {
		for _, attribute := range c.Attributes {
			element.Attributes = append(element.Attributes,
				markup.Attribute{Name: strings.Clone(attribute.Name), Value: strings.Clone(attribute.Value)})
		}
	}
	return Candidate{Element: element, File: file, ID: strings.Clone(c.ID)}
}
