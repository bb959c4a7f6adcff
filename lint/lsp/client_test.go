package lsp_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/a-h/templ/lsp/jsonrpc2"
	"github.com/a-h/templ/lsp/protocol"
	"github.com/a-h/templ/lsp/uri"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
	"github.com/arcgistempl/arcgis-templ/lint/lsp"
)

// A client drives a server over pipes.
type client struct {
	tb      testing.TB
	in      *io.PipeWriter
	stream  jsonrpc2.Stream
	done    chan error
	nextID  int32
	shown   map[string][]protocol.Diagnostic // by file name
	refused int
}

type duplex struct {
	io.Reader
	io.WriteCloser
}

// connect returns a client that has yet to send initialize.
func connect(tb testing.TB, files fixture.Files) *client {
	tb.Helper()
	files.Enter(tb)
	serverIn, in := io.Pipe()
	// The system's pipe has a buffer, so the server can write while we do.
	out, serverOut, err := os.Pipe()
	if err != nil {
		tb.Fatal(err)
	}
	c := &client{tb: tb, in: in, stream: jsonrpc2.NewStream(duplex{out, in}), done: make(chan error, 1), shown: map[string][]protocol.Diagnostic{}}
	go func() {
		c.done <- lsp.Serve(context.Background(), serverIn, serverOut, lint.Options{UseBaseline: true})
	}()
	tb.Cleanup(func() { _ = cmp.Or(in.Close(), out.Close(), serverOut.Close()) })
	return c
}

func start(tb testing.TB, files fixture.Files) *client {
	tb.Helper()
	c := connect(tb, files)
	ask[protocol.InitializeResult](c, protocol.MethodInitialize,
		json.RawMessage(`{"capabilities": {"textDocument": {"hover": {"contentFormat": ["markdown"]}}, "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}}}`))
	c.tell(protocol.MethodInitialized, struct{}{})
	return c
}

func (c *client) write(message jsonrpc2.Message, err error) {
	if err == nil {
		_, err = c.stream.Write(context.Background(), message)
	}
	if err != nil {
		c.tb.Fatal(err)
	}
}

func (c *client) tell(method string, params any) { c.write(jsonrpc2.NewNotification(method, params)) }

// call returns the response, having taken in all that came before it.
func (c *client) call(method string, params any) *jsonrpc2.Response {
	c.nextID++
	c.write(jsonrpc2.NewCall(jsonrpc2.NewNumberID(c.nextID), method, params))
	for {
		message, _, err := c.stream.Read(context.Background())
		if errors.Is(err, jsonrpc2.ErrInvalidRequest) {
			c.refused++ // an error with a null id
			continue
		}
		if err != nil {
			c.tb.Fatal(err)
		}
		switch message := message.(type) {
		case *jsonrpc2.Response:
			return message
		case *jsonrpc2.Notification:
			var published protocol.PublishDiagnosticsParams
			if message.Method() == protocol.MethodTextDocumentPublishDiagnostics && json.Unmarshal(message.Params(), &published) == nil {
				c.shown[path.Base(string(published.URI))] = published.Diagnostics
			}
		}
	}
}

func ask[Result any](c *client, method string, params any) (result Result) {
	c.tb.Helper()
	response := c.call(method, params)
	if response.Err() != nil {
		c.tb.Fatalf("%s: %v", method, response.Err())
	}
	if len(response.Result()) > 0 {
		if err := json.Unmarshal(response.Result(), &result); err != nil {
			c.tb.Fatal(err)
		}
	}
	return result
}

func named(name string) protocol.TextDocumentIdentifier {
	return protocol.TextDocumentIdentifier{URI: uri.URIFromPath(name)}
}

func (c *client) open(name, text string) {
	c.tell(protocol.MethodTextDocumentDidOpen, protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: named(name).URI, Text: text}})
}

func (c *client) change(name string, place *protocol.Range, text string) {
	c.tell(protocol.MethodTextDocumentDidChange, protocol.DidChangeTextDocumentParams{
		TextDocument:   protocol.VersionedTextDocumentIdentifier{TextDocumentIdentifier: named(name)},
		ContentChanges: []protocol.TextDocumentContentChangeEvent{{Range: place, Text: text}},
	})
}

func (c *client) diagnostics(name string) []protocol.Diagnostic {
	c.call("test/wait", nil)
	return c.shown[filepath.Base(name)]
}

func (c *client) expect(name string, want ...string) {
	c.tb.Helper()
	var got []string
	for _, diagnostic := range c.diagnostics(name) {
		got = append(got, fmt.Sprint(diagnostic.Code))
	}
	if !slices.Equal(got, want) {
		c.tb.Errorf("%s has %v, want %v", name, c.shown[name], want)
	}
}

// openAt opens a text without its "|", and returns the position that marks.
func (c *client) openAt(name, marked string) protocol.TextDocumentPositionParams {
	before, after, _ := strings.Cut(marked, "|")
	c.open(name, before+after)
	line := before[strings.LastIndex(before, "\n")+1:]
	position := protocol.Position{Line: uint32(strings.Count(before, "\n")), Character: uint32(len(utf16.Encode([]rune(line))))}
	return protocol.TextDocumentPositionParams{TextDocument: named(name), Position: position}
}

func edited(text string, edits ...protocol.TextEdit) string {
	for _, edit := range slices.Backward(edits) {
		at := func(p protocol.Position) int { return source.Offset(text, int(p.Line)+1, int(p.Character)+1) }
		text = text[:at(edit.Range.Start)] + edit.NewText + text[at(edit.Range.End):]
	}
	return text
}
