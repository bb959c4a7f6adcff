package lint_test

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

// checkAnything holds what must be true of any input.
func checkAnything(t *testing.T, linter *lint.Linter, name, text string) {
	t.Helper()
	diagnostics, err := linter.Check(name, []byte(text))
	if err != nil {
		return
	}
	for i, d := range diagnostics {
		if d.Offset > d.EndOffset || d.EndOffset > len(text) || i > 0 && d.Offset < diagnostics[i-1].Offset || strings.Contains(d.Message, "%!") && !strings.Contains(text, "%") {
			t.Fatalf("%+v in %q", d, text)
		}
	}
	fixed, _, err := linter.Fix(name, []byte(text))
	if err != nil {
		t.Fatalf("%v in %q", err, text)
	}
	if again, _, err := linter.Fix(name, fixed); err != nil || !bytes.Equal(again, fixed) {
		t.Fatalf("%q was fixed to %q, and then to %q, %v", text, fixed, again, err)
	}
}

var inlineCode = regexp.MustCompile(`(?s)<(script|style)[^>]*>(.*?)</s`)

func fuzzDialect(f *testing.F, extension string) {
	f.Helper()
	for _, folder := range []string{"cases", "fixes"} {
		for _, marked := range fixture.Archives(f, folder) {
			files, _ := marked.Unmark()
			for name, text := range files {
				if strings.HasSuffix(name, extension) {
					f.Add(text)
				}
				for _, match := range inlineCode.FindAllStringSubmatch(text, -1) {
					if extension == map[string]string{"script": ".js", "style": ".css"}[match[1]] {
						f.Add(match[2])
					}
				}
			}
		}
	}
	linter, name := newLinter(f, "5.1"), filepath.Join(f.TempDir(), "page"+extension)
	f.Fuzz(func(t *testing.T, text string) { checkAnything(t, linter, name, text) })
}

func FuzzHTML(f *testing.F)       { fuzzDialect(f, ".html") }
func FuzzGoTemplate(f *testing.F) { fuzzDialect(f, ".gohtml") }
func FuzzTempl(f *testing.F)      { fuzzDialect(f, ".templ") }
func FuzzScript(f *testing.F)     { fuzzDialect(f, ".js") }
func FuzzStylesheet(f *testing.F) { fuzzDialect(f, ".css") }
func FuzzTSX(f *testing.F)        { fuzzDialect(f, ".tsx") }
func FuzzVue(f *testing.F)        { fuzzDialect(f, ".vue") }
func FuzzSvelte(f *testing.F)     { fuzzDialect(f, ".svelte") }
func FuzzSass(f *testing.F)       { fuzzDialect(f, ".scss") }

var pieces = []string{
	"<arcgis-map", "<arcgis-zoom", "<arcgis-placement", "<arcgis-expand", "<calcite-button", "<div", "<p", "<svg", "<script",
	"</arcgis-map>", "</arcgis-zoom>", "</arcgis-placement>", "</arcgis-expand>", "</calcite-button>", "</div>", "</script>",
	">", ">", ">", "/>", " />", "\n", " ", "é", `"`, "<!--", "-->", "<!doctype html>", "<!-- arcgis-lint-ignore boolean-value -->",
	` position="top-leading"`, " position=top-left", ` slot="top-left"`, ` disabled="false"`, " disabled=true", " popupDisabled",
	` popup-disabled="true"`, ` id="a"`, ` reference-element="#a"`, ` center="[1,2]"`, ` zoom="{{.Z}}"`,
	"{{if .A}}", "{{else}}", "{{end}}", `{{define "a"}}`, "{{.X}}", "{% if a %}", "{% endif %}", "{#", "#}",
}

func TestFixesSettleOnRandomMarkup(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	linters := []*lint.Linter{newLinter(t, "5.1"), newLinter(t, "4.34"), newLinter(t, "4.30"), newLinter(t, "")}
	for i := range 8000 {
		var text strings.Builder
		for range random.IntN(30) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		checkAnything(t, linters[i%len(linters)], "", text.String())
	}
}

var mutants = flag.Int("mutants", 2000, "how many damaged cases to check")

func TestFixesSettleOnDamagedCases(t *testing.T) {
	fixture.Files{}.Enter(t)
	linters := []*lint.Linter{newLinter(t, "5.1"), newLinter(t, "")}
	count := 0
	for name, text := range fixture.Mutants(t, 1) {
		checkAnything(t, linters[count%len(linters)], name, text)
		if count++; count == *mutants {
			break
		}
	}
}

// An editor checks a page while its author is typing the name that follows a prefix.
func TestAPrefixWithoutANameIsRead(t *testing.T) {
	t.Parallel()
	linter, folder := newLinter(t, "5.1"), t.TempDir()
	pages := map[string][2]string{
		"page.js":     {"import { html } from 'lit'; html`<calcite-action %s></calcite-action>`", "${x}"},
		"page.tsx":    {"const a = <calcite-action %s></calcite-action>", "{x}"},
		"page.vue":    {"<template><calcite-action %s></calcite-action></template>", `"x"`},
		"page.svelte": {"<calcite-action %s></calcite-action>", "{x}"},
		"page.html":   {"<calcite-action %s></calcite-action>", `"x"`},
	}
	for name, page := range pages {
		for prefix := range strings.FieldsSeq("? . @ : # * - $ _ [] () [()] [attr.] {} {on} on on: bind: use: v-bind: v-on: :.prop :.camel :-.camel") {
			for _, attribute := range []string{prefix, prefix + "=", prefix + "=" + page[1]} {
				checkAnything(t, linter, filepath.Join(folder, name), strings.Replace(page[0], "%s", attribute, 1))
			}
		}
	}
}
