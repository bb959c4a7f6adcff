package lint_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func TestRefusals(t *testing.T) {
	fixture.Files{}.Enter(t)
	const view = "<arcgis-map></arcgis-map>"
	inTempl := func(body string) string { return "package p\n\ntempl A() {\n}\n\ntempl B() {\n" + body + "\n}\n" }
	for _, test := range []struct{ name, text, reason string }{
		{"large.html", strings.Repeat(" ", 64<<20+1), "64 MiB"},
		{"deep.html", strings.Repeat("<div>", 10_001), "10,000"},
		{"deep.gohtml", view + strings.Repeat("{{if .}}", 10_001), "10,000"},
		{"deep.templ", inTempl(strings.Repeat("<b>", 10_001) + strings.Repeat("</b>", 10_001)), "10,000"},
		{"deep-branches.templ", inTempl(strings.Repeat("if a {\n", 10_001) + strings.Repeat("}\n", 10_001)), "10,000"},
		{"image.html", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"},
		{"App.astro", view, "Astro is not supported"},
		{"App.vue.tmpl", view, "Vue in a template is not supported"},
		{"App.tsx", "const é = (\n  <arcgis-map zoom={}>", "line 2, column 21: the script does not parse: Unexpected \"}\""},
		{"main.ts", `import "@arcgis/core/Map.js"; let a: = 1`, "line 1, column 38: the script does not parse"},
		{"App.vue", "<template>" + view + "</template>\n<script lang=ts>let a: = 1</script>", "line 2, column 24: the script does not parse"},
		{"App.vue", "<template>" + view + "{{ a </template>", "this {{ is not closed"},
		{"App.svelte", view + "{#if a}", "this block is not closed"},
		{"App.svelte", view + "{/if}", "this closes no block"},
		{"App.svelte", view + "<p class={a>", "this { is not closed"},
		{"README.MD", view, "Markdown is not supported"},
		{"notes.txt", view, ".txt files are not supported"},
		{"open.gohtml", view + "\n  {{if .A", "line 2, column 3: this template action is not closed"},
		{"broken.templ", inTempl("<div>\n<p a=></p>"), "line 9, column 1: templ cannot parse this: <div>"},
		{"bare.templ", "templ A() {\n}\n", "package clause"},
	} {
		if _, err := newLinter(t, "").Check(test.name, []byte(test.text)); err == nil || !strings.Contains(err.Error(), test.reason) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.reason)
		}
	}
}

// esbuild has no limit of its own, and a stack that overflows cannot be recovered from.
func TestCodeThatIsNestedTooDeepIsPassedOver(t *testing.T) {
	for _, step := range []string{"!", "- ", "a=", "a?a:", "a=>", "typeof ", "new ", "<a>", "<a>;", "<a b=", "if(a);else ", "if(a)", "a:", "a**", "(", "`${", "do ", "for(;;)"} {
		fixture.Files{"a.tsx": `import "@arcgis/core/Map.js";` + "\n" + strings.Repeat(strings.Repeat(step, 20)+"\n", (4<<20-100)/(20*len(step)+1))}.Enter(t)
		for result := range newLinter(t, "").CheckPaths("a.tsx") {
			if result.PassedOver != "it is nested too deep" {
				t.Errorf("%q: %+v", step, result)
			}
		}
	}
}

func TestWhatIsNotNesting(t *testing.T) {
	const fault = "<arcgis-map zom></arcgis-map>"
	for _, text := range []string{
		strings.Repeat("<div>", 9_999) + fault,
		strings.Repeat("<p>a", 30_000) + fault,
		"<ul>" + strings.Repeat("<li><p><b>a", 30_000) + fault,
		"<table>" + strings.Repeat("<tr><td>a<td>b", 30_000) + fault,
		"<dl>" + strings.Repeat("<dt>a<dd>b<br><hr><span/>", 30_000) + fault,
		strings.Repeat("{{if .}}{{else if .}}{{end}}", 30_000) + fault,
	} {
		if got := mustCheck(t, newLinter(t, ""), "", text); len(got) != 1 {
			t.Errorf("%.30s: %v", text, got)
		}
	}
}

func TestLongStringsInActions(t *testing.T) {
	long := strings.Repeat("</p>{{", 2000)
	for _, literal := range []string{"`\n" + long + "`", `"` + long + `"`} {
		if got := mustCheck(t, newLinter(t, ""), "a.gohtml", "{{print "+literal+"}}<arcgis-map zom></arcgis-map>"); len(got) != 1 {
			t.Errorf("%.20s: %v", literal, got)
		}
	}
}

func TestAnUnknownElementIsNotSaidToShowNothing(t *testing.T) {
	if got := mustCheck(t, newLinter(t, ""), "", "<calcite-thing>Text</calcite-thing>"); !strings.Contains(got[0].Message, "shows only its children") {
		t.Error(got)
	}
}

func TestBrokenSettings(t *testing.T) {
	for text, want := range map[string]string{
		`{"relase": "4.33"}`:                   `unknown key "relase"; did you mean "release"?`,
		`{"manifest": []}`:                     `did you mean "manifests"?`,
		`{"rules": {"bolean-value": "off"}}`:   `did you mean "boolean-value"?`,
		`{"rules": {"deprecated": "warn"}}`:    `did you mean "warning"?`,
		`{"release": 4.33}`:                    `"release" must be a string`,
		`{"release": "4.35"}`:                  `the known releases are 4.30`,
		`{"version": 2, "rules": []}`:          `format version 2`,
		`{"delimiters": ["[["]}`:               `a left and a right one`,
		`{"allowAttributes": ["a, b"]}`:        `no attribute's name can match`,
		`{"ignore": ["[a"]}`:                   `not a valid pattern`,
		`{"manifests": ["missing.json"]}`:      `missing.json: no such file`,
		`{"manifests": [".arcgis-lint.json"]}`: `not a Custom Elements Manifest`,
		"{\n  \"release\": \"4.33\",\n}":       `line 3, column 1`,
		`[]`:                                   `must hold a JSON object`,
		``:                                     `unexpected end`,
	} {
		fixture.Files{".arcgis-lint.json": text}.Enter(t)
		_, found := newLinter(t, "").Check("page.html", nil)
		_, given := lint.New(lint.Options{Config: ".arcgis-lint.json"})
		for _, err := range []error{found, given} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", text, err, want)
			}
		}
	}
}

// Searches of the page's code are rationed, which must not cost a long page its findings or its fixes.
func TestALongPageKeepsItsFindingsAndFixes(t *testing.T) {
	const count = 2500
	for row, safety := range map[string]string{
		`<calcite-chip label="A" own-N></calcite-chip>`:                                         "missing",
		`<arcgis-map><arcgis-zoom id="zoom-N"></arcgis-zoom></arcgis-map>`:                      "unsafe",
		`<arcgis-map><arcgis-zoom slot="top-leading"></arcgis-zoom></arcgis-map>`:               "safe",
		`<arcgis-map><arcgis-placement position="top-left"></arcgis-placement></arcgis-map>`:    "safe",
		`<calcite-dropdown><calcite-dropdown-item>A</calcite-dropdown-item></calcite-dropdown>`: "missing",
		`<p hx-trigger="arcgisviewclick"></p>`:                                                  "safe",
	} {
		var page strings.Builder
		for i := range count {
			page.WriteString(strings.ReplaceAll(row, "-N", "-"+strconv.Itoa(i)) + "\n")
		}
		found := mustCheck(t, newLinter(t, "5.1"), "", page.String())
		if len(found) != count || safetyOf(found[count-1]) != safety {
			t.Errorf("%s: %d findings, of which the last is %v", row, len(found), found[max(len(found)-1, 0):])
		}
	}
}
