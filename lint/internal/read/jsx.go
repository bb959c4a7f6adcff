package read

import (
	"cmp"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A runtime is what turns JSX into elements.
type runtime uint8

const (
	anyRuntime runtime = iota // only what is a fault in all of them is reported
	react18                   // and older: each prop of a custom element is an attribute
	react19
)

func runtimeOf(script string, options Options) runtime {
	// The file itself may name another: by a pragma, or by importing Stencil's or the SDK's.
	for _, sign := range []string{"@jsx", "@stencil/", "support/widget", "support/jsxFactory"} {
		if strings.Contains(script, sign) {
			return anyRuntime
		}
	}
	switch has := options.frameworks(); {
	case has.React == 0, has.OtherJSX:
		return anyRuntime
	case has.React < 19:
		return react18
	}
	return react19
}

func (r embeddedReader) addJSX(fragment *code.Fragment, parent *markup.Element) {
	r.Document.Includes = true
	r.Document.Inserts = append(r.Document.Inserts, fragment.Inserts...)
	draft := &fragment.Tag
	switch name := draft.Name.Of(r.Document.Text); {
	case name == "", name == "Fragment", name == "React.Fragment":
	case fragment.Wrapper != "":
		draft.Tag, draft.Wrapped = cmp.Or(typedTags()[spell.Squash(fragment.Wrapper)], attrs.Kebab(fragment.Wrapper)), true
		parent = r.addElement(draft, parent)
	case isComponent(name):
		r.EnterScope()
		defer r.LeaveBranch()
		parent = r.addBlock(fragment.Span, parent)
	default:
		draft.Tag = strings.ToLower(name)
		parent = r.addElement(draft, parent)
	}
	for _, inner := range fragment.Inner {
		r.add(inner, parent)
	}
}

// isComponent reports whether a tag names a framework's component, and not an element.
func isComponent(tag string) bool {
	return strings.Contains(tag, ".") || !strings.Contains(tag, "-") && (tag[0] < 'a' || tag[0] > 'z')
}

func (r embeddedReader) addElement(draft, parent *markup.Element) *markup.Element {
	draft.Branch, draft.Traits = r.Branch(), &componentTraits
	draft.Foreign = parent != nil && markup.HoldsForeign(parent)
	for i := range draft.Attributes {
		attribute := &draft.Attributes[i]
		attribute.Branch = draft.Branch
		r.readProp(draft, attribute)
	}
	return r.Place(draft, parent)
}

func (r embeddedReader) readProp(element *markup.Element, attribute *markup.Attribute) {
	name, value := attribute.NameSpan().Of(r.Document.Text), attribute.ValueSpan.Of(r.Document.Text)
	attribute.Name, attribute.Value = strings.ToLower(name), decode(value)
	if attribute.Syntax == markup.Bound {
		attribute.Value = stringIn(value)
	}
	onlyAttributes := r.jsx == react18 && markup.IsCustom(element.Tag) && !element.Wrapped
	switch {
	case attribute.Syntax == markup.Bound && isListenerName(name):
		attribute.Prefix, attribute.Role = len("on"), r.listenerRole(element, name[len("on"):])
	case name == "className" && !onlyAttributes:
		attribute.Name = "class"
	case name == "htmlFor" && (r.jsx == anyRuntime || !markup.IsCustom(element.Tag)):
		attribute.Name = "for"
	case name == "afterCreate":
		attribute.Name = "ref"
	case isRuntimesOwn(name):
		attribute.Name = ":" + attribute.Name // as frameworks name what is no attribute
	case !onlyAttributes:
		asEither(attribute, name)
	}
	// A wrapper leaves to React what is not spelt as a property.
	if r.jsx == react18 && (onlyAttributes || strings.Contains(name, "-")) {
		printIfBoolean(attribute, value)
	}
}

func (r embeddedReader) listenerRole(element *markup.Element, event string) markup.Role {
	switch capital := 'A' <= event[0] && event[0] <= 'Z'; {
	case capital && (element.Wrapped || r.jsx == anyRuntime):
		return markup.AsCapitalListener
	case r.jsx == react18, r.jsx == react19 && !markup.IsCustom(element.Tag):
		return markup.AsDeafListener
	}
	return markup.AsListener
}

// isRuntimesOwn reports whether React, the SDK or a library of styles keeps a prop from its element.
func isRuntimesOwn(prop string) bool {
	switch prop {
	case "children", "dangerouslySetInnerHTML", "suppressHydrationWarning", "suppressContentEditableWarning",
		"afterUpdate", "afterRemoved", "bind", "classes", "styles", "on", "enterAnimation", "exitAnimation", "updateAnimation",
		"css", "sx", "tw":
		return true
	}
	return false
}

// stringIn returns the text of an expression that is one plain string, or else a Hole.
func stringIn(expression string) string {
	if last := len(expression) - 1; last > 0 && expression[0] == expression[last] && strings.IndexAny(expression, "\"'`") == 0 &&
		!strings.ContainsAny(expression[1:last], "\"'`\\$") {
		return expression[1:last]
	}
	return markup.Hole
}

// lexScript hides all but the components' tags, and the braces in them. It serves a script that is half typed.
func lexScript(text string, _ Options) ([]action, error) {
	var actions []action
	for at := 0; at < len(text); {
		start := len(text)
		if found := componentTag().FindStringIndex(text[at:]); found != nil {
			start = at + found[0]
		}
		actions = append(actions, newAction(silent, at, start))
		for at = start; at < len(text) && text[at] != '>' && (at == start || text[at] != '<'); at++ {
			if text[at] == '{' {
				if end := code.EndOfCode(text, at+len("{")); end >= 0 {
					actions, at = append(actions, newAction(output, at, end+len("}"))), end
				} else {
					return append(actions, newAction(output, at, len(text))), nil
				}
			}
		}
		if strings.HasPrefix(text[at:], ">") {
			at++
		}
	}
	return actions, nil
}
