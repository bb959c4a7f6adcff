package lsp_test

import (
	"strings"
	"testing"

	"github.com/a-h/templ/lsp/protocol"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestCompletionOfNames(t *testing.T) {
	const old = `<script src="https://js.arcgis.com/4.33/"></script>`
	for _, test := range []struct{ name, text, pick, absent string }{
		{"a.html", `<calcite-button icon-start="[mag|n]">`, "magnifying-glass", ""},
		{"a.html", `<arcgis-expand expand-icon="[|]">`, "layers", ""},
		{"a.html", `<calcite-button label="[|]">`, "", "layers"},
		{"a.templ", inTempl(`@calcite.Action(calcite.ActionProps{Icon: "[la|]"})`), "layers", ""},
		{"a.js", `document.querySelector("calcite-icon").icon = "[la|]`, "layers", ""},
		{"a.html", `<calcite-switch hx-trigger="load, [cal|] once">`, "calciteSwitchChange", "arcgisViewClick"},
		{"a.html", `<calcite-switch hx-trigger="load [|]">`, "", "calciteSwitchChange"},
		{"a.html", `<calcite-chip></calcite-chip><form hx-trigger="[|]">`, "arcgisViewClick", ""},
		{"a.html", `<calcite-switch [@cal|]>`, "@calcite-switch-change.camel", ""},
		{"a.component.html", `<arcgis-map [(arc|)]>`, "(arcgisViewClick)", ""},
		{"a.html", old + `<script>map.addEventListener("[arc|]`, "arcgisViewReadyChange", ""},
		{"a.mjs", "map.addEventListener(`[arcgis|]`, f)", "arcgisViewClick", "calciteInternalSelectChange"},
		{"other.js", `map.addEventListener("[|]`, "", "arcgisViewClick"},
		{"a.css", "body { [--calcite-co|]", "--calcite-color-brand", "--calcite-ui-brand"},
		{"a.html", old + `<p style="color: var([--|])">`, "--calcite-ui-brand", ""},
		{"a.html", old + `<p style="[--|]">`, "--calcite-color-brand", "--calcite-ui-brand"},
		{"a.html", old + `<![--|]`, "", "--calcite-color-brand"},
		{"a.js", "if (a <[arcgis|]", "", "arcgis-map"},
		{"a.tsx", "const a = b < c && <[arcgis-|]", "arcgis-map", ""},
		{"a.tsx", `const a = <calcite-button onClick={() => a > b} [icon-st|] />`, "icon-start", ""},
		{"a.tsx", `const a = <calcite-button onClick={() => [icon|]} />`, "", "icon-start"},
		{"a.jsx", `const a = <calcite-notice><calcite-link slot="[|]" /></calcite-notice>`, "link", ""},
		{"a.ts", "out.innerHTML = `<calcite-button scale=\"[|]\">`", "m", ""},
		{"a.vue", `<template><calcite-switch [@cal|] /></template>`, "@calciteSwitchChange", ""},
		{"a.svelte", `<calcite-button onclick={() => a > b} scale="[|]" />`, "m", ""},
		{"a.scss", "body { [--calcite-co|]", "--calcite-color-brand", "--calcite-ui-brand"},
	} {
		before, rest, _ := strings.Cut(test.text, "[")
		word, after, _ := strings.Cut(rest, "]")
		complete(t, test.name, before+word+after, test.pick, test.absent, func(got string) bool { return got == before+test.pick+after })
	}
}

func TestALinkedFileFollowsItsPageAndCanBeSilenced(t *testing.T) {
	for name, test := range map[string]struct{ text, rule string }{
		"app.js":   {"function f() {\n  document.getElementById('map').addLayer(a);\n}\n", "unknown-member"},
		"site.css": {"a {\n\tcolor: var(--calcite-ui-brand);\n}\n", "unknown-css-property"},
	} {
		page := func(release string) string {
			return `<!doctype html><script src="https://js.arcgis.com/` + release + `/"></script><arcgis-map id="map"></arcgis-map>` +
				`<link rel="stylesheet" href="site.css"><script type="module" src="app.js"></script>`
		}
		c := start(t, fixture.Files{"index.html": page("5.1"), name: test.text})
		c.open(name, test.text)
		c.expect(name, test.rule)
		everywhere := protocol.CodeActionParams{TextDocument: named(name), Range: protocol.Range{End: protocol.Position{Line: 9}}}
		for _, action := range ask[[]protocol.CodeAction](c, protocol.MethodTextDocumentCodeAction, everywhere) {
			if strings.HasPrefix(action.Title, "Ignore") {
				c.change(name, nil, edited(test.text, action.Edit.Changes[named(name).URI]...))
			}
		}
		c.expect(name)
		c.change(name, nil, test.text)
		c.expect(name, test.rule)
		c.open("index.html", page("4.32"))
		c.expect(name)
	}
}

func TestEachDialectCanBeSilencedWithItsOwnComment(t *testing.T) {
	const fault = `<calcite-panel mine="a" />`
	for _, test := range []struct{ name, text, comment string }{
		{"a.tsx", "const a = (\n  " + fault + "\n);", "  // arcgis"},
		{"a.tsx", "const a = <p>\n  " + fault + "\n</p>;", "  {/* arcgis"},
		{"a.jsx", "const a = <p>{b.map(() =>\n  " + fault + "\n)}</p>;", "  // arcgis"},
		{"a.jsx", "const a = <calcite-panel\n  mine='a'\n/>;", "  // arcgis"},
		{"a.ts", "out.innerHTML = `\n  " + fault + "`;", "  <!-- arcgis"},
		{"a.vue", "<template>\n  " + fault + "\n</template>", "  <!-- arcgis"},
		{"a.svelte", fault, "<!-- arcgis"},
	} {
		c := start(t, fixture.Files{})
		c.open(test.name, test.text)
		c.expect(test.name, "unknown-attribute")
		everywhere := protocol.CodeActionParams{TextDocument: named(test.name), Range: protocol.Range{End: protocol.Position{Line: 9}}}
		silenced := test.text
		for _, action := range ask[[]protocol.CodeAction](c, protocol.MethodTextDocumentCodeAction, everywhere) {
			if strings.HasPrefix(action.Title, "Ignore") {
				silenced = edited(test.text, action.Edit.Changes[named(test.name).URI]...)
			}
		}
		if c.change(test.name, nil, silenced); !strings.Contains(silenced, test.comment) {
			t.Errorf("%s: no %q in\n%s", test.name, test.comment, silenced)
		}
		c.expect(test.name)
	}
}
