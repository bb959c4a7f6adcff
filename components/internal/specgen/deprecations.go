package main

import (
	"regexp"
	"slices"
	"strings"

	traits "github.com/arcgistempl/arcgis-templ/internal/release"
)

// This file takes names out of the notes that say what is deprecated, and leaves their prose.

var (
	slotNote      = regexp.MustCompile(`(?i)^\[deprecated\]`)
	slotAdvice    = regexp.MustCompile(`(?i)\buse (.*?) instead`)
	quotedName    = regexp.MustCompile("`\"?([\\w-]+)\"?`")
	widgetNote    = regexp.MustCompile(`(?m)^ \* @deprecated\b(?: since (?:version )?(\d+\.\d+))?(.*)`)
	widgetAdvice  = regexp.MustCompile(`\b[uU]se the \[(.*)`)
	componentLink = regexp.MustCompile(`-components/components/(arcgis-[a-z0-9-]+)`)
)

// deprecatedSlot returns a slot's name and those of what replaces it, or "" if it is not deprecated.
func deprecatedSlot(slot entry) string {
	note := slot.Deprecated.Text + slot.Description + slot.Docs
	if slot.Name == "" || !slot.Deprecated.Is && !slotNote.MatchString(note) {
		return ""
	}
	names := captures(quotedName, strings.Join(captures(slotAdvice, note), " "))
	return strings.Join(append([]string{slot.Name}, names...), " ")
}

func isWidgetTypes(name string) bool {
	return strings.HasPrefix(name, "widgets/") && strings.HasSuffix(name, ".d.ts")
}

// addWidget records a module whose class is deprecated, with the elements that replace it. Only
// the types of 5.0 and later mark classes, but they say since when, and so speak for 4.x too.
func (v *inventory) addWidget(release int, module, types string) {
	before, _, isClass := strings.Cut(strings.Replace(types, "export default abstract class ", "export default class ", 1), " */\nexport default class ")
	note := widgetNote.FindStringSubmatch(before[max(strings.LastIndex(before, "/**"), 0):])
	if !isClass || note == nil {
		return
	}
	in := uint32(1) << release
	for i, earlier := range pins[:release] {
		if version := traits.Parse(earlier.name); note[1] != "" && version.Major == 4 && traits.Parse(note[1]).Compare(version) <= 0 {
			in |= 1 << i
		}
	}
	tags := captures(componentLink, strings.Join(captures(widgetAdvice, note[2]), " "))
	v.deprecatedWidgets.add(in, "", strings.Join(append([]string{module}, slices.Compact(tags)...), " "))
}
