package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/arcgistempl/arcgis-templ/cmd/arcgis-lint/internal/report"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/manifest"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint"
)

func describe(tag string, options lint.Options) (string, error) {
	tag = strings.ToLower(strings.Trim(tag, "<>/"))
	for _, path := range slices.Backward(options.Manifests) {
		elements, err := manifest.Load(path)
		if err != nil {
			return "", fmt.Errorf("manifest %s: %w", path, err)
		}
		if at := slices.IndexFunc(elements, func(element *components.Element) bool { return element.Tag == tag }); at >= 0 {
			return describeElement(elements[at], nil, path), nil
		}
	}
	specs, err := components.Lookup(cmp.Or(options.Release, release.Default))
	if err != nil {
		return "", err
	}
	if element := specs.Element(tag); element != nil {
		return describeElement(element, specs, element.Package+", release "+specs.Name()), nil
	}
	var others []string
	for _, other := range components.Releases() {
		if other.Element(tag) != nil {
			others = append(others, other.Name())
		}
	}
	if len(others) > 0 {
		return "", fmt.Errorf("<%s> is not in %s; give --sdk one of %s", tag, specs.Name(), strings.Join(others, ", "))
	}
	return "", fmt.Errorf("unknown element <%s>; the nearest is <%s>", tag, spell.Closest(tag, specs.Tags()))
}

// describeElement takes no release for an element of the user's own manifest.
func describeElement(element *components.Element, specs *components.Release, origin string) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	line := func(cells ...string) {
		for i := range cells {
			cells[i] = report.Printable(cells[i])
		}
		fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	line("<" + element.Tag + "> (" + origin + ")")
	for _, note := range []string{element.URL(), deprecation(element.Deprecated, element.Replacement)} {
		if note != "" {
			line(note)
		}
	}
	if note := limits(element, specs); note != "" {
		line(note)
	}
	var attributes, properties [][]string
	for _, member := range element.Members {
		if specs != nil && slices.Contains(inventory.StyleAttributes(specs, element.Tag), member.Attribute) {
			member.Property = ""
		}
		if member.Attribute != "" {
			attributes = append(attributes, []string{member.Attribute, member.Property, member.Default, notes(specs, element.Tag, member), member.Type.String()})
		} else {
			properties = append(properties, []string{member.Property, notes(specs, element.Tag, member)})
		}
	}
	section := func(rows [][]string, heading ...string) {
		if len(rows) > 0 {
			line()
			line(heading...)
		}
		for _, row := range rows {
			line(row...)
		}
	}
	section(attributes, "ATTRIBUTE", "PROPERTY", "DEFAULT", "NOTES", "KIND")
	section(properties, "PROPERTY ONLY", "NOTES")
	list := func(heading string, names []string) {
		section(slices.Collect(slices.Chunk(slices.Clone(names), 1)), heading)
	}
	if specs == nil {
		list("SLOTS", element.Slots)
		list("EVENTS", element.Events)
	} else {
		list("METHODS", inventory.Methods(specs, element.Tag))
		list("SLOTS", slotsOf(element, specs))
		section(eventsOf(element, specs), "EVENTS")
		list("CSS PROPERTIES", inventory.CSSPropertiesOf(specs, element.Tag))
	}
	table.Flush()
	return regexp.MustCompile(` +\n`).ReplaceAllString(text.String(), "\n")
}

func limits(element *components.Element, specs *components.Release) string {
	switch {
	case element.Opaque && specs == nil:
		return "It extends a class that the manifest lacks, so other attributes and slots are allowed too."
	case element.Opaque:
		return "Only its tag is known for this release, so its attributes are not checked."
	case specs != nil && !inventory.HasDefaultSlot(specs, element.Tag):
		return "It has no default slot, so a child that names no slot is not shown."
	}
	return ""
}

func slotsOf(element *components.Element, specs *components.Release) []string {
	if !element.Opaque && inventory.HasDefaultSlot(specs, element.Tag) {
		return append([]string{"(default)"}, element.Slots...)
	}
	return element.Slots
}

func eventsOf(element *components.Element, specs *components.Release) (rows [][]string) {
	for _, event := range inventory.Events(specs, element.Tag) {
		if slices.Contains(element.Events, event) {
			rows = append(rows, []string{event})
		} else if !strings.Contains(event, "Internal") {
			rows = append(rows, []string{event + " (undocumented)"})
		}
	}
	return rows
}

func notes(specs *components.Release, tag string, member components.Member) string {
	var all []string
	if specs != nil && slices.Contains(inventory.Required(specs, tag), member.Attribute) {
		all = append(all, "required")
	}
	if specs != nil && inventory.TakesIcon(specs, tag, member.Attribute) {
		all = append(all, "icon name")
	}
	if member.Property == "" {
		all = append(all, "style only")
	}
	if member.Reflected {
		all = append(all, "reflected")
	}
	if member.ReadOnly {
		all = append(all, "read-only")
	}
	if member.Undocumented {
		all = append(all, "undocumented")
	}
	if member.Deprecated {
		note := deprecation(true, member.Replacement)
		if member.Replacement != "" && spell.Reverses(member.Property, member.Replacement) {
			note += ", its opposite"
		}
		all = append(all, note)
	}
	return strings.Join(all, ", ")
}

func deprecation(deprecated bool, replacement string) string {
	switch {
	case !deprecated:
		return ""
	case replacement == "":
		return "deprecated"
	}
	return "deprecated for " + replacement
}
