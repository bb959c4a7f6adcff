// Package listen reads the listeners that markup declares, in the syntax of each library.
package listen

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
	Syntax    Syntax
	Attribute *markup.Attribute // nil for a Binding

	// From is the selector of the element that it listens on, if that is not its own.
	From string
}

// LowerCased reports whether the event's name is part of an attribute's, and stays as HTML leaves it.
func (l Listener) LowerCased() bool { return l.Syntax < AlpineCamel }

// A Syntax is a way to write a listener.
type Syntax uint8

// The syntaxes of listeners. In the first three HTML lower-cases the event's name.
const (
	OnAttribute Syntax = iota // onclick
	HxOn                      // hx-on:click
	Alpine                    // x-on:click or @click, which Vue writes too
	AlpineCamel               // the same with .camel
	Verbatim                  // hx-trigger, Angular's (click), or a binding
	Capitalized               // onClick, where the framework makes the first letter small
	Deaf                      // the same where React hears only HTML's own events
)

// Each visits an element's listeners.
func Each(document *markup.Document, element *markup.Element, visit func(Listener)) {
	for i := range element.Attributes {
		attribute := &element.Attributes[i]
		switch name := strings.TrimPrefix(attribute.Name, "data-"); {
		case attribute.Role.Listens():
			visit(compiled(document, attribute))
		case name == "hx-trigger":
			triggers(document, attribute, visit)
		default:
			if listener, ok := listenerIn(document, element, attribute, name); ok {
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

// compiled reads a listener that a framework's compiler has found, and whose case it keeps.
func compiled(document *markup.Document, attribute *markup.Attribute) Listener {
	span := attribute.NameSpan()
	listener := Listener{Heard: code.Name{Text: span.Of(document.Text), Span: span}, Syntax: Verbatim, Attribute: attribute}
	if event, captures := strings.CutSuffix(listener.Heard.Text, "Capture"); captures && attribute.Prefix == len("on") && event != "" {
		listener.Heard.Text, listener.Heard.End = event, span.Start+len(event)
	}
	event := listener.Heard.Text
	if attribute.Role != markup.AsListener || attribute.Prefix == len("on") && (event == "Change" || event == "Input") {
		listener.Heard.Text = strings.ToLower(event[:1]) + event[1:]
	}
	if attribute.Role != markup.AsListener {
		listener.Syntax = map[markup.Role]Syntax{markup.AsCapitalListener: Capitalized, markup.AsDeafListener: Deaf}[attribute.Role]
	}
	return listener
}

// listenerInitials holds the first bytes of listenerPrefixes, and spares most attributes the search.
const listenerInitials = "hxv@(o"

var listenerPrefixes = []struct {
	prefix string
	syntax Syntax
}{{"hx-on:", HxOn}, {"hx-on-", HxOn}, {"x-on:", Alpine}, {"v-on:", Alpine}, {"@", Alpine}, {"(", Verbatim}, {"on", OnAttribute}}

// listenerIn reads a listener that is in an attribute's name.
func listenerIn(document *markup.Document, element *markup.Element, attribute *markup.Attribute, name string) (Listener, bool) {
	if name == "" || strings.IndexByte(listenerInitials, name[0]) < 0 {
		return Listener{}, false
	}
	for _, form := range listenerPrefixes {
		rest, ok := strings.CutPrefix(name, form.prefix)
		if !ok || rest == "" || name != attribute.Name && form.syntax != HxOn {
			continue
		}
		event, modifiers, _ := strings.Cut(strings.TrimSuffix(rest, ")"), ".")
		listener := Listener{Syntax: form.syntax, Attribute: attribute, Heard: code.Name{Text: event, Span: attribute.NameSpan()}}
		written := attribute.NameSpan().Of(document.Text)
		// A typed call's key has quotes around it.
		if at := strings.Index(strings.ToLower(written), attribute.Name); at >= 0 && isASCII(written) {
			start := attribute.Span.Start + at + len(attribute.Name) - len(rest)
			listener.Heard.Span = source.Span{Start: start, End: start + len(event)}
		}
		switch options := strings.Split(modifiers, "."); {
		case form.syntax == Verbatim:
			listener.Heard.Text = listener.Heard.Of(document.Text)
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
		// Where there are directives, @name is an argument or an animation.
		return listener, form.syntax != Alpine || !document.TraitsOf(element).HasDirectives
	}
	return Listener{}, false
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(char rune) bool { return char > unicode.MaxASCII })
}
