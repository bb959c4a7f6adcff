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

func TestChangedLayersBesideATemplFileAreSeen(t *testing.T) {
	const head = "package p\n\nimport (\n. \"github.com/arcgistempl/arcgis-templ/render/layers\"\n" +
		"\"github.com/arcgistempl/arcgis-templ/render/arcgis\"\n\"github.com/arcgistempl/arcgis-templ/render/live\"\n)\n\n"
	const page = head + "templ A() {\n@arcgis.Map(arcgis.MapProps{ID: \"m\", Layers: []Layer{wells}})\n@live.Update(\"m\", live.Refresh(\"wells\"))\n}\n"
	declaring := func(id string) string { return head + "var wells = CSV{ID: \"" + id + "\"}\n" }
	c := start(t, fixture.Files{"layers.templ": declaring("wells")})
	c.open("page.templ", page)
	c.expect("page.templ")
	fixture.Files{"layers.templ": declaring("springs")}.Write(t)
	c.change("page.templ", nil, page)
	c.expect("page.templ", "unresolved-reference")
	c.open("layers.templ", declaring("springs"))
	c.change("layers.templ", nil, declaring("wells"))
	c.expect("page.templ")
}
