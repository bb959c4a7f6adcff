package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
)

// comment writes paragraphs, wrapped, and skips the empty ones.
func (e *emitter) comment(paragraphs ...string) {
	const width = 96
	for i, paragraph := range slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" }) {
		if i > 0 {
			e.line("//")
		}
		line := "//"
		for word := range strings.FieldsSeq(paragraph) {
			if len(line)+len(word) > width && line != "//" {
				e.line("%s", line)
				line = "//"
			}
			line += " " + word
		}
		e.line("%s", line)
	}
}

func (e *emitter) deprecation(k key) string {
	newest := e.releases[len(e.releases)-1]
	if !has(newest, k) {
		return fmt.Sprintf("Deprecated: release %s does not have it.", newest.Name())
	}
	deprecated, instead := false, ""
	switch spec := newest.Element(k.tag); k.kind {
	case elementKind:
		deprecated, instead = spec.Deprecated, e.name(key{kind: elementKind, tag: spec.Replacement})
	case fieldKind:
		member := spec.Property(k.property)
		deprecated, instead = member.Deprecated, e.name(key{fieldKind, k.tag, attrs.Camel(member.Replacement), ""})
		if instead != "" && spell.Reverses(member.Property, member.Replacement) {
			instead += ", which means the opposite"
		}
	}
	switch {
	case !deprecated:
		return ""
	case instead != "":
		return fmt.Sprintf("Deprecated: use %s.", instead)
	}
	return fmt.Sprintf("Deprecated: release %s still has it, and a later one may not.", newest.Name())
}

func (e *emitter) elementDoc(k key) []string {
	doc := []string{fmt.Sprintf("%s renders <%s>. %s", e.name(k), k.tag, releasesOf(k))}
	if release := e.latest(k); release != nil {
		spec := release.Element(k.tag)
		var events []string
		for _, event := range spec.Events {
			if name := e.name(key{kind: eventKind, value: event}); name != "" {
				events = append(events, "["+name+"]")
			}
		}
		doc = append(doc, list("Slots", spec.Slots), list("Events", events))
		if url := spec.URL(); url != "" {
			doc = append(doc, "Reference: "+url)
		}
	}
	return append(doc, e.deprecation(k))
}

func (e *emitter) propsDoc(k key) []string {
	var objects []string
	if release := e.latest(k); release != nil {
		for _, member := range release.Element(k.tag).Members {
			if member.Attribute == "" && !member.ReadOnly && !member.Deprecated && !member.Undocumented {
				objects = append(objects, member.Property)
			}
		}
	}
	return []string{
		fmt.Sprintf("%[1]sProps holds the properties of [%[1]s].", e.name(k)),
		list("Set through Props, having no attribute", objects),
	}
}

// ownersDoc names the elements that have an event or a slot, or the first few of many.
func (e *emitter) ownersDoc(k key, relation string) string {
	const most = 6
	release := e.latest(k)
	if release == nil {
		return ""
	}
	var links []string
	for _, tag := range owners(release, k) {
		if name := e.name(key{kind: elementKind, tag: tag}); name != "" {
			links = append(links, "["+name+"]")
		}
	}
	if len(links) == 0 {
		return ""
	}
	if len(links) > most {
		links = append(links[:most-1], fmt.Sprintf("%d more", len(links)-most+1))
	}
	return fmt.Sprintf("%s %s %s.", e.name(k), relation, series(links, "and"))
}

// series joins items as in "a, b or c".
func series(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

func list(title string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	return title + ": " + strings.Join(items, ", ") + "."
}
