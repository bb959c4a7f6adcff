package lsp_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ/lsp/jsonrpc2"
	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestTheEditorAgreesWithTheCommand(t *testing.T) {
	for name, marked := range fixture.Archives(t, "cases") {
		t.Run(name, func(t *testing.T) {
			files, _ := marked.Unmark()
			c := start(t, files)
			linter, _ := lint.New(lint.Options{})
			for result := range linter.CheckPaths(".") {
				c.open(result.File, files[result.File])
				var got, want []string
				for _, d := range c.diagnostics(result.File) {
					got = append(got, fmt.Sprintln(d.Range.Start.Line+1, d.Range.Start.Character+1, d.Range.End.Character+1,
						d.Code, d.Severity == protocol.DiagnosticSeverityError, len(d.Tags) == 1, d.Message))
				}
				for _, d := range result.Diagnostics {
					want = append(want, fmt.Sprintln(d.Line, d.Column, d.EndColumn, d.Rule, d.Severity == lint.Error, d.Rule == "deprecated", d.Message))
				}
				if !slices.Equal(got, want) {
					t.Errorf("%s: got %v\nwant %v", result.File, got, want)
				}
			}
		})
	}
}

func TestBuffersStandInForFiles(t *testing.T) {
	c := start(t, fixture.Files{"layout.gohtml": `<arcgis-map id="saved"></arcgis-map>`})
	c.open("part.html", `<arcgis-legend reference-element="saved"></arcgis-legend>`)
	c.expect("part.html")
	c.open("layout.gohtml", `🗺<arcgis-map id="unsaved" zom></arcgis-map>`)
	c.expect("part.html", "unresolved-reference")
	c.change("layout.gohtml", &protocol.Range{Start: protocol.Position{Character: 18}, End: protocol.Position{Character: 20}}, "")
	c.expect("part.html")
	c.change("layout.gohtml", nil, "<arcgis-map zom></arcgis-map>")
	c.expect("part.html", "unresolved-reference")
	c.expect("layout.gohtml", "unknown-attribute")
	c.tell(protocol.MethodTextDocumentDidClose, protocol.DidCloseTextDocumentParams{TextDocument: named("layout.gohtml")})
	c.expect("part.html")
	c.expect("layout.gohtml")
}

func TestAChangedConfigIsPickedUp(t *testing.T) {
	const page = `<arcgis-zoom position="top-left"></arcgis-zoom>`
	c := start(t, nil)
	c.open("page.html", page)
	c.expect("page.html", "deprecated")
	fixture.Files{".arcgis-lint.json": `{"release": "5.1"}`}.Write(t)
	c.change("page.html", nil, page)
	c.expect("page.html", "unknown-attribute")
	fixture.Files{".arcgis-lint.json": `{"relase": "4.33"}`}.Write(t)
	c.tell(protocol.MethodWorkspaceDidChangeWatchedFiles, struct{}{})
	if got := c.diagnostics("page.html"); len(got) != 1 || !strings.Contains(got[0].Message, `did you mean "release"`) {
		t.Errorf("a broken config gives %v", got)
	}
}

func TestNothingEndsTheServer(t *testing.T) {
	c := start(t, nil)
	for _, junk := range []string{
		"Content-Length: 5\r\n\r\n{not}", "Content-Length: 2\r\n\r\n[]", "Content-Length: 0\r\n\r\n",
		"no header\r\n\r\n", "Content-Length: many\r\n\r\n{}", "Content-Length: -1\r\n\r\n",
	} {
		if _, err := io.WriteString(c.in, junk); err != nil {
			t.Fatal(err)
		}
	}
	c.tell(protocol.MethodTextDocumentDidOpen, 7)
	c.tell("unknown/notification", nil)
	c.change("never-opened.html", nil, "")
	c.open("App.jsx", "<arcgis-map />")
	c.tell(protocol.MethodTextDocumentDidOpen, json.RawMessage(`{"textDocument": {"uri": "file://%zz", "text": "<p>"}}`))
	for method, want := range map[string]jsonrpc2.Code{"unknown/method": jsonrpc2.MethodNotFound, protocol.MethodTextDocumentHover: jsonrpc2.InvalidParams} {
		if err, _ := errors.AsType[*jsonrpc2.Error](c.call(method, []int{1}).Err()); err == nil || err.Code != want {
			t.Errorf("%s: %v", method, err)
		}
	}
	c.open("broken.templ", "package p\n\ntempl A() {\n\t<p a={ ></p>\n}\n")
	if got := c.diagnostics("broken.templ"); len(got) != 1 || got[0].Range.Start.Line != 3 || c.refused != 3 || len(c.shown["App.jsx"]) > 0 {
		t.Errorf("got %v, and %d refusals", c.shown, c.refused)
	}
	c.change("broken.templ", &protocol.Range{Start: protocol.Position{Line: 99}, End: protocol.Position{Line: 3, Character: 99}}, "")
	c.call(protocol.MethodShutdown, nil)
	c.tell(protocol.MethodExit, nil)
	if err := <-c.done; err != nil {
		t.Error(err)
	}
}

func TestCodeActions(t *testing.T) {
	c := start(t, nil)
	const page = "<!doctype html>\r\n  <arcgis-map zom=\"é\" popupDisabled=\"true\" />\r\n"
	at := c.openAt("page.html", strings.Replace(page, "zom", "z|om", 1))
	got := map[string]string{}
	for _, action := range ask[[]protocol.CodeAction](c, protocol.MethodTextDocumentCodeAction,
		protocol.CodeActionParams{TextDocument: at.TextDocument, Range: protocol.Range{Start: at.Position, End: at.Position}}) {
		got[action.Title] = strings.TrimPrefix(edited(page, action.Edit.Changes[at.TextDocument.URI]...), "<!doctype html>\r\n  ")
	}
	for title, want := range map[string]string{
		`Change to "zoom"`:                     "<arcgis-map zoom=\"é\" popupDisabled=\"true\" />\r\n",
		"Ignore unknown-attribute on this tag": "<!-- arcgis-lint-ignore unknown-attribute -->\r\n  <arcgis-map zom=\"é\" popupDisabled=\"true\" />\r\n",
		"Apply all safe fixes":                 "<arcgis-map zom=\"é\" popup-disabled></arcgis-map>\r\n",
	} {
		if got[title] != want {
			t.Errorf("%s gives %q, of %q", title, got[title], got)
		}
	}
}

func TestIgnoringSilencesEveryFinding(t *testing.T) {
	for name, marked := range fixture.Archives(t, "cases") {
		files, _ := marked.Unmark()
		name = path.Base(name)
		if files[name] == "" {
			continue
		}
		c := start(t, nil)
		c.open(name, files[name])
		before := c.diagnostics(name)
		everywhere := protocol.CodeActionParams{TextDocument: named(name), Range: protocol.Range{End: protocol.Position{Line: 999}}}
		for _, action := range ask[[]protocol.CodeAction](c, protocol.MethodTextDocumentCodeAction, everywhere) {
			if strings.HasPrefix(action.Title, "Ignore") {
				c.change(name, nil, edited(files[name], action.Edit.Changes[named(name).URI]...))
				if after := c.diagnostics(name); len(after) >= len(before) || len(after) > 0 && after[0].Code == nil {
					t.Errorf("%s: ignoring %v leaves %v", name, action.Diagnostics, after)
				}
			}
		}
	}
}
