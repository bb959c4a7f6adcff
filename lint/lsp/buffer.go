package lsp

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/a-h/templ/lsp/jsonrpc2"
	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// A buffer is a file that is open in the editor.
type buffer struct {
	address
	uri     protocol.DocumentURI
	text    string
	version int32
	cache   read.Cache

	file      *engine.File // nil if it cannot be checked
	findings  []check.Finding
	published []protocol.Diagnostic
}

func (s *server) didOpen(params protocol.DidOpenTextDocumentParams) {
	item := params.TextDocument
	b := &buffer{uri: item.URI, address: addressOf(item), text: item.Text, version: item.Version}
	s.buffers[b.uri] = b
	s.rescan()
	s.update(b)
}

func (s *server) didChange(params protocol.DidChangeTextDocumentParams) {
	b := s.buffers[params.TextDocument.URI]
	if b == nil {
		return
	}
	for _, change := range params.ContentChanges {
		if change.Range == nil {
			b.text = change.Text
			continue
		}
		start, end := offsetOf(b.text, change.Range.Start), offsetOf(b.text, change.Range.End)
		b.text = b.text[:min(start, end)] + change.Text + b.text[max(start, end):]
	}
	b.version = params.TextDocument.Version
	s.update(b)
	// A client that reports no changes on disk has them looked for, once the
	// diagnostics that the user waits for are out.
	const stale = 2 * time.Second
	if !s.canWatch && time.Since(s.scanned) > stale {
		s.rescan()
		s.publishOthers(nil)
	}
}

func (s *server) didClose(params protocol.DidCloseTextDocumentParams) {
	b := s.buffers[params.TextDocument.URI]
	if b == nil {
		return
	}
	delete(s.buffers, b.uri)
	if b.onDisk {
		delete(s.open, b.path)
	}
	s.publish(b, []protocol.Diagnostic{})
	s.rescan()
	s.publishOthers(nil)
}

func (s *server) rescan() {
	s.engine.Workspace.ForgetProjects()
	s.scanned = time.Now()
}

// update publishes a buffer's diagnostics, then those that its change altered.
func (s *server) update(b *buffer) {
	before := s.open[b.path]
	s.publish(b, s.check(b))
	if after := s.open[b.path]; after != nil && !after.Equivalent(before) {
		s.publishOthers(b)
	}
}

func (s *server) publishOthers(done *buffer) {
	for _, address := range slices.Sorted(maps.Keys(s.buffers)) {
		if b := s.buffers[address]; b != done {
			if diagnostics := s.check(b); !reflect.DeepEqual(diagnostics, b.published) {
				s.publish(b, diagnostics)
			}
		}
	}
}

func (s *server) publish(b *buffer, diagnostics []protocol.Diagnostic) {
	b.published = diagnostics
	s.send(jsonrpc2.NewNotification(protocol.MethodTextDocumentPublishDiagnostics,
		protocol.PublishDiagnosticsParams{URI: b.uri, Version: uint32(max(b.version, 0)), Diagnostics: diagnostics}))
}

// offsetOf returns the offset in text of a position.
func offsetOf(text string, position protocol.Position) int {
	return source.Offset(text, int(position.Line)+1, int(position.Character)+1)
}

// offset is offsetOf in the buffer's file, which has no byte-order mark.
func (b *buffer) offset(position protocol.Position) int {
	return max(offsetOf(b.text, position)-(len(b.text)-len(b.file.Text)), 0)
}

// ranges converts spans of the buffer's file.
func (b *buffer) ranges(spans ...source.Span) []protocol.Range {
	ranges := rangesIn(b.file.File, spans...)
	// An editor that leaves the mark in its buffer counts it as a character.
	for i := 0; i < len(ranges) && strings.HasPrefix(b.text, "\uFEFF"); i++ {
		for _, position := range []*protocol.Position{&ranges[i].Start, &ranges[i].End} {
			if position.Line == 0 {
				position.Character++
			}
		}
	}
	return ranges
}

func rangesIn(file *source.File, spans ...source.Span) []protocol.Range {
	convert := func(at source.Position) protocol.Position {
		return protocol.Position{Line: uint32(at.Line - 1), Character: uint32(at.Column - 1)}
	}
	ranges := make([]protocol.Range, len(spans))
	for i, located := range file.Ranges(spans) {
		ranges[i] = protocol.Range{Start: convert(located.Start), End: convert(located.End)}
	}
	return ranges
}
