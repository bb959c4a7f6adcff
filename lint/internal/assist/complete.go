// Package assist answers what an editor asks about a place in a file.
package assist

import (
	"cmp"
	"path/filepath"
	"slices"

	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Completion is one thing that could stand at the cursor.
type Completion struct {
	Kind       Kind
	Label      string
	Text       string // to put in place of the word
	Detail     string
	Deprecated bool
	First      bool // it is likelier than the others
}

// A Kind is what a Completion is.
type Kind uint8

// The kinds of completion.
const (
	Tag Kind = iota
	Attribute
	Value
	Reference
	Event
)

// Complete returns what could stand at an offset, and the span that it would replace.
func Complete(file *engine.File, offset int) (source.Span, []Completion) {
	if word, names := completeName(file, offset); len(names) > 0 {
		return word, names
	}
	cursor, inTag := read.CursorAt(file.Text, offset, file.Options)
	if !inTag {
		return source.Span{}, nil
	}
	document, parent, err := cursor.Around(file.Text, file.Options)
	if err != nil {
		return source.Span{}, nil
	}
	target := file.Target(document)
	var slots []string
	if parent != nil && target.Spec(parent.Tag) != nil {
		slots = target.Spec(parent.Tag).Slots
	}
	element := cmp.Or(target.Spec(cursor.Tag), new(components.Element))
	switch member := element.Attribute(cursor.Attribute); {
	case cursor.Attribute == "":
		return cursor.Word, tags(target)
	case !cursor.InValue:
		if names := listeners(target, cursor, document.Traits.Compiled || document.Traits.OnlyCode); names != nil {
			return cursor.Word, names
		}
		return cursor.Word, attributes(element, cursor.Others, len(slots) > 0)
	case takesIcon(target, cursor):
		return cursor.Word, values(cursor, icons(target))
	case cursor.Attribute == "slot":
		return cursor.Word, values(cursor, slots)
	case cursor.Attribute == "reference-element" && element.Reference != components.NoReference:
		return cursor.Word, references(cursor, resolve.New(document, file.View.Candidates), element.Reference == components.ViewReference)
	case member != nil:
		return cursor.Word, values(cursor, slices.Concat(member.Type.Values, member.Suggestions))
	}
	return source.Span{}, nil
}

func tags(target *target.Target) []Completion {
	var found []Completion
	for _, tag := range target.Tags() {
		// The runtime registers many tags that are not meant for pages.
		if element := target.Spec(tag); element.Documented || element.Opaque {
			found = append(found, Completion{Kind: Tag, Label: tag, Text: tag, Detail: element.Package, Deprecated: element.Deprecated})
		}
	}
	return found
}

func attributes(element *components.Element, present []string, slotted bool) []Completion {
	var found []Completion
	for _, member := range element.Members {
		if member.Attribute != "" && !member.ReadOnly && !member.Undocumented && !slices.Contains(present, member.Attribute) {
			found = append(found, Completion{
				Kind: Attribute, Label: member.Attribute, Text: member.Attribute, Detail: member.Type.String(), Deprecated: member.Deprecated,
			})
		}
	}
	if slotted && !slices.Contains(present, "slot") {
		found = append(found, Completion{Kind: Attribute, Label: "slot", Text: "slot"})
	}
	return found
}

func values(cursor read.Cursor, choices []string) []Completion {
	var found []Completion
	for _, choice := range choices {
		found = append(found, Completion{Kind: Value, Label: choice, Text: quoted(cursor, choice)})
	}
	return found
}

func quoted(cursor read.Cursor, value string) string {
	if cursor.Quoted {
		return html.EscapeString(value)
	}
	return `"` + html.EscapeString(value) + `"`
}

// references offers only what the resolver would find.
func references(cursor read.Cursor, resolver *resolve.Resolver, toView bool) []Completion {
	var found []Completion
	offered := map[string]bool{}
	for candidate := range resolver.Targets(toView) {
		name := cmp.Or(candidate.ID, candidate.Tag)
		if offered[name] || markup.Computed(name) || resolver.Resolve(name, toView).Status != resolve.Found {
			continue
		}
		offered[name] = true
		detail := "<" + candidate.Tag + ">"
		if candidate.File != "" {
			detail += " in " + filepath.Base(candidate.File)
		}
		found = append(found, Completion{Kind: Reference, Label: name, Text: quoted(cursor, name), Detail: detail})
	}
	return found
}
