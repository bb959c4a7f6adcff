package lsp

import (
	"strings"

	"github.com/a-h/templ/lsp/jsonrpc2"
	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint/internal/baseline"
	"github.com/arcgistempl/arcgis-templ/lint/internal/config"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
)

const (
	serverName = "arcgis-lint"

	fixAll protocol.CodeActionKind = "source.fixAll"
)

// initializeParams takes only what is used, since clients' capabilities outgrow
// the types of any one version of the protocol.
type initializeParams struct {
	Capabilities struct {
		TextDocument struct {
			Hover struct{ ContentFormat []protocol.MarkupKind }
		}
		Workspace struct {
			DidChangeWatchedFiles struct{ DynamicRegistration bool }
		}
	}
}

func (s *server) initialize(params initializeParams) protocol.InitializeResult {
	// The formats come in the client's order of preference.
	formats := params.Capabilities.TextDocument.Hover.ContentFormat
	s.initialized, s.showsMarkdown = true, len(formats) > 0 && formats[0] == protocol.Markdown
	s.canWatch = params.Capabilities.Workspace.DidChangeWatchedFiles.DynamicRegistration
	return protocol.InitializeResult{
		ServerInfo: &protocol.ServerInfo{Name: serverName},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync: protocol.TextDocumentSyncOptions{
				OpenClose: true, Change: protocol.TextDocumentSyncKindIncremental, Save: &protocol.SaveOptions{},
			},
			CodeActionProvider: protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.QuickFix, fixAll}},
			CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{"<", " ", `"`, "'", "=", "-", "@"}},
			HoverProvider:      true,
			DefinitionProvider: true,
		},
	}
}

func (s *server) watchFiles() {
	if !s.canWatch {
		return
	}
	watchers := []protocol.FileSystemWatcher{
		{GlobPattern: "**/" + config.Name},
		{GlobPattern: "**/" + baseline.Name},
		{GlobPattern: "**/*.{json,go," + strings.Join(read.Extensions(), ",") + "}"},
	}
	s.send(jsonrpc2.NewCall(jsonrpc2.NewStringID("watch"), protocol.MethodClientRegisterCapability, protocol.RegistrationParams{
		Registrations: []protocol.Registration{{
			ID: "watch", Method: protocol.MethodWorkspaceDidChangeWatchedFiles,
			RegisterOptions: protocol.DidChangeWatchedFilesRegistrationOptions{Watchers: watchers},
		}},
	}))
}
