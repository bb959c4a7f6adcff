// Package lsp is the language server of arcgis-lint. It gives an editor the
// findings and fixes of package lint, with completion, hover and definitions.
package lsp

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"time"

	"github.com/a-h/templ/lsp/jsonrpc2"
	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/project"
)

// ErrNoShutdown is returned by [Serve] when the client says exit without having
// asked for a shutdown. The protocol then asks for exit status 1.
var ErrNoShutdown = errors.New("the client said exit before shutdown")

// Serve speaks the Language Server Protocol until the client says exit or its
// input ends. Once ctx is done, it returns after the message that it is reading.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options lint.Options) error {
	settings, err := engine.NewSettings(options.Release, options.Config, options.Manifests)
	if err != nil {
		return err
	}
	if options.UseBaseline {
		settings = settings.WithBaselines(nil)
	}
	// A broken config is shown on each file, until it is mended.
	run, _ := settings.Start()
	s := &server{engine: run, out: out, buffers: map[protocol.DocumentURI]*buffer{}, open: map[string]*project.Summary{}}
	for frames := bufio.NewReader(in); s.failed == nil && !s.exited; {
		frame, err := readFrame(frames)
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return nil
		}
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		s.receive(frame)
	}
	if s.exited && !s.shutDown {
		return ErrNoShutdown
	}
	return s.failed
}

// A server handles one message at a time, since none takes long.
type server struct {
	engine *engine.Engine
	out    io.Writer
	failed error // in writing

	buffers map[protocol.DocumentURI]*buffer
	open    map[string]*project.Summary // of the buffers, by path
	scanned time.Time                   // when projects were last read again

	canWatch, showsMarkdown       bool
	initialized, shutDown, exited bool
}

func (s *server) receive(frame []byte) {
	message, err := jsonrpc2.DecodeMessage(frame)
	if err != nil {
		s.refuse(frame, err)
		return
	}
	request, ok := message.(jsonrpc2.Request)
	if !ok {
		return // the answer to our request to watch files
	}
	result, err := s.handle(request)
	if call, ok := request.(*jsonrpc2.Call); ok {
		s.send(jsonrpc2.NewResponse(call.ID(), result, err))
	} else if err != nil && s.initialized && !errors.Is(err, jsonrpc2.ErrMethodNotFound) {
		s.send(jsonrpc2.NewNotification(protocol.MethodWindowLogMessage,
			protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: request.Method() + ": " + err.Error()}))
	}
}

func (s *server) handle(request jsonrpc2.Request) (result any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			result, err = nil, jsonrpc2.Errorf(jsonrpc2.InternalError, "%v", cause)
		}
	}()
	if s.shutDown && request.Method() != protocol.MethodExit {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has shut down")
	}
	if !s.initialized && request.Method() != protocol.MethodInitialize && request.Method() != protocol.MethodExit {
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the client has not sent initialize")
	}
	switch request.Method() {
	case protocol.MethodInitialize:
		return answer(request, s.initialize)
	case protocol.MethodInitialized:
		s.watchFiles()
	case protocol.MethodShutdown:
		s.shutDown = true
	case protocol.MethodExit:
		s.exited = true
	case protocol.MethodTextDocumentDidOpen:
		return nil, take(request, s.didOpen)
	case protocol.MethodTextDocumentDidChange:
		return nil, take(request, s.didChange)
	case protocol.MethodTextDocumentDidClose:
		return nil, take(request, s.didClose)
	case protocol.MethodTextDocumentDidSave, protocol.MethodWorkspaceDidChangeWatchedFiles, protocol.MethodWorkspaceDidChangeConfiguration:
		s.rescan()
		s.publishOthers(nil)
	case protocol.MethodTextDocumentCodeAction:
		return answer(request, s.codeActions)
	case protocol.MethodTextDocumentCompletion:
		return answer(request, s.complete)
	case protocol.MethodTextDocumentHover:
		return answer(request, s.hover)
	case protocol.MethodTextDocumentDefinition:
		return answer(request, s.definition)
	default:
		return nil, jsonrpc2.ErrMethodNotFound
	}
	return nil, nil
}

func take[Params any](request jsonrpc2.Request, handler func(Params)) error {
	var params Params
	if err := json.Unmarshal(request.Params(), &params); err != nil {
		return jsonrpc2.Errorf(jsonrpc2.InvalidParams, "%v", err)
	}
	handler(params)
	return nil
}

func answer[Params, Result any](request jsonrpc2.Request, handler func(Params) Result) (result Result, err error) {
	err = take(request, func(params Params) { result = handler(params) })
	return result, err
}
