package suppress

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

// Directive starts an ignore comment.
const Directive = "arcgis-lint-ignore"

// A Comment names the rules to silence on an element, or on some lines of code.
type Comment struct {
	source.Span // of the directive
	Rules       []source.Span
	Scope
}

// A Scope is what a comment covers. It is zero if no tag follows a comment in markup.
type Scope struct {
	Element *markup.Element
	Lines   source.Span
}

// InCode reports whether the scope is a part of a script or stylesheet.
func (s Scope) InCode() bool { return s.Lines.End > 0 }

func readComments(document *markup.Document, page *scripts.Page) []Comment {
	var directives []Comment
	for _, comment := range document.Comments {
		if found, ok := parse(document, comment); ok {
			found.Element = elementCoveredBy(document, comment)
			directives = append(directives, found)
		}
	}
	addCode := func(comments []code.Comment) {
		for _, comment := range comments {
			if found, ok := parse(document, comment.Span); ok {
				found.Lines = comment.Lines
				directives = append(directives, found)
			}
		}
	}
	for _, script := range page.Scripts {
		addCode(script.Comments)
	}
	for _, style := range page.Styles {
		addCode(style.Comments)
	}
	return directives
}

func parse(document *markup.Document, comment source.Span) (Comment, bool) {
	const padding = " \t\r\n-*~"
	text := strings.TrimLeft(comment.Of(document.Text), padding)
	list, ok := strings.CutPrefix(text, Directive)
	if !ok || list != "" && !strings.ContainsRune(" \t\r\n:", rune(list[0])) {
		return Comment{}, false
	}
	start := comment.End - len(text)
	found := Comment{Span: source.Span{Start: start, End: start + len(Directive)}}
	list, _, _ = strings.Cut(list, ":")
	at := found.End
	for item := range strings.SplitSeq(list, ",") {
		// Words after a name are a reason whose colon was forgotten.
		if words := strings.Fields(strings.Trim(item, padding)); len(words) > 0 {
			start := at + strings.Index(item, words[0])
			found.Rules = append(found.Rules, source.Span{Start: start, End: start + len(words[0])})
			if len(words) > 1 {
				break
			}
		}
		at += len(item) + len(",")
	}
	return found, true
}

// elementCoveredBy returns the element whose start tag holds a comment or is the next after it.
func elementCoveredBy(document *markup.Document, comment source.Span) *markup.Element {
	elements := document.Elements
	next, _ := slices.BinarySearchFunc(elements, comment.Start, func(element *markup.Element, offset int) int {
		return cmp.Compare(element.StartTag.Start, offset)
	})
	if next > 0 && elements[next-1].StartTag.End > comment.Start {
		next--
	}
	for _, element := range elements[next:] {
		if element.Tag != markup.Block {
			return element
		}
	}
	return nil
}
