package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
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

// has reports whether a release has the thing that k names.
func has(release *components.Release, k key) bool {
	if k.kind == iconKind {
		return inventory.HasIcon(release, k.value)
	}
	if k.kind == eventKind {
		return slices.ContainsFunc(release.Tags(), func(tag string) bool { return slices.Contains(release.Element(tag).Events, k.value) })
	}
	spec := release.Element(k.tag)
	if spec == nil || k.kind == elementKind {
		return spec != nil
	}
	member := spec.Property(k.property)
	return hasField(member) && (k.kind != choiceKind || slices.Contains(member.Type.Values, k.value))
}

// latest returns the newest release that has k, or nil.
func (e *emitter) latest(k key) *components.Release {
	for _, release := range slices.Backward(e.releases) {
		if has(release, k) {
			return release
		}
	}
	return nil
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
	}
	switch {
	case !deprecated:
		return ""
	case instead != "":
		return fmt.Sprintf("Deprecated: use %s.", instead)
	}
	return fmt.Sprintf("Deprecated: release %s still has it, and a later one may not.", newest.Name())
}

// since names the first release that has k, unless it has been there as long as within has.
func since(k key, within *key) string {
	all := components.Releases()
	first := func(k key) int {
		return slices.IndexFunc(all, func(release *components.Release) bool { return has(release, k) })
	}
	if at := first(k); at > 0 && (within == nil || at > first(*within)) {
		return fmt.Sprintf(" Since %s.", all[at].Name())
	}
	return ""
}

func (e *emitter) elementDoc(k key) []string {
	doc := []string{fmt.Sprintf("%s renders <%s>.%s", e.name(k), k.tag, since(k, nil))}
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

func (e *emitter) fieldDoc(k key) []string {
	release := e.latest(k)
	if release == nil {
		return []string{e.deprecation(k)}
	}
	member := release.Element(k.tag).Property(k.property)
	doc := fmt.Sprintf("%s sets %s.", e.name(k), member.Attribute)
	switch {
	case member.Type.Kind == attrs.Boolean && member.Default == "true":
		doc += " It is true by default; false is applied by the browser script."
	case member.Type.Kind != attrs.Boolean && member.Default != "":
		doc += fmt.Sprintf(" The default is %q.", member.Default)
	}
	if inventory.TakesIcon(release, k.tag, member.Attribute) {
		doc += " It names an icon, such as calcite.IconLayers."
	}
	if member.Type.Bare {
		doc += " [render.Present] writes it with no value."
	}
	if member.Type.Kind == attrs.Number && len(member.Type.Values) > 0 {
		doc += fmt.Sprintf(" Props also takes %q.", strings.Join(member.Type.Values, `" or "`))
	}
	return []string{doc + since(k, &key{kind: elementKind, tag: k.tag}), e.deprecation(k)}
}

func list(title string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	return title + ": " + strings.Join(items, ", ") + "."
}
