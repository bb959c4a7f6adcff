package listen

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// triggers reads htmx's list of events, each with a filter in brackets and modifiers.
func triggers(document *markup.Document, attribute *markup.Attribute, visit func(Listener)) {
	rest := attribute.ValueSpan
	for _, trigger := range splitOutsideBrackets(attribute.Value) {
		trigger = strings.TrimSpace(trigger)
		event := trigger[:strings.IndexAny(trigger+" ", " \t\r\n[")]
		if event == "" || markup.Computed(event) {
			continue
		}
		listener := Listener{Heard: code.Name{Text: event, Span: document.Find(event, &rest)}, Syntax: Verbatim, Attribute: attribute}
		if _, from, elsewhere := strings.Cut(trigger, "from:"); elsewhere || markup.Computed(trigger) {
			listener.From = selectorIn(from)
		}
		visit(listener)
	}
}

// selectorIn returns the selector that starts the rest of a trigger, or one that names any element.
func selectorIn(rest string) string {
	words := strings.Fields(rest)
	if len(words) > 1 && (words[0] == "find" || words[0] == "closest" || words[0] == "next" || words[0] == "previous") {
		words = words[1:]
	}
	if len(words) == 0 || markup.Computed(rest) || strings.ContainsAny(words[0], `({<'"`) {
		return "*"
	}
	return words[0]
}

func splitOutsideBrackets(list string) []string {
	var items []string
	start, depth := 0, 0
	for at := range len(list) {
		switch list[at] {
		case '[', '(', '{':
			depth++
		case ']', ')', '}':
			depth--
		case ',':
			if depth == 0 {
				items, start = append(items, list[start:at]), at+1
			}
		}
	}
	return append(items, list[start:])
}
