package lsp_test

import (
	"encoding/json"
	"errors"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/a-h/templ/lsp/jsonrpc2"
	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestNothingHappensBeforeInitialize(t *testing.T) {
	c := connect(t, nil)
	at := c.openAt("a.html", "<arcgis-m|ap zom></arcgis-map>")
	if err, ok := errors.AsType[*jsonrpc2.Error](c.call(protocol.MethodTextDocumentHover, at).Err()); !ok || err.Code != -32002 {
		t.Errorf("the answer is %v", err)
	}
	ask[protocol.InitializeResult](c, protocol.MethodInitialize, json.RawMessage(`{}`))
	c.expect("a.html")
}

func TestHoverIsPlainTextUnlessMarkdownIsPreferred(t *testing.T) {
	for formats, want := range map[string]protocol.MarkupKind{
		`null`: protocol.PlainText, `["plaintext"]`: protocol.PlainText, `["markdown", "plaintext"]`: protocol.Markdown,
	} {
		c := connect(t, nil)
		ask[protocol.InitializeResult](c, protocol.MethodInitialize,
			json.RawMessage(`{"capabilities": {"textDocument": {"hover": {"contentFormat": `+formats+`}}}}`))
		got := ask[protocol.Hover](c, protocol.MethodTextDocumentHover, c.openAt("a.html", "<arcgis-m|ap></arcgis-map>")).Contents
		if got.Kind != want || strings.ContainsAny(got.Value, "`[") != (want == protocol.Markdown) || !strings.Contains(got.Value, "https://") {
			t.Errorf("%s: %+v", formats, got)
		}
	}
}

func TestEverySpellingOfAnAddress(t *testing.T) {
	c := start(t, fixture.Files{"my app/.arcgis-lint.json": `{"allowAttributes": ["tracked"]}`})
	folder, _ := os.Getwd()
	file := filepath.ToSlash(folder) + "/my%20app/a.templ"
	// As HTML the tag would be self-closed, and without the config it has an unknown attribute.
	text := inTempl("<arcgis-map tracked/>")
	for _, test := range []struct {
		uri, language string
		want          []string
	}{
		{"file://" + file, "", nil},
		{"file:" + file, "", nil},
		{"FILE://localhost" + file, "", nil},
		{"file://" + strings.ReplaceAll(file, "%20", " "), "", nil},
		{"git:" + file + "?%7B%22ref%22%3A%22v1.html%22%7D", "", nil},
		{"vscode-vfs://github/owner/repository/a.templ", "", []string{"unknown-attribute"}},
		{"untitled:Untitled-1", "templ", []string{"unknown-attribute"}},
		{"untitled:notes.1", "templ", []string{"unknown-attribute"}},
		{"untitled:Untitled-2", "html", []string{"self-closing-tag", "unknown-attribute"}},
		{"untitled:Untitled-3", "astro", nil},
	} {
		item := protocol.TextDocumentItem{URI: protocol.DocumentURI(test.uri), LanguageID: protocol.LanguageIdentifier(test.language), Text: text}
		c.shown = map[string][]protocol.Diagnostic{}
		c.tell(protocol.MethodTextDocumentDidOpen, protocol.DidOpenTextDocumentParams{TextDocument: item})
		c.expect(path.Base(test.uri), test.want...)
		if _, published := c.shown[path.Base(test.uri)]; !published {
			t.Errorf("nothing was published for %s", test.uri)
		}
	}
}
