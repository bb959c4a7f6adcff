// Package resolve finds what an attribute such as reference-element names.
package resolve

import (
	"iter"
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

// Add adds a candidate.
func (p *Pool) Add(candidate Candidate) {
	if p.byID == nil {
		p.byID, p.byPrefix = map[string][]Candidate{}, map[prefixKey][]Candidate{}
	}
	if prefix, _, computed := strings.Cut(candidate.ID, markup.Hole); computed {
		for _, key := range slices.Compact([]prefixKey{{prefix, false}, {prefix, candidate.MayBeView()}}) {
			p.byPrefix[key] = append(p.byPrefix[key], candidate)
		}
	} else if candidate.ID != "" {
		p.byID[candidate.ID] = append(p.byID[candidate.ID], candidate)
		p.ids = append(p.ids, candidate)
	}
	if candidate.MayBeView() {
		p.views = append(p.views, candidate)
	}
}

// Candidates returns a document's maps, and its elements that may have an id.
// An element whose branches give it different ids comes once for each.
func Candidates(document *markup.Document) []Candidate {
	var candidates []Candidate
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
	element := &markup.Element{Tag: strings.Clone(c.Tag), Name: c.Name, Spread: c.Spread, Typed: c.Typed, Layers: c.Layers}
	if c.MayBeView() {
		for _, attribute := range c.Attributes {
			element.Attributes = append(element.Attributes,
				markup.Attribute{Name: strings.Clone(attribute.Name), Value: strings.Clone(attribute.Value)})
		}
	}
	return Candidate{Element: element, File: file, ID: strings.Clone(c.ID)}
}

// A Set is the pools that a reference may point into.
type Set []Source

// A Source is a pool, less the candidates of files that have since changed.
type Source struct {
	Pool  *Pool
	Stale func(file string) bool // may be nil
}

func (s Set) each(list func(*Pool) []Candidate) iter.Seq[Candidate] {
	return func(yield func(Candidate) bool) {
		for _, source := range s {
			for _, candidate := range list(source.Pool) {
				if (source.Stale == nil || !source.Stale(candidate.File)) && !yield(candidate) {
					return
				}
			}
		}
	}
}

// WithID yields the candidates that are known to have an id.
func (s Set) WithID(id string) iter.Seq[Candidate] {
	return s.each(func(pool *Pool) []Candidate { return pool.byID[id] })
}

// mayHaveID yields the candidates, or only the maps, whose computed id could be this one.
func (s Set) mayHaveID(id string, view bool) iter.Seq[Candidate] {
	const longestPrefix = 256
	return func(yield func(Candidate) bool) {
		for end := range min(len(id), longestPrefix) + 1 {
			for candidate := range s.each(func(pool *Pool) []Candidate { return pool.byPrefix[prefixKey{id[:end], view}] }) {
				if markup.MayEqual(candidate.ID, id) && !yield(candidate) {
					return
				}
			}
		}
	}
}
