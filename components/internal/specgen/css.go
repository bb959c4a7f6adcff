package main

import (
	"regexp"
	"strings"
)

// cssName matches a custom property, and the quote or "${" after it.
var cssName = regexp.MustCompile(`--(?:calcite|arcgis|esri)-[\w-]*(\s*:|["'` + "`" + `]|\$\{)?`)

// addCSS records the custom properties with a prefix that scripts and stylesheets define and read.
func (v *inventory) addCSS(in uint32, prefix string, sources []string) {
	var built []string // the beginnings of names that a script completes and sets
	var read []string
	for _, text := range sources {
		for _, at := range cssName.FindAllStringSubmatchIndex(text, -1) {
			name, after := text[at[0]:at[1]], ""
			if at[2] >= 0 {
				name, after = text[at[0]:at[2]], text[at[2]:at[3]]
			}
			before := strings.TrimRight(text[max(0, at[0]-40):at[0]], " \n\t\"'`")
			switch {
			case !strings.HasPrefix(name, prefix):
			case after == "${":
				built = append(built, name)
			case strings.HasSuffix(before, "var("), strings.HasSuffix(before, "getPropertyValue("), strings.HasSuffix(before, "style("):
				read = append(read, name)
			case after != "" && !endsInWord(text[:at[0]]):
				v.cssDefined.add(in, "", name)
			}
		}
	}
	v.cssRead.add(in, "", read...)
	for _, start := range built {
		for _, name := range read {
			if strings.HasPrefix(name, start) {
				v.cssDefined.add(in, "", name)
			}
		}
	}
}

// endsInWord tells a class such as "panel--calcite-theme" from a property.
func endsInWord(text string) bool {
	return text != "" && 'a' <= text[len(text)-1] && text[len(text)-1] <= 'z' && !strings.HasSuffix(text, `\n`)
}
