// Package inventory lists what each release holds beyond the specs of package
// components: methods, events, modules, CSS properties and icons. The renderer
// needs none of it, and must not import it.
package inventory

import (
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/components"
)

// A table is constant text that is searched where it lies, so that a program
// pays only for the pages that it touches. After an opening line break, each
// line has a mark for each release, "x" or "-", then a space and a key. The
// lines are sorted by key. A table of elements has keys of the form "tag name".
type table string

// row returns the line that begins at an offset, and the offset of the next.
func (t table) row(at int) (marks, key string, next int) {
	end := at + strings.IndexByte(string(t[at:]), '\n')
	return string(t[at : at+len(releases)]), string(t[at+len(releases)+1 : end]), end + 1
}

// seek returns the offset of the first line whose key is not below this one.
func (t table) seek(key string) int {
	// The search is over bytes, each of which stands for the first line that starts after it.
	low, high := 0, len(t)-1
	for low < high {
		middle := (low + high) / 2
		start := middle + strings.IndexByte(string(t[middle:]), '\n') + 1
		// A line break sorts before any letter, so the key's end need not be found.
		if start < len(t) && string(t[start+len(releases)+1:]) < key {
			low = start
		} else {
			high = middle
		}
	}
	return low + strings.IndexByte(string(t[low:]), '\n') + 1
}

func (t table) has(r *components.Release, key string) bool {
	at := t.seek(key)
	if at == len(t) {
		return false
	}
	marks, found, _ := t.row(at)
	return found == key && marks[column(r)] == 'x'
}

// list returns the release's keys that have a prefix, sorted and without it.
func (t table) list(r *components.Release, prefix string) []string {
	var names []string
	for at, column := t.seek(prefix), column(r); at < len(t); {
		marks, key, next := t.row(at)
		name, ok := strings.CutPrefix(key, prefix)
		if !ok {
			break
		}
		if marks[column] == 'x' {
			names = append(names, name)
		}
		at = next
	}
	return names
}

// words is has for a key that more words may follow, which it returns.
func (t table) words(r *components.Release, key string) ([]string, bool) {
	if rows := t.list(r, key+" "); len(rows) > 0 {
		return strings.Fields(rows[0]), true
	}
	return nil, t.has(r, key)
}

func column(r *components.Release) int { return slices.Index(releases[:], r.Name()) }

// A memo remembers a table's answers, for one that is asked about every element of a page.
type memo[T any] struct{ answers sync.Map }

func (m *memo[T]) get(element *components.Element, compute func() T) T {
	answer, known := m.answers.Load(element)
	if !known {
		answer, _ = m.answers.LoadOrStore(element, compute())
	}
	return answer.(T)
}
