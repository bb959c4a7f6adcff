package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// This file applies a template's actions to the tree, as the tokenizer reaches them.

func (r *htmlReader) noteInserts(text source.Span) {
	for _, next := range r.actions {
		if next.Start >= text.End {
			break
		}
		if next.kind == output || next.kind == include || next.kind == opensBlock {
			r.Document.Inserts = append(r.Document.Inserts, next.Start)
		}
	}
}

// reach applies the actions that start before an offset.
func (r *htmlReader) reach(offset int, inMarkup bool) {
	for len(r.actions) > 0 && r.actions[0].Start < offset {
		next := r.actions[0]
		r.actions = r.actions[1:]
		r.Document.Templated = r.Document.Templated || inMarkup
		r.apply(next)
	}
}

func (r *htmlReader) apply(next action) {
	switch next.kind {
	case include:
		r.Document.Includes = true
	case comment:
		r.Document.Comments = append(r.Document.Comments, next.inner)
	case opens:
		if r.EnterBranch(); isLoop(next.inner.Of(r.text)) {
			r.MarkLoop()
		}
	case opensBlock:
		r.Document.Includes = true
		r.EnterBranch()
		r.OpenBlock(next.Span)
	case opensScope:
		r.EnterScope()
		r.OpenBlock(next.Span)
	case otherwise:
		r.LeaveBranch()
		r.EnterBranch()
	case closes:
		if len(r.bodies) == 0 {
			return
		}
		if r.bodies[len(r.bodies)-1] != opens {
			r.Close(markup.Block, next.Span)
		}
		r.bodies = r.bodies[:len(r.bodies)-1]
		r.LeaveBranch()
	case silent:
		if word, _ := firstWord(strings.TrimLeft(next.inner.Of(r.text), statementPadding)); word == "break" || word == "continue" {
			r.SkipInLoop()
		}
	case output:
	}
	if next.kind == opens || next.kind == opensBlock || next.kind == opensScope {
		r.bodies = append(r.bodies, next.kind)
	}
}

// withHoles returns a span's text, with a Hole for each action in it.
func (r *htmlReader) withHoles(span source.Span) string {
	r.reach(span.Start, true)
	if len(r.actions) == 0 || r.actions[0].Start >= span.End {
		return span.Of(r.text)
	}
	var text strings.Builder
	for len(r.actions) > 0 && r.actions[0].Start < span.End {
		next := r.actions[0]
		text.WriteString(r.text[span.Start:next.Start] + markup.Hole)
		span.Start = min(next.End, span.End)
		r.reach(next.Start+1, true)
	}
	return text.String() + span.Of(r.text)
}
