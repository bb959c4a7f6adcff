package main

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

const (
	faulty = "<arcgis-map popup-disabled=\"true\"></arcgis-map>\n"
	mended = "<arcgis-map popup-disabled></arcgis-map>\n"
)

type outcome struct {
	status   int
	out, err string
}

func enter(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.Mkdir(".git", 0o755); err != nil {
		t.Fatal(err)
	}
	for name, text := range files {
		if err := cmp.Or(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(text), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
}

func command(stdin string, args ...string) outcome {
	var out, err strings.Builder
	status := run(args, streams{strings.NewReader(stdin), &out, &err})
	return outcome{status, out.String(), err.String()}
}

func TestCommandLine(t *testing.T) {
	enter(t, map[string]string{
		"bad.html": faulty, "good.html": mended, "old.html": `<arcgis-zoom position="top-left"></arcgis-zoom>`,
		"App.astro": faulty, "empty/notes.txt": "", "off.json": `{"rules": {"boolean-value": "off"}, "ignore": ["old.html"]}`,
		"gauge.html":    "<my-gauge levl=1></my-gauge>",
		"elements.json": `{"modules": [{"declarations": [{"tagName": "my-gauge", "attributes": [{"name": "level"}]}]}]}`,
		"app/go.mod":    "", "app/layout.gohtml": `<arcgis-map id="main"></arcgis-map>`,
		"app/.arcgis-lint.json": `{"release": "4.33"}`,
	})
	const buffer = "package p\n\ntempl A() {\n<arcgis-legend reference-element=\"main\" position=\"top-left\"/>\n}\n"
	for _, test := range []struct {
		args, stdin string
		want        outcome // its texts are parts of the real ones
	}{
		{"good.html", "", outcome{0, "0 errors and 0 warnings in 1 file\n", ""}},
		{"", "", outcome{1, "1 error and 1 warning in 5 files; --fix mends 1\n", ""}},
		{"./bad.html", "", outcome{1, "\n  1 | " + faulty + "    |             ^^^^^^^^^^^^^^^^^^^^^\n", ""}},
		{"old.html", "", outcome{0, "old.html:1:14: warning:", ""}},
		{"old.html --fail-on warning", "", outcome{1, "[deprecated]", ""}},
		{"--sdk=4.33 old.html --fail-on=warning", "", outcome{0, "0 warnings", ""}},
		{"old.html --sdk 5.1", "", outcome{1, "removed in 5.0", ""}},
		{"bad.html old.html --config off.json --sdk 5.1", "", outcome{0, "0 errors", ""}},
		{"gauge.html --manifest elements.json", "", outcome{1, `did you mean "level"`, ""}},
		{"gone.html bad.html", "", outcome{2, "[boolean-value]", "gone.html: no such file"}},
		{"App.astro", "", outcome{2, "1 file not checked", "Astro is not supported"}},
		{"empty", "", outcome{2, "", "nothing to check in empty: no page or template"}},
		{"-", faulty, outcome{1, "-:1:13: error", ""}},
		{"--fail-on warning --stdin-filename app/new.templ -", buffer, outcome{0, "0 errors", ""}},
		{"--stdin-filename new.mdx -", faulty, outcome{2, "not checked", "MDX"}},
		{"--fix -", faulty, outcome{0, mended, "0 errors"}},
		{"--fix --stdin-filename a.templ -", "not templ", outcome{2, "not templ", "package clause"}},
		{"--diff -", faulty, outcome{1, "+" + mended, "[boolean-value]"}},
		{"--format json good.html", "", outcome{0, `"diagnostics":[],` + "\n" + `"skipped":[],` + "\n" + `"summary":{"files":1,"errors":0,"warnings":0}}`, ""}},
		{"--format github bad.html", "", outcome{1, "::error file=bad.html,line=1,endLine=1,col=13,endColumn=34,title=boolean-value::popup", ""}},
		{"--format xml", "", outcome{2, "", "text, json, sarif, github"}},
		{"--fail-on never", "", outcome{2, "", "error or warning"}},
		{"--sdk 4.99", "", outcome{2, "", "4.30, 4.31"}},
		{"--frob", "", outcome{2, "", "unknown flag: --frob"}},
		{"--diff --format json", "", outcome{2, "", "takes no --format"}},
		{"--manifest off.json", "", outcome{2, "", "not a Custom Elements Manifest"}},
		{"--config gone.json", "", outcome{2, "", "gone.json: no such file"}},
		{"--help", "", outcome{0, "--stdin-filename NAME", ""}},
		{"--version", "", outcome{0, "SDK releases: 4.30, 4.31", ""}},
		{"rules", "", outcome{0, "unused-ignore", ""}},
		{"explain boolean-value", "", outcome{0, "Wrong:", ""}},
		{"explain boolean", "", outcome{2, "", `"boolean-value"`}},
		{"explain", "", outcome{2, "", "usage"}},
		{"describe arcgis-map", "", outcome{0, "reflected", ""}},
		{"describe arcgis-placement", "", outcome{2, "", "4.30, 4.31, 4.32, 4.33, 4.34"}},
		{"describe arcgis-placement --sdk 4.34", "", outcome{0, "deprecated", ""}},
		{"describe legend", "", outcome{2, "", "<arcgis-legend>"}},
		{"describe my-gauge --manifest elements.json", "", outcome{0, "level", ""}},
		{"lsp", "Content-Length: 17\r\n\r\n{\"method\":\"exit\"}", outcome{1, "", ""}},
	} {
		got := command(test.stdin, strings.Fields(test.args)...)
		holds := func(text, part string) bool { return strings.Contains(text, part) && (part != "" || text == "") }
		if got.status != test.want.status || !holds(got.out, test.want.out) || !holds(got.err, test.want.err) {
			t.Errorf("arcgis-lint %s\n got %+v\nwant %+v", test.args, got, test.want)
		}
	}
}

func TestTextFromAFileCommandsNothing(t *testing.T) {
	const hostile = "\x1b]0;title\a\u009b2J\u202e##[error]x\r::error::x\n::stop-commands::x\n"
	enter(t, map[string]string{
		"::error::a,b\x1b[2J.html": "<arcgis-map popup-disabled=true zoom=\"" + hostile + "\" a\x1bb ##[x]=1/>\n" + hostile,
		"::warning.html":           `<arcgis-map zoom="::"></arcgis-map>`,
		"\n::error::.templ":        hostile,
	})
	for _, args := range []string{"--format text", "--format json", "--format sarif", "--format github", "--diff"} {
		got := command("", strings.Fields(args)...)
		for line := range strings.Lines(got.out + got.err) {
			ours := args == "--format github" && regexp.MustCompile(`^::error file=[^:,]+(,\w+=[^:,]+)+::`).MatchString(line)
			if strings.ContainsAny(line, "\x1b\a\u009b\u202e\r") || strings.Contains(line, "##[") || strings.HasPrefix(strings.TrimSpace(line), "::") && !ours {
				t.Errorf("%s writes %q", args, line)
			}
		}
		if got.status != exitTrouble || !strings.Contains(got.out, "zoom") {
			t.Errorf("%s: %+v", args, got)
		}
	}
}

type failingWriter struct{ error }

func (f failingWriter) Write([]byte) (int, error) { return 0, f.error }

func TestOutputThatFails(t *testing.T) {
	for cause, want := range map[error]string{syscall.EPIPE: "", syscall.ENOSPC: "arcgis-lint: " + syscall.ENOSPC.Error() + "\n"} {
		var told strings.Builder
		if status := run([]string{"-"}, streams{strings.NewReader(faulty), failingWriter{cause}, &told}); status != exitTrouble || told.String() != want {
			t.Errorf("%v: status %d, %q", cause, status, told.String())
		}
	}
}
