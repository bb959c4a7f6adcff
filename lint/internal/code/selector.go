package code

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"
)

// A Subject is what an element must be for a selector to match it. Both may be empty.
type Subject struct{ Tag, ID string }

// Subjects returns the subject of each selector in a list.
func Subjects(selector string) []Subject {
	if isTag(selector) {
		return []Subject{{Tag: selector}}
	}
	r := styleReader{new(Style), Plain(selector, 0)}
	return r.readSelector(nil, slices.Collect(r.tokens))
}

// TagsIn returns the custom elements that a selector names.
func TagsIn(selector Name) []Name {
	if isTag(selector.Text) && strings.Contains(selector.Text, "-") {
		return []Name{selector}
	}
	r := styleReader{new(Style), Plain(selector.Text, selector.Start)}
	r.readSelector(nil, slices.Collect(r.tokens))
	return r.Tags
}

// readSelector records the tags in a list of selectors, and appends their subjects.
func (r styleReader) readSelector(subjects []Subject, run []token) []Subject {
	subjects = append(subjects, Subject{})
	depth, hidden := 0, 0 // hidden is the depth from which brackets hold no selector
	startsCompound := true
	for _, next := range run {
		text, subject := r.text(next), &subjects[len(subjects)-1]
		joins := next.kind == css.WhitespaceToken || next.kind == css.CommaToken || text == ">" || text == "+" || text == "~"
		if startsCompound && !joins && depth == 0 {
			*subject = Subject{}
		}
		switch next.kind {
		case css.FunctionToken, css.LeftParenthesisToken, css.LeftBracketToken:
			if depth++; hidden == 0 && !takesSelectors(text) {
				hidden = depth
			}
			joins = true
		case css.RightParenthesisToken, css.RightBracketToken:
			if depth--; depth < hidden {
				hidden = 0
			}
		case css.CommaToken:
			if depth == 0 {
				subjects = append(subjects, Subject{})
			}
		case css.HashToken:
			if depth == 0 && !strings.Contains(text, `\`) {
				subject.ID = text[1:]
			}
		case css.IdentToken:
			if !startsCompound || hidden > 0 {
				break
			}
			if depth == 0 {
				subject.Tag = strings.ToLower(text)
			}
			if name, plain := nameAt(r.piece, next.start, next.end); plain && strings.Contains(text, "-") && !strings.Contains(text, `\`) {
				r.Tags = append(r.Tags, name)
			}
		default:
		}
		startsCompound = joins
	}
	return subjects
}

// isTag spares the commonest selector a lexer.
func isTag(selector string) bool {
	return selector != "" && selector[0] != '-' && strings.Trim(selector, "abcdefghijklmnopqrstuvwxyz-") == ""
}

func takesSelectors(function string) bool {
	return slices.Contains([]string{"is(", "not(", "where(", "has(", "slotted("}, strings.ToLower(function))
}
