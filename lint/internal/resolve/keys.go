package resolve

import (
	"iter"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Trying each selector on each element would take quadratic time. So elements
// are indexed by keys, and a selector is tried on those with a key it demands.

var bracketed = lazy.Pattern(`\[(?:"[^"]*"|'[^']*'|[^\]])*\]|\([^)]*\)+`)

// subjects returns the last compound of each selector in a group, without its
// pseudo-classes: what the matched element itself must be.
func subjects(group string) []string {
	// The outline has the same offsets, and no punctuation inside brackets.
	outline := bracketed().ReplaceAllStringFunc(group, func(part string) string { return "[" + strings.Repeat("_", len(part)-1) })
	var found []string
	at := 0
	for selector := range strings.SplitSeq(outline, ",") {
		trimmed := strings.TrimRight(selector, " \t\r\n")
		start := strings.LastIndexAny(trimmed, " \t\r\n>+~") + 1
		compound, _, _ := strings.Cut(trimmed[start:], ":")
		found = append(found, group[at+start:at+start+len(compound)])
		at += len(selector) + 1
	}
	return found
}

var equality = lazy.Pattern(`^\[\s*([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*\]`)

// keyOf returns a key that a subject demands, which is "" if it demands none.
func keyOf(subject string) string {
	if strings.Contains(subject, `\`) {
		return ""
	}
	names, _, _ := strings.Cut(subject, "[")
	for _, sigil := range []string{"#", "."} {
		if _, rest, found := strings.Cut(names, sigil); found {
			return sigil + nameAt(rest)
		}
	}
	if match := equality().FindStringSubmatch(subject[len(names):]); match != nil {
		return strings.ToLower(match[1] + "=" + match[2] + match[3] + match[4])
	}
	return ""
}

// keysOf returns all the keys that an element has.
func keysOf(element *markup.Element) []string {
	keys := []string{""}
	for _, attribute := range element.Attributes {
		keys = append(keys, strings.ToLower(attribute.Name+"="+attribute.Value))
		switch attribute.Name {
		case "id":
			keys = append(keys, "#"+attribute.Value)
		case "class":
			for class := range strings.FieldsSeq(attribute.Value) {
				keys = append(keys, "."+class)
			}
		}
	}
	return keys
}

// viewsWith returns the maps that have a key, or whose keys are not all known.
func (s Set) viewsWith(key string) iter.Seq[Candidate] {
	return func(yield func(Candidate) bool) {
		for _, key := range []string{key, markup.Hole} {
			for candidate := range s.each(func(pool *Pool) []Candidate { return pool.keyedViews()[key] }) {
				if !yield(candidate) {
					return
				}
			}
		}
	}
}

func (p *Pool) keyedViews() map[string][]Candidate {
	p.keyOnce.Do(func() {
		p.byKey = map[string][]Candidate{}
		for _, view := range p.views {
			keys := keysOf(view.Element)
			if markup.Computed(view.Tag) || mayDiffer(view.Element, "[") {
				keys = append(keys, markup.Hole)
			}
			for _, key := range keys {
				p.byKey[key] = append(p.byKey[key], view)
			}
		}
	})
	return p.byKey
}
