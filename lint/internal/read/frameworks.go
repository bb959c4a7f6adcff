package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file reads what frameworks in the browser say in attributes and text.

// addElement hands the draft to the builder.
func (r *htmlReader) addElement(slash bool) *markup.Element {
	draft := &r.draft
	conditional, repeated := false, false
	for i := range draft.Attributes {
		name := draft.Attributes[i].Name
		if isRepetition(name) {
			repeated = true
		} else if isCondition(name) {
			conditional = true
		}
		if isAngular(name) && r.dialect == HTML && !r.Document.Whole {
			r.dialect = Angular
			MarkCompiled(r.Document)
		}
	}
	if draft.Tag == markup.Block {
		draft.Attributes, draft.Spread, r.Document.Includes = nil, false, true
	}
	// A template of Vue's is written where it stands.
	isApart := draft.Tag == markup.Block || draft.Tag == "template" && (r.dialect != Vue || !conditional && !repeated)
	optional := conditional || repeated || isApart || draft.Tag == "ng-template"
	if optional {
		if isApart {
			r.EnterScope()
		} else {
			r.EnterBranch()
		}
		if repeated && !conditional {
			r.MarkLoop()
		}
		for i := range draft.Attributes {
			if draft.Attributes[i].Branch == draft.Branch {
				draft.Attributes[i].Branch = r.Branch()
			}
		}
		draft.Branch = r.Branch()
	}
	if slash || markup.IsVoid(draft.Tag) {
		draft.SelfClosed = slash
		if optional {
			r.LeaveBranch()
		}
		return r.Add(draft)
	}
	element := r.Open(draft)
	if optional {
		r.optionals = append(r.optionals, element)
	}
	return element
}

func (r *htmlReader) closeElement(tag string, endTag source.Span) {
	r.Close(tag, endTag)
	for len(r.optionals) > 0 {
		if last := r.optionals[len(r.optionals)-1]; last.EndTag.End == 0 && !last.Unclosed && last.Content.End == last.Content.Start {
			return
		}
		r.optionals = r.optionals[:len(r.optionals)-1]
		r.LeaveBranch()
	}
}

func isRepetition(attribute string) bool {
	switch attribute {
	case "*ngfor", "v-for", "x-for", "ng-repeat", "th:each":
		return true
	}
	return false
}

func isCondition(attribute string) bool {
	switch attribute {
	case "v-if", "v-else-if", "v-else", "ng-if", "ng-switch-when", "ng-switch-default", "th:if", "th:unless", "th:case":
		return true
	}
	return attribute[0] == '*'
}

func isAngular(attribute string) bool {
	last := attribute[len(attribute)-1]
	return len(attribute) > 2 && (attribute[0] == '[' && last == ']' || attribute[0] == '(' && last == ')' || strings.HasPrefix(attribute, "*ng"))
}

// readText follows Angular's control flow: @if (a) { … } @else { … }.
func (r *htmlReader) readText(token source.Span) {
	if r.Document.Whole || r.dialect != HTML && r.dialect != Angular {
		return
	}
	text := token.Of(r.masked)
	for at := range len(text) {
		switch {
		case text[at] == '@' && isControlFlow(text[at+1:]):
			r.dialect = Angular
			MarkCompiled(r.Document)
			if r.EnterBranch(); strings.HasPrefix(text[at:], "@for") {
				r.MarkLoop()
			}
		case text[at] == '}' && r.dialect == Angular:
			r.LeaveBranch()
		}
	}
}

func isControlFlow(text string) bool {
	word, rest := firstWord(text)
	rest = rest[skipSpace(rest, 0):]
	switch word {
	case "if", "for", "switch", "case":
		return strings.HasPrefix(rest, "(")
	case "else", "default", "empty", "defer", "placeholder", "loading", "error":
		return strings.HasPrefix(rest, "{") || strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, "if")
	}
	return false
}
