package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file holds what the frameworks that build elements themselves have in common.

var (
	componentTraits = markup.Traits{Compiled: true, Balanced: true}
	componentTag    = lazy.Pattern(`</?(arcgis|calcite)-`)
)

// A framework is how one of them reads markup that looks like HTML.
type framework struct {
	// isComponent tells its components from elements. It is nil where HTML's parser reads the tags.
	isComponent func(tag string) bool

	// readAttribute gives a meaning to what was read as HTML. name is as it is written.
	readAttribute func(r *htmlReader, attribute *markup.Attribute, name string)
}

// asEither is for a name that sets the property which is spelt so, or else the attribute.
func asEither(attribute *markup.Attribute, name string) {
	attribute.Role, attribute.Name = markup.AsEither, strings.ToLower(name)
	if kebab := attrs.Kebab(name); attrs.Camel(kebab) == name && (name == "itemId" || !components.IsGlobal(attribute.Name)) {
		attribute.Name = kebab
	}
}

// printIfBoolean is for an expression that a framework writes into an attribute as text.
// Any other than a boolean may be undefined where its author means false.
func printIfBoolean(attribute *markup.Attribute, expression string) {
	if attribute.Syntax == markup.Bound && code.IsBoolean(expression) {
		attribute.Syntax = markup.Printed
	}
}

// bind makes an attribute's value an expression, and its name what follows a prefix.
func bind(attribute *markup.Attribute, prefix, name string) {
	attribute.Syntax, attribute.Value = markup.Bound, markup.Hole
	attribute.Prefix, attribute.NameEnd = len(prefix), attribute.Span.Start+len(prefix)+len(name)
}

func isListenerName(name string) bool {
	return strings.HasPrefix(name, "on") && len(name) > len("online")
}

// listenTo makes an attribute a listener for the event that follows a prefix.
func listenTo(attribute *markup.Attribute, prefix, event string) {
	attribute.Role, attribute.Prefix, attribute.NameEnd = markup.AsListener, len(prefix), attribute.Span.Start+len(prefix)+len(event)
}

// addBlockOfComponent records a script or a style, in the language that it names.
func (r *htmlReader) addBlockOfComponent(element *markup.Element, content source.Span) *markup.Code {
	language := element.Value("lang")
	if language == "" || language == "postcss" {
		language = map[string]string{"script": "js", "style": "css"}[element.Tag]
	}
	dialect := byEnding["."+strings.Replace(language, "typescript", "ts", 1)]
	if !dialect.IsCode() || element.Attribute("src") != nil || element.Tag == "script" && !element.Runs() {
		return nil
	}
	piece := r.AddCode(dialect.Language(), content, content.Of(r.text), element)
	if piece != nil {
		piece.Notation = dialect.Notation()
	}
	return piece
}

// skipVerbatim returns the end of the comment, script or style at an offset, or else the offset.
func skipVerbatim(text string, at int) int {
	for _, ends := range [][2]string{{"<!--", "-->"}, {"<script", "</script"}, {"<style", "</style"}} {
		if rest, ok := strings.CutPrefix(text[at:], ends[0]); ok && (ends[1] == "-->" || rest != "" && endsName(rest[0])) {
			if length := strings.Index(rest, ends[1]); length >= 0 {
				return len(text) - len(rest) + length
			}
			return len(text)
		}
	}
	return at
}

// lexBetweenBlocks calls take at each opener outside comments, scripts and styles.
func lexBetweenBlocks(text, opener string, take func(start int) (action, error)) ([]action, error) {
	var actions []action
	for at := 0; at < len(text); at++ {
		switch {
		case text[at] == '<':
			at = skipVerbatim(text, at)
		case strings.HasPrefix(text[at:], opener):
			next, err := take(at)
			if err != nil {
				return actions, err
			}
			actions, at = append(actions, next), next.End-1
		}
	}
	return actions, nil
}

func newAction(kind actionKind, start, end int) action {
	return action{Span: source.Span{Start: start, End: end}, kind: kind}
}
