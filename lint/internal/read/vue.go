package read

import (
	"slices"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

var vue = &framework{isComponent: isVueComponent, readAttribute: readVueAttribute}

func readVue(text string, options Options) (*markup.Document, error) {
	document, err := readHTML(text, options)
	if err != nil {
		return nil, err
	}
	// A template only groups its children, unless they are for a component's slot.
	fillsSlot := func(a markup.Attribute) bool { return a.Name[0] == '#' || strings.Contains(a.Name, "slot") }
	for _, element := range document.Elements {
		if parent := element.Parent; parent != nil && parent.Tag == "template" && !slices.ContainsFunc(parent.Attributes, fillsSlot) {
			element.Parent = parent.Parent
		}
		if language := element.Value("lang"); element.Tag == "template" && element.Parent == nil && language != "" && language != "html" {
			document.Unread = "its template is not HTML"
		}
	}
	return document, nil
}

func lexVue(text string, _ Options) ([]action, error) {
	return lexBetweenBlocks(text, "{{", func(start int) (action, error) {
		length := strings.Index(text[start:], "}}")
		if length < 0 {
			return action{}, &SyntaxError{start, "this {{ is not closed"}
		}
		return newAction(output, start, start+length+len("}}")), nil
	})
}

// isVueComponent takes any word that HTML does not know for one, as Vue does.
func isVueComponent(tag string) bool {
	return isComponent(tag) || tag == "slot" || !strings.Contains(tag, "-") && atom.Lookup([]byte(tag)) == 0
}

func readVueAttribute(r *htmlReader, attribute *markup.Attribute, written string) {
	at := slices.IndexFunc(vuePrefixes, func(prefix string) bool { return strings.HasPrefix(written, prefix) })
	if at < 0 {
		// These give the element a value or content.
		r.draft.Spread = r.draft.Spread || strings.HasPrefix(written, "v-model") || written == "v-text" || written == "v-html"
		asEither(attribute, written)
		return
	}
	prefix := vuePrefixes[at]
	name, modifiers, _ := strings.Cut(written[len(prefix):], ".")
	switch {
	case name == "", name == "class", name == "style": // which join the plain ones
	case strings.HasPrefix(name, "["):
		r.draft.Spread = true
	case prefix == "@", prefix == "v-on:":
		listenTo(attribute, prefix, name)
	case prefix == ".", strings.Contains(modifiers, "prop"):
		bind(attribute, prefix, name)
		attribute.Role = markup.AsProperty
	case strings.Contains(modifiers, "camel"):
		bind(attribute, prefix, name)
		attribute.Name, attribute.Role = attrs.Kebab(name), markup.AsEither
	default:
		expression := attribute.Value
		bind(attribute, prefix, name)
		if asEither(attribute, name); strings.Contains(name, "-") && r.options.frameworks().Vue >= 3 {
			printIfBoolean(attribute, expression)
		}
	}
}

var vuePrefixes = []string{":", "v-bind:", ".", "@", "v-on:"}
