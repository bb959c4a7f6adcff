package resolve

import (
	"iter"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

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
	return s.each(func(pool *Pool) []Candidate { return pool.withID(id) })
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
