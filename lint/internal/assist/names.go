package assist

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// This file completes the names that may stand anywhere: in markup, scripts,
// styles and Go. Half-typed code does not parse, so it goes by the text before the word.

var (
	startsEvent = lazy.Pattern(`(?:EventListener\(\s*|\.on\(\s*|\bEvent:\s*)["'` + "`" + `]$|hx-trigger(?:=|":\s*)"(?:[^"]*,)?\s*$|hx-trigger='(?:[^']*,)?\s*$`)
	startsIcon  = lazy.Pattern(`(?:\.icon(?:Start|End)?\s*=|\bIcon(?:Start|End)?:|Attribute\(\s*["']icon(?:-start|-end)?["'],)\s*["'` + "`" + `]$`)
)

// wordAt returns the name around an offset, and the text that leads up to it.
func wordAt(text string, offset int) (word source.Span, before string) {
	inName := func(char rune) bool {
		return char == '-' || char < unicode.MaxASCII && (unicode.IsLetter(char) || unicode.IsDigit(char))
	}
	word = source.Span{Start: len(strings.TrimRightFunc(text[:offset], inName)), End: len(text) - len(strings.TrimLeftFunc(text[offset:], inName))}
	const reach = 200
	return word, text[max(word.Start-reach, 0):word.Start]
}

// completeName returns nothing unless the text says what kind of name is wanted.
func completeName(file *engine.File, offset int) (source.Span, []Completion) {
	var list func(*target.Target) []Completion
	word, before := wordAt(file.Text, offset)
	switch {
	case strings.HasPrefix(word.Of(file.Text), "--") && !strings.HasSuffix(before, "<!"):
		reads := strings.HasSuffix(strings.TrimRight(before, " \"'`"), "var(") || strings.HasSuffix(strings.TrimRight(before, "\"'`"), "getPropertyValue(")
		list = func(chosen *target.Target) []Completion { return cssProperties(chosen, reads) }
	case startsEvent().MatchString(before):
		cursor, _ := read.CursorAt(file.Text, offset, file.Options)
		list = func(chosen *target.Target) []Completion {
			return events(chosen, cursor.Tag, func(event string) string { return event })
		}
	case startsIcon().MatchString(before):
		list = func(chosen *target.Target) []Completion { return values(read.Cursor{Quoted: true}, icons(chosen)) }
	default:
		return source.Span{}, nil
	}
	document, err := read.Tolerantly(file.Text, file.Options)
	if err != nil {
		return source.Span{}, nil
	}
	// Other projects' scripts and styles are not to be crowded with our names.
	chosen := file.Target(document)
	if !chosen.ArcGIS.Version.Known() && !chosen.Calcite.Version.Known() && !file.NamesSDK() {
		return source.Span{}, nil
	}
	return word, list(chosen)
}

// newestNames yields the names of each family in its newest release.
func newestNames(chosen *target.Target, prefix string, list func(*components.Release) []string) iter.Seq2[*components.Release, string] {
	return func(yield func(*components.Release, string) bool) {
		for _, name := range []string{"arcgis", "calcite"} {
			family := chosen.Family(name + "-")
			if len(family.Releases) == 0 {
				continue
			}
			for _, next := range list(family.Releases[0]) {
				if strings.HasPrefix(next, prefix+name) && !strings.Contains(strings.ToLower(next), "internal") && !yield(family.Releases[0], next) {
					return
				}
			}
		}
	}
}

func cssProperties(chosen *target.Target, reads bool) []Completion {
	var found []Completion
	for specs, name := range newestNames(chosen, "--", inventory.CSSProperties) {
		if defined, read := inventory.CSSProperty(specs, name); reads && defined || !reads && read {
			found = append(found, Completion{Kind: Attribute, Label: name, Text: name})
		}
	}
	return found
}

// events offers a component's own events or, on any other element, all that may bubble up to it.
func events(chosen *target.Target, tag string, spell func(event string) string) []Completion {
	list := inventory.AllEvents
	if known := chosen.Spec(tag); known != nil && known.Role != components.View && len(known.Events) > 0 && len(known.Slots) == 0 {
		list = func(specs *components.Release) []string { return inventory.Events(specs, tag) }
	}
	var found []Completion
	for specs, name := range newestNames(chosen, "", list) {
		completion := Completion{Kind: Event, Label: spell(name), Text: spell(name)}
		if slices.Contains(inventory.Events(specs, tag), name) {
			completion.Detail, completion.First = "<"+tag+">", true
		}
		found = append(found, completion)
	}
	return found
}

// listeners completes an attribute's name in the spellings that work there, or returns nil.
func listeners(chosen *target.Target, cursor read.Cursor, keepsCase bool) []Completion {
	for _, prefix := range []string{"@", "x-on:", "v-on:", "on:", "("} {
		if !strings.HasPrefix(cursor.Attribute, prefix) {
			continue
		}
		return events(chosen, cursor.Tag, func(event string) string {
			switch {
			case prefix == "(":
				return "(" + event + ")"
			case keepsCase:
				return prefix + event
			}
			return prefix + attrs.Kebab(event) + ".camel"
		})
	}
	return nil
}

func icons(chosen *target.Target) []string {
	if len(chosen.Calcite.Releases) == 0 {
		return nil
	}
	return inventory.Icons(chosen.Calcite.Releases[0])
}

func takesIcon(chosen *target.Target, cursor read.Cursor) bool {
	family := chosen.Family(cursor.Tag)
	return family != nil && len(family.Releases) > 0 && inventory.TakesIcon(family.Releases[0], cursor.Tag, cursor.Attribute)
}
