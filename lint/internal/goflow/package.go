package goflow

import (
	"slices"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Package joins the files of a folder. It is safe for concurrent use.
type Package struct {
	names   map[name]*flow
	escaped map[name]bool
	values  map[string]bool

	usedOutside func(variable string) bool
}

// Join returns the package of some files. One that could not be read is nil.
// usedOutside reports whether another package may name an exported variable.
func Join(files []*File, usedOutside func(variable string) bool) *Package {
	p := &Package{names: map[name]*flow{}, escaped: map[name]bool{}, values: map[string]bool{}, usedOutside: usedOutside}
	var escapes []markup.Source
	for _, file := range files {
		if file == nil || file.broken {
			return new(Package) // in which no name is known
		}
		for at, part := range file.names {
			if p.names[at] == nil {
				p.names[at] = new(flow)
			}
			p.names[at].add(part)
		}
		for function := range file.values {
			p.values[function] = true
		}
		escapes = append(escapes, file.escapes...)
	}
	// What a changed list or pointer came from may have changed with it.
	p.follow(escapes, p.escaped, func(string) {})
	return p
}

func (f *flow) add(part *flow) {
	f.sources = append(f.sources, part.sources...)
	f.declared, f.constant, f.exported = f.declared || part.declared, f.constant || part.constant, f.exported || part.exported
	if part.callee != "" {
		f.callee = part.callee
	}
}

// IDs returns the ids that some sources may stand for, sorted. They may hold Holes.
func (p *Package) IDs(sources []markup.Source) (ids []string) {
	reached := map[name]bool{}
	p.follow(sources, reached, func(id string) { ids = append(ids, id) })
	for at := range reached {
		if found := p.names[at]; !found.constant && (p.escaped[at] || p.values[found.callee] || found.exported && p.usedOutside(at.name)) {
			ids = append(ids, markup.Hole)
			break
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// follow visits each name and text that some sources lead to.
func (p *Package) follow(sources []markup.Source, reached map[name]bool, visit func(id string)) {
	for pending := slices.Clone(sources); len(pending) > 0; {
		source := pending[0]
		if pending = pending[1:]; source.Name == "" {
			visit(source.Text)
			continue
		}
		// Blocks are not told apart, so a name in a function may also be the package's.
		declared := false
		for _, at := range []name{{source.Function, source.Name}, {"", source.Name}} {
			if found := p.names[at]; found != nil && found.declared {
				if declared = true; !reached[at] {
					reached[at], pending = true, append(pending, found.sources...)
				}
			}
		}
		if !declared {
			visit(markup.Hole)
		}
	}
}
