package lsp

import (
	"errors"

	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/project"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

// check lints a buffer, and records what other buffers may refer to in it.
func (s *server) check(b *buffer) []protocol.Diagnostic {
	b.file, b.findings = nil, nil
	if _, err := read.DialectOf(b.name); err != nil {
		return []protocol.Diagnostic{} // another server's file
	}
	err := s.engine.Refresh()
	if err == nil {
		b.file, err = s.engine.Open(s.input(b))
	}
	if b.file == nil {
		return notChecked(protocol.Range{}, err)
	}
	document, err := read.Document(b.file.Text, b.file.Options)
	if syntax, broken := errors.AsType[*read.SyntaxError](err); broken {
		// Its last summary stands, so that other buffers stay calm while it is typed.
		return notChecked(b.ranges(source.Span{Start: syntax.Offset, End: syntax.Offset})[0], err)
	}
	if err != nil {
		return notChecked(protocol.Range{}, err)
	}
	findings := b.file.Judge(document)
	if broken := b.file.Broken; broken != nil {
		return notChecked(b.ranges(source.Span{Start: broken.Offset, End: broken.Offset})[0], broken)
	}
	b.findings = b.file.Unrecorded(findings)
	if b.onDisk && read.IsRead(b.path) && !read.IsCode(b.path) {
		s.open[b.path] = project.Summarize(b.path, document)
	}

	spans := make([]source.Span, len(b.findings))
	for i, finding := range b.findings {
		spans[i] = finding.Span
	}
	diagnostics := make([]protocol.Diagnostic, len(b.findings))
	for i, place := range b.ranges(spans...) {
		finding := b.findings[i]
		diagnostics[i] = protocol.Diagnostic{
			Range: place, Severity: protocol.DiagnosticSeverityError, Code: finding.Rule, Source: serverName, Message: finding.Message,
		}
		if finding.Severity == check.Warning {
			diagnostics[i].Severity = protocol.DiagnosticSeverityWarning
		}
		if finding.Rule == "deprecated" {
			diagnostics[i].Tags = []protocol.DiagnosticTag{protocol.DiagnosticTagDeprecated}
		}
	}
	return diagnostics
}

func (s *server) input(b *buffer) engine.Input {
	return engine.Input{Name: b.path, As: b.name, Source: []byte(b.text), Cache: &b.cache, Open: s.open}
}

func notChecked(place protocol.Range, err error) []protocol.Diagnostic {
	if err == nil {
		return []protocol.Diagnostic{} // the config ignores the file
	}
	return []protocol.Diagnostic{{Range: place, Severity: protocol.DiagnosticSeverityError, Source: serverName, Message: "not checked: " + err.Error()}}
}
