package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A ledger holds every Go name that a package has ever exported, and the type
// of every field. Code is written from it rather than from the specs, so a name
// outlives what it stood for, and a newcomer cannot take it.
type ledger struct {
	entries map[key]entry
	taken   map[string]bool // package-level names, and fields as Tag.Name
}

// A key says what a name stands for. Parts that do not apply are empty.
type key struct{ kind, tag, property, value string }

// The kinds of key.
const (
	elementKind = "element"
	fieldKind   = "field"
	layersKind  = "layers"
	enumKind    = "enum"
	choiceKind  = "choice"
	eventKind   = "event"
	iconKind    = "icon"
	slotKind    = "slot"
	basemapKind = "basemap"
)

type entry struct{ name, goType string }

const ledgerHeader = `# Every name that the package has exported. go generate adds lines; never remove one.
# kind, tag, property, value, Go name, Go type
`

func parseLedger(text string) (*ledger, error) {
	l := &ledger{entries: map[key]entry{}, taken: map[string]bool{}}
	for i, line := range strings.Split(text, "\n") {
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		cells := append(strings.Split(line, "\t"), "")
		if len(cells) < 6 || len(cells) > 7 {
			return nil, fmt.Errorf("line %d: want 5 or 6 cells between tabs, got %d", i+1, len(cells)-1)
		}
		l.put(key{cells[0], cells[1], cells[2], cells[3]}, entry{cells[4], cells[5]})
	}
	return l, nil
}

func (l *ledger) String() string {
	var b strings.Builder
	b.WriteString(ledgerHeader)
	for _, k := range l.keys(func(key) bool { return true }) {
		e := l.entries[k]
		b.WriteString(strings.TrimSpace(strings.Join([]string{k.kind, k.tag, k.property, k.value, e.name, e.goType}, "\t")) + "\n")
	}
	return b.String()
}

func (l *ledger) keys(keep func(key) bool) []key {
	keys := slices.DeleteFunc(slices.Collect(maps.Keys(l.entries)), func(k key) bool { return !keep(k) })
	slices.SortFunc(keys, func(a, b key) int {
		return cmp.Or(cmp.Compare(a.tag, b.tag), cmp.Compare(a.property, b.property), cmp.Compare(a.value, b.value), cmp.Compare(a.kind, b.kind))
	})
	return keys
}

func (l *ledger) put(k key, e entry) {
	l.entries[k] = e
	for _, name := range declared(k, e.name) {
		l.taken[name] = true
	}
}

// declared returns the identifiers that an entry occupies.
func declared(k key, name string) []string {
	switch k.kind {
	case elementKind:
		return []string{name, name + "Props"}
	case fieldKind, layersKind:
		return []string{k.tag + "." + name}
	}
	return []string{name}
}

var commonFields = []string{"ID", "Class", "Style", "Slot", "Lang", "Dir", "Attrs", "Props", "Bind", "Render"}

// add returns the name of k, giving it one if it is new. A name that is in use gets a suffix.
func (l *ledger) add(k key, name, goType string) string {
	if e, ok := l.entries[k]; ok {
		return e.name
	}
	for slices.ContainsFunc(declared(k, name), func(n string) bool { return l.taken[n] }) ||
		k.kind == fieldKind && slices.Contains(commonFields, name) {
		name += goName(k.kind)
	}
	l.put(k, entry{name, goType})
	return name
}
