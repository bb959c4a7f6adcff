package lsp

import (
	"github.com/a-h/templ/lsp/protocol"
	"github.com/a-h/templ/lsp/uri"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/assist"
)

// at returns the buffer and offset of a position, or nil if it has no file.
func (s *server) at(params protocol.TextDocumentPositionParams) (*buffer, int) {
	b := s.buffers[params.TextDocument.URI]
	if b == nil || b.file == nil {
		return nil, 0
	}
	// The file is opened again to see the other buffers as they now are.
	if file, _ := s.engine.Open(s.input(b)); file != nil {
		b.file = file
	}
	return b, b.offset(params.Position)
}

var completionKinds = [...]protocol.CompletionItemKind{
	assist.Tag:       protocol.CompletionItemKindClass,
	assist.Attribute: protocol.CompletionItemKindProperty,
	assist.Value:     protocol.CompletionItemKindEnumMember,
	assist.Reference: protocol.CompletionItemKindReference,
	assist.Event:     protocol.CompletionItemKindEvent,
}

func (s *server) complete(params protocol.TextDocumentPositionParams) protocol.CompletionList {
	list := protocol.CompletionList{Items: []protocol.CompletionItem{}}
	b, offset := s.at(params)
	if b == nil {
		return list
	}
	word, completions := assist.Complete(b.file, offset)
	place := b.ranges(word)[0]
	if place.Start.Line != place.End.Line {
		return list // the protocol allows only one line
	}
	for _, completion := range completions {
		item := protocol.CompletionItem{
			Label: completion.Label, Kind: completionKinds[completion.Kind], Detail: completion.Detail,
			TextEdit: &protocol.TextEditOrInsertReplaceEdit{TextEdit: &protocol.TextEdit{Range: place, NewText: completion.Text}},
		}
		if completion.First {
			item.SortText = "!" + item.Label
		}
		if completion.Deprecated {
			item.Tags, item.SortText = []protocol.CompletionItemTag{protocol.CompletionItemTagDeprecated}, "~"+item.Label
		}
		list.Items = append(list.Items, item)
	}
	return list
}

func (s *server) hover(params protocol.TextDocumentPositionParams) *protocol.Hover {
	b, offset := s.at(params)
	if b == nil {
		return nil
	}
	span, note := assist.Hover(b.file, offset)
	if note.Text == "" {
		return nil
	}
	contents := protocol.MarkupContent{Kind: protocol.Markdown, Value: note.Markdown()}
	if !s.showsMarkdown {
		contents = protocol.MarkupContent{Kind: protocol.PlainText, Value: note.PlainText()}
	}
	return &protocol.Hover{Contents: contents, Range: &b.ranges(span)[0]}
}

func (s *server) definition(params protocol.TextDocumentPositionParams) []protocol.Location {
	b, offset := s.at(params)
	if b == nil {
		return nil
	}
	target, found := assist.Definition(b.file, offset)
	if !found {
		return nil
	}
	for _, other := range s.buffers {
		if other.file != nil && (target.File == "" && other == b || other.onDisk && other.path == target.File) {
			return []protocol.Location{{URI: other.uri, Range: other.ranges(target.Name)[0]}}
		}
	}
	file, err := source.Load(target.File)
	if err != nil {
		return nil
	}
	return []protocol.Location{{URI: uri.URIFromPath(target.File), Range: rangesIn(file, target.Name)[0]}}
}
