package lsp_test

import (
	"slices"
	"testing"

	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestAChangedTypeBesideATemplFileIsSeen(t *testing.T) {
	const page = "package p\n\ntempl A(p Props) {\n<arcgis-map popup-disabled={ p.On }/>\n}\n"
	c := start(t, fixture.Files{"props.go": "package p\n"})
	c.open("page.templ", page)
	for _, kind := range []string{"bool", "string", "bool"} {
		fixture.Files{"props.go": "package p\n\ntype Props struct{ On " + kind + " }\n"}.Write(t)
		c.change("page.templ", nil, page)
		everywhere := protocol.CodeActionParams{TextDocument: named("page.templ"), Range: protocol.Range{End: protocol.Position{Line: 9}}}
		actions := ask[[]protocol.CodeAction](c, protocol.MethodTextDocumentCodeAction, everywhere)
		if safe := slices.ContainsFunc(actions, func(a protocol.CodeAction) bool { return a.Title == "Apply all safe fixes" }); safe != (kind == "bool") {
			t.Errorf("for a %s, the actions are %v", kind, actions)
		}
	}
}
