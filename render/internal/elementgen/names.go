package main

import (
	"slices"
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
)

// record adds the names that a release calls for. Elements go first, so that
// it is an enum and never a function that gives way in a clash.
func (l *ledger) record(t target, release *components.Release) {
	var specs []*components.Element
	for _, tag := range release.Tags() {
		if spec := release.Element(tag); spec.Documented && !spec.Opaque && slices.Contains(t.npm, spec.Package) {
			specs = append(specs, spec)
			l.add(key{kind: elementKind, tag: tag}, goName(strings.TrimPrefix(tag, t.name)), "")
		}
	}
	for _, spec := range specs {
		if emit.TakesLayers(spec) {
			l.add(key{kind: layersKind, tag: spec.Tag}, "Layers", "[]layers.Layer")
		}
		for i := range spec.Members {
			if member := &spec.Members[i]; hasField(member) {
				l.recordField(spec.Tag, member)
			}
		}
		for _, event := range spec.Events {
			l.add(key{kind: eventKind, value: event}, "Event"+goName(attrs.Kebab(strings.TrimPrefix(event, t.name))), "")
		}
		for _, slot := range spec.Slots {
			l.add(key{kind: slotKind, value: slot}, "Slot"+goName(slot), "")
		}
		for _, basemap := range basemapsOf(spec) {
			l.add(key{kind: basemapKind, value: basemap}, "Basemap"+goName(basemap), "")
		}
	}
	if t.icons {
		for _, icon := range inventory.Icons(release) {
			l.add(key{kind: iconKind, value: icon}, "Icon"+goName(icon), "")
		}
	}
}

func basemapsOf(spec *components.Element) []string {
	if member := spec.Property("basemap"); member != nil {
		return member.Suggestions
	}
	return nil
}

// hasField leaves out what the reference does: a name given here is kept for ever.
func hasField(member *components.Member) bool {
	return member != nil && member.Attribute != "" && !member.ReadOnly && !member.Undocumented && member.Type.Kind != attrs.Object
}

func (l *ledger) recordField(tag string, member *components.Member) {
	name := goName(attrs.Kebab(member.Property))
	kind, goType := member.Type.Kind, ""
	if kind == attrs.List {
		kind, goType = member.Type.Item, "[]"
	}
	switch {
	case kind == attrs.Boolean && member.Default == "true":
		goType = "*bool"
	case kind == attrs.Boolean:
		goType = "bool"
	case kind == attrs.Number && goType == "":
		goType = "*float64"
	case kind == attrs.Number:
		goType = "[]float64"
	case kind == attrs.Enum:
		element := l.entries[key{kind: elementKind, tag: tag}].name
		enum := l.add(key{kind: enumKind, tag: tag, property: member.Property}, element+name, "")
		for _, value := range member.Type.Values {
			l.add(key{choiceKind, tag, member.Property, value}, enum+goName(value), "")
		}
		goType += enum
	default:
		goType += "string"
	}
	l.add(key{kind: fieldKind, tag: tag, property: member.Property}, name, goType)
}

var initialisms = strings.Fields(`2D 3D API CSS CSV FOV GUID HTML HTTP ID IPS JSON OSM PDF RTL SQL UI URI URL US UTC UUID WKID XML`)

// goName turns the words of a tag, attribute or value into an exported name.
func goName(text string) string {
	var name strings.Builder
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if upper := strings.ToUpper(word); slices.Contains(initialisms, upper) {
			name.WriteString(upper)
		} else {
			name.WriteString(upper[:1] + strings.ToLower(word[1:]))
		}
	}
	return name.String()
}
