package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

func (v *inventory) write(out string) error {
	// A property that the reference lists and nothing reads is of no use to know.
	for key := range v.cssOf {
		_, name, _ := strings.Cut(key, " ")
		v.cssOf[key] &= v.cssRead[name]
	}
	for key := range v.deprecatedWidgets {
		module, _, _ := strings.Cut(key, " ")
		v.deprecatedWidgets[key] &= v.modules[module]
	}
	names := make([]string, len(pins))
	for i, release := range pins {
		names[i] = fmt.Sprintf("%q", release.name)
	}
	releases := "\nvar releases = [...]string{" + strings.Join(names, ", ") + "}\n"
	return errors.Join(
		writeLists(out, "elements", releases, map[string]list{
			"methods": v.methods, "otherMembers": v.members, "events": v.events, "allEvents": v.allEvents,
			"required": v.required, "defaultSlots": v.defaultSlots, "styledBy": v.styledBy,
			"deprecatedMethods": v.deprecatedMethods, "eventsWithDetail": v.withDetail, "withParts": v.withParts,
			"deprecatedSlots": v.deprecatedSlots,
		}),
		writeLists(out, "modules", "", map[string]list{"modules": v.modules, "deprecatedWidgets": v.deprecatedWidgets}),
		writeLists(out, "packages", "", map[string]list{"exports": v.exports, "files": v.files, "brings": v.brings}),
		writeLists(out, "css", "", map[string]list{"cssDefined": v.cssDefined, "cssRead": v.cssRead, "cssOf": v.cssOf}),
		writeLists(out, "icons", "", map[string]list{"iconFiles": v.iconFiles, "icons": v.icons}),
	)
}

func writeLists(out, file, preamble string, lists map[string]list) error {
	text := bytes.NewBufferString(generated + "package inventory\n" + preamble)
	for _, name := range slices.Sorted(maps.Keys(lists)) {
		if len(lists[name]) == 0 {
			return fmt.Errorf("no %s were found; has the packages' format changed?", name)
		}
		fmt.Fprintf(text, "\nconst %s table = `\n", name)
		for _, key := range slices.Sorted(maps.Keys(lists[name])) {
			if in := lists[name][key]; in != 0 {
				marks := bytes.Repeat([]byte{'-'}, len(pins))
				for i := range marks {
					if in&(1<<i) != 0 {
						marks[i] = 'x'
					}
				}
				fmt.Fprintf(text, "%s %s\n", marks, key)
			}
		}
		text.WriteString("`\n")
	}
	return os.WriteFile(filepath.Join(out, file+"_gen.go"), text.Bytes(), 0o644)
}
