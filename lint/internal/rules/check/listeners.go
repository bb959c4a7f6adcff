package check

import (
	"slices"
	"strings"
	"unicode"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Listener is markup that waits for an event.
type Listener struct {
	Heard     code.Name // the event's name as the browser gets it, and where it is written
	Syntax    ListenerSyntax
	Attribute *markup.Attribute // nil for a Binding

	// From is the selector of the element that it listens on, if that is not its own.
	From string
}

// LowerCased reports whether the event's name is part of an attribute's, and stays as HTML leaves it.
func (l Listener) LowerCased() bool { return l.Syntax < AlpineCamel }

// A ListenerSyntax is a way to write a listener.
type ListenerSyntax uint8

// The syntaxes of listeners. In the first three HTML lower-cases the event's name.
const (
	OnAttribute ListenerSyntax = iota // onclick
	HxOn                              // hx-on:click
	Alpine                            // x-on:click or @click, which Vue writes too
	AlpineCamel                       // the same with .camel
	Verbatim                          // hx-trigger, Angular's (click), or a binding
)

// EachListener visits an element's listeners.
func (p *Pass) EachListener(element *markup.Element, visit func(Listener)) {
	for i := range element.Attributes {
		attribute := &element.Attributes[i]
		switch name := strings.TrimPrefix(attribute.Name, "data-"); name {
		case "hx-trigger":
			p.triggers(attribute, visit)
		default:
			if listener, ok := p.listenerIn(attribute, name); ok {
				visit(listener)
			}
		}
	}
	for _, argument := range element.Arguments {
		if argument.Kind == markup.BoundEvent {
			visit(Listener{Heard: code.Name{Text: argument.Text, Span: argument.Span}, Syntax: Verbatim})
		}
	}
}

var listenerPrefixes = []struct {
	prefix string
	syntax ListenerSyntax
}{{"hx-on:", HxOn}, {"hx-on-", HxOn}, {"x-on:", Alpine}, {"v-on:", Alpine}, {"@", Alpine}, {"(", Verbatim}, {"on", OnAttribute}}

// listenerIn reads a listener that is in an attribute's name.
func (p *Pass) listenerIn(attribute *markup.Attribute, name string) (Listener, bool) {
	for _, form := range listenerPrefixes {
		rest, ok := strings.CutPrefix(name, form.prefix)
		if !ok || rest == "" || name != attribute.Name && form.syntax != HxOn {
			continue
		}
		event, modifiers, _ := strings.Cut(strings.TrimSuffix(rest, ")"), ".")
		listener := Listener{Syntax: form.syntax, Attribute: attribute, Heard: code.Name{Text: event, Span: attribute.NameSpan()}}
		// A typed call's key has quotes around it.
		if at := strings.Index(strings.ToLower(p.Text(attribute.NameSpan())), attribute.Name); at >= 0 && isASCII(p.Text(attribute.NameSpan())) {
			start := attribute.Span.Start + at + len(attribute.Name) - len(rest)
			listener.Heard.Span = source.Span{Start: start, End: start + len(event)}
		}
		switch options := strings.Split(modifiers, "."); {
		case form.syntax == Verbatim:
			listener.Heard.Text = p.Text(listener.Heard.Span)
			if scope, name, global := strings.Cut(listener.Heard.Text, ":"); global {
				listener.From, listener.Heard.Text, listener.Heard.Start = scope, name, listener.Heard.End-len(name)
			}
		case form.syntax != Alpine:
		case slices.Contains(options, "window"), slices.Contains(options, "document"), slices.Contains(options, "outside"):
			listener.From = "document"
			fallthrough
		default:
			if slices.Contains(options, "camel") {
				listener.Syntax, listener.Heard.Text = AlpineCamel, attrs.Camel(event)
			}
		}
		// Ember's @name and Angular's @name are no listeners.
		return listener, form.syntax != Alpine || p.Document.Dialect != markup.Angular
	}
	return Listener{}, false
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(char rune) bool { return char > unicode.MaxASCII })
}

// triggers reads htmx's list of events, each with a filter in brackets and modifiers.
func (p *Pass) triggers(attribute *markup.Attribute, visit func(Listener)) {
	rest := attribute.ValueSpan
	for _, trigger := range splitOutsideBrackets(attribute.Value) {
		trigger = strings.TrimSpace(trigger)
		event := trigger[:strings.IndexAny(trigger+" ", " \t\r\n[")]
		if event == "" || markup.Computed(event) {
			continue
		}
		listener := Listener{Heard: code.Name{Text: event, Span: p.Find(event, &rest)}, Syntax: Verbatim, Attribute: attribute}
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
