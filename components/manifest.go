package components

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components/internal/cem"
)

// ReadManifest returns the elements of a Custom Elements Manifest, sorted by
// tag. An attribute whose type the manifest names and does not spell out is
// given any text. An element that extends a class which the manifest lacks is Opaque.
func ReadManifest(r io.Reader) ([]*Element, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	var manifest cem.Manifest
	if err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), &manifest); err != nil {
		return nil, fmt.Errorf("not a Custom Elements Manifest: %w", err)
	}
	if manifest.Modules == nil {
		return nil, errors.New(`not a Custom Elements Manifest: it has no "modules"`)
	}
	classes := manifest.Elements()
	elements := make([]*Element, len(classes))
	tags := make([]string, len(classes))
	for i, class := range classes {
		tags[i] = class.TagName
	}
	for i, class := range classes {
		elements[i] = elementOf(class, tags)
	}
	return elements, nil
}

func elementOf(class cem.Class, tags []string) *Element {
	element := &Element{
		Tag:        class.TagName,
		Documented: true,
		Opaque:     class.Partial,
		Deprecated: class.Deprecated.Is,
		Slots:      sortedNames(class.Slots),
		Events:     sortedNames(class.Events),
	}
	for _, word := range advice(class.Deprecated) {
		if word != element.Tag && slices.Contains(tags, word) {
			element.Replacement = word
			break
		}
	}
	fields := class.Fields()
	for _, field := range fields {
		element.Members = append(element.Members, memberOf(field))
	}
	for i, field := range fields {
		element.Members[i].Replacement = replacementIn(element, field)
	}
	slices.SortFunc(element.Members, func(a, b Member) int { return cmp.Compare(a.Property, b.Property) })
	return element
}

func memberOf(field cem.Field) Member {
	member := Member{
		Property:   field.Name,
		Attribute:  field.Attribute,
		Type:       field.Type.Resolve(),
		Reflected:  field.Reflects && field.Attribute != "",
		ReadOnly:   field.ReadOnly,
		Deprecated: field.Deprecated.Is,
		Default:    field.Default.Text(),
	}
	if member.Attribute == "" && field.Type.HasObject() {
		member.Type, member.Default = attrs.Type{Kind: attrs.Object}, ""
	}
	if member.Type.Kind == attrs.Boolean && isEnumerated(member.Attribute) {
		member.Type = attrs.Type{Bare: true}
	}
	return member
}

// isEnumerated knows the attributes of HTML that a boolean property stands for,
// and whose text is read all the same, as in spellcheck="false".
func isEnumerated(attribute string) bool {
	switch attribute {
	case "autocapitalize", "autocomplete", "autocorrect", "contenteditable", "draggable", "popover", "spellcheck", "translate", "writingsuggestions":
		return true
	}
	return strings.HasPrefix(attribute, "aria-")
}

func replacementIn(element *Element, field cem.Field) string {
	for _, word := range advice(field.Deprecated) {
		if word == "slot" {
			return word
		}
		if other := cmp.Or(element.Property(word), element.Attribute(word)); other != nil && other.Property != field.Name {
			return cmp.Or(other.Attribute, other.Property)
		}
	}
	return ""
}

// advice returns the name that a deprecation note says to use, and drops the
// rest: the note is its author's prose.
func advice(note cem.Deprecation) []string {
	if note.Text == "" {
		return nil
	}
	pattern := regexp.MustCompile("(?i)\\buse\\s+(?:the\\s+)?[\\[`'\"<]*(?:element\\.)?([\\w-]+)")
	var names []string
	for _, match := range pattern.FindAllStringSubmatch(note.Text, -1) {
		names = append(names, match[1])
	}
	return names
}

func sortedNames(items []cem.Named) []string {
	var names []string
	for _, item := range items {
		if name := strings.TrimSpace(item.Name); name != "" && name != "unnamed" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}
