package lsp

import (
	"slices"
	"strings"

	"github.com/a-h/templ/lsp/protocol"
	"github.com/aymanbagabas/go-udiff"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/assist"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

func (s *server) codeActions(params protocol.CodeActionParams) []protocol.CodeAction {
	actions := []protocol.CodeAction{}
	b := s.buffers[params.TextDocument.URI]
	if b == nil || b.file == nil {
		return actions
	}
	wanted := func(kind protocol.CodeActionKind) bool {
		return len(params.Context.Only) == 0 || slices.ContainsFunc(params.Context.Only, func(only protocol.CodeActionKind) bool {
			return strings.HasPrefix(string(kind)+".", string(only)+".")
		})
	}
	start, end := b.offset(params.Range.Start), b.offset(params.Range.End)
	const most = 100 // more than any menu shows
	for i, finding := range b.findings {
		if finding.End < start || end < finding.Start || !wanted(protocol.QuickFix) || len(actions) >= most {
			continue
		}
		for _, offer := range []*fix.Fix{finding.Fix, assist.Ignore(b.file, finding)} {
			if offer != nil {
				actions = append(actions, protocol.CodeAction{
					Title: offer.Title, Kind: protocol.QuickFix, Diagnostics: b.published[i : i+1], IsPreferred: offer.Safe, Edit: b.edit(offer.Edits),
				})
			}
		}
	}
	if wanted(fixAll) && slices.ContainsFunc(b.findings, func(finding check.Finding) bool { return finding.Fix != nil && finding.Fix.Safe }) {
		fixed := *b.file
		if _, err := fixed.Fix(); err == nil {
			actions = append(actions, protocol.CodeAction{Title: "Apply all safe fixes", Kind: fixAll, Edit: b.edit(difference(b.file.Text, fixed.Text))})
		}
	}
	return actions
}

// difference returns small edits, so that the editor keeps its cursor and marks.
func difference(before, after string) []source.Edit {
	var edits []source.Edit
	for _, edit := range udiff.Strings(before, after) {
		edits = append(edits, source.Edit{Span: source.Span{Start: edit.Start, End: edit.End}, Text: edit.New})
	}
	// An edit between a CR and its LF has no position, so one edit replaces all.
	splits := func(at int) bool { return at > 0 && strings.HasPrefix(before[at-1:], "\r\n") }
	if slices.ContainsFunc(edits, func(edit source.Edit) bool { return splits(edit.Start) || splits(edit.End) }) {
		return []source.Edit{{Span: source.Span{End: len(before)}, Text: after}}
	}
	return edits
}

func (b *buffer) edit(edits []source.Edit) *protocol.WorkspaceEdit {
	changes := make([]protocol.TextEdit, len(edits))
	for i, place := range b.ranges(source.SpansOf(edits)...) {
		changes[i] = protocol.TextEdit{Range: place, NewText: edits[i].Text}
	}
	return &protocol.WorkspaceEdit{Changes: map[protocol.DocumentURI][]protocol.TextEdit{b.uri: changes}}
}
