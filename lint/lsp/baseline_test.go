package lsp_test

import (
	"os"
	"strings"
	"testing"

	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint/internal/baseline"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestTheServerFollowsTheBaseline(t *testing.T) {
	const (
		page     = "<arcgis-map popupDisabled></arcgis-map>\n"
		head     = "{\"version\":1}\n"
		recorded = head + `{"file":"pages/a.html","rule":"attribute-case","tag":"arcgis-map","text":"popupDisabled"}`
	)
	c := start(t, fixture.Files{"pages/a.html": page})
	saved := func(text string) {
		if err := os.WriteFile(baseline.Name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		c.tell(protocol.MethodWorkspaceDidChangeWatchedFiles, struct{}{})
	}
	c.open("pages/a.html", page)
	c.expect("pages/a.html", "attribute-case")
	saved(recorded)
	c.expect("pages/a.html")

	c.change("pages/a.html", nil, page+page)
	c.expect("pages/a.html", "attribute-case")
	actions := ask[[]protocol.CodeAction](c, protocol.MethodTextDocumentCodeAction, protocol.CodeActionParams{TextDocument: named("pages/a.html")})
	if len(actions) != 1 || edited(page+page, actions[0].Edit.Changes[named("pages/a.html").URI]...) != page+"<arcgis-map popup-disabled></arcgis-map>\n" {
		t.Errorf("fixing all should mend only the copy: %+v", actions)
	}

	saved(head + "=======\n")
	if shown := c.diagnostics("pages/a.html"); len(shown) != 1 || !strings.Contains(shown[0].Message, "line 2: a merge conflict") {
		t.Errorf("a broken baseline shows %v", shown)
	}
	saved(head)
	c.expect("pages/a.html", "attribute-case", "attribute-case")
}
