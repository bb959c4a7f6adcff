package cem

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

// A Reference names a class. Without a package it is of this manifest, and
// without a module, of the one that holds the reference.
type Reference struct{ Name, Module, Package string }

// A place is where a name is declared or exported.
type place struct{ module, name string }

// A scope finds the classes that references name.
type scope struct {
	declared map[place]Class
	exported map[place]Reference
	modules  map[string]bool
	byName   map[string][]Class
}

// Elements returns the classes that have a tag, sorted by it, each with what
// it inherits from other classes of the manifest.
func (m *Manifest) Elements() []Class {
	s := scope{map[place]Class{}, map[place]Reference{}, map[string]bool{}, map[string][]Class{}}
	var elements []Class
	for _, module := range m.Modules {
		id := moduleID(module.Path)
		s.modules[id] = true
		for _, class := range module.Declarations {
			class.at = place{id, class.Name}
			s.declared[class.at], s.byName[class.Name] = class, append(s.byName[class.Name], class)
			elements = append(elements, class)
		}
		for _, export := range module.Exports {
			if export.Kind == "js" {
				s.exported[place{id, export.Name}] = export.Declaration
			}
		}
	}
	for _, module := range m.Modules {
		for _, export := range module.Exports {
			if export.Kind == "custom-element-definition" {
				class, found := s.find(moduleID(module.Path), export.Declaration)
				class.TagName, class.Partial = export.Name, !found
				elements = append(elements, class)
			}
		}
	}
	elements = slices.DeleteFunc(elements, func(class Class) bool { return !strings.Contains(class.TagName, "-") })
	for i := range elements {
		elements[i].TagName = strings.ToLower(elements[i].TagName)
		s.inherit(&elements[i], elements[i], map[place]bool{elements[i].at: true})
	}
	slices.SortStableFunc(elements, func(a, b Class) int { return cmp.Compare(a.TagName, b.TagName) })
	return slices.CompactFunc(elements, func(a, b Class) bool { return a.TagName == b.TagName })
}

// moduleID drops what analyzers disagree on: "/src/a.js" refers to "src/a.ts".
func moduleID(file string) string {
	file = strings.TrimPrefix(path.Clean("/"+file), "/")
	if slices.Contains([]string{".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".tsx"}, path.Ext(file)) {
		file = strings.TrimSuffix(file, path.Ext(file))
	}
	return file
}

// locate returns the module that another means by a path, which may be relative or name a folder.
func (s *scope) locate(from, file string) string {
	candidates := []string{moduleID(file)}
	if strings.HasPrefix(file, ".") {
		candidates = slices.Insert(candidates, 0, moduleID(path.Join(path.Dir(from), file)))
	}
	for _, candidate := range candidates {
		for _, id := range []string{candidate, path.Join(candidate, "index")} {
			if s.modules[id] {
				return id
			}
		}
	}
	return candidates[0]
}

// find resolves a reference that stands in a module.
func (s *scope) find(module string, to Reference) (Class, bool) {
	const hops = 16 // through modules that pass a class on, perhaps in a circle
	for range hops {
		if to.Name == "" || to.Package != "" {
			break
		}
		if to.Module != "" {
			module = s.locate(module, to.Module)
		}
		if class, ok := s.declared[place{module, to.Name}]; ok {
			return class, true
		}
		if next, ok := s.exported[place{module, to.Name}]; ok {
			to = next
			continue
		}
		// Some analyzers name no module, or one that passes on all of another's names.
		if only := s.byName[to.Name]; len(only) == 1 && s.modules[module] {
			return only[0], true
		}
		break
	}
	return Class{}, false
}

func (s *scope) inherit(c *Class, from Class, seen map[place]bool) {
	for _, parent := range append(slices.Clip(from.Mixins), from.Superclass) {
		base, found := s.find(from.at.module, parent)
		if !found || seen[base.at] {
			c.Partial = c.Partial || !found && !addsNothing(parent.Name)
			continue
		}
		seen[base.at] = true
		c.Members = slices.Concat(c.Members, base.Members)
		c.Attributes = slices.Concat(c.Attributes, base.Attributes)
		c.Slots = slices.Concat(c.Slots, base.Slots)
		c.Events = slices.Concat(c.Events, base.Events)
		s.inherit(c, base, seen)
	}
}

// addsNothing knows the base classes that have no attributes or slots of their own.
func addsNothing(class string) bool {
	switch class {
	case "", "HTMLElement", "LitElement", "PublicLitElement", "ReactiveElement", "UpdatingElement", "FASTElement", "PolymerElement":
		return true
	}
	return false
}
