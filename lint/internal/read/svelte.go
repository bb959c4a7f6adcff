package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

var svelte = &framework{isComponent: isSvelteComponent, readAttribute: readSvelteAttribute}

var (
	svelteKeyword = lazy.Pattern(`^\{\s*([#:/@][a-z]+)`)
	shorthand     = lazy.Pattern(`^\{(\w+)\}$`)
)

func isSvelteComponent(tag string) bool { return isComponent(tag) || strings.HasPrefix(tag, "svelte:") }

func lexSvelte(text string, _ Options) ([]action, error) {
	var open []int // the blocks
	actions, err := lexBetweenBlocks(text, "{", func(start int) (action, error) {
		from, keyword := start+len("{"), ""
		if match := svelteKeyword().FindStringSubmatch(text[start:]); match != nil {
			from, keyword = start+len(match[0]), match[1]
		}
		end := code.EndOfCode(text, from)
		if end < 0 {
			return action{}, &SyntaxError{start, "this { is not closed"}
		}
		next := newAction(kindOfSvelte(keyword), start, end+len("}"))
		next.inner.Start, next.inner.End = from-len(keyword), end
		switch {
		case next.kind == opens, next.kind == opensScope:
			open = append(open, start)
		case next.kind == closes && len(open) == 0:
			return action{}, &SyntaxError{start, "this closes no block"}
		case next.kind == closes:
			open = open[:len(open)-1]
		}
		return next, nil
	})
	if err == nil && len(open) > 0 {
		err = &SyntaxError{open[len(open)-1], "this block is not closed"}
	}
	return actions, err
}

func kindOfSvelte(keyword string) actionKind {
	switch keyword {
	case "", "@attach":
		return output
	case "@render", "@html":
		return include
	case "#snippet":
		return opensScope
	}
	return map[byte]actionKind{'#': opens, ':': otherwise, '/': closes, '@': silent}[keyword[0]]
}

func readSvelteAttribute(r *htmlReader, attribute *markup.Attribute, name string) {
	value := attribute.ValueSpan.Of(r.text)
	switch match := shorthand().FindStringSubmatch(name); {
	case match != nil && isListenerName(match[1]):
		attribute.Name = strings.ToLower(match[1])
		listenTo(attribute, "{on", match[1][len("on"):])
	case match != nil:
		bind(attribute, "{", match[1])
		asEither(attribute, match[1])
	case strings.HasPrefix(name, "on:"):
		event, _, _ := strings.Cut(name[len("on:"):], "|")
		listenTo(attribute, "on:", event)
	case name == "bind:this", strings.HasPrefix(name, "use:"):
		attribute.Name = "#" + attribute.Name // as Angular marks an element that its code gets
	case markup.Computed(attribute.Name), strings.Contains(name, ":"):
	case attribute.Value != markup.Hole:
		asEither(attribute, name)
	case isListenerName(name):
		listenTo(attribute, "on", strings.TrimSuffix(name[len("on"):], "capture"))
	default:
		bind(attribute, "", name)
		if asEither(attribute, name); strings.Contains(name, "-") && r.options.frameworks().Svelte >= 5 {
			printIfBoolean(attribute, strings.TrimSuffix(strings.TrimPrefix(value, "{"), "}"))
		}
	}
}
