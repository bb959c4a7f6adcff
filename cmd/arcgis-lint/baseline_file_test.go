package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// The sample is never edited: users have files like it, and a failure here is a break.
func TestAStoredBaselineOfFormat1StillHides(t *testing.T) {
	enter(t, nil)
	if err := os.CopyFS(".", os.DirFS(filepath.Join(repository, "cmd/arcgis-lint/testdata/baseline-1"))); err != nil {
		t.Fatal(err)
	}
	stored := contentOf(t, baselineName)
	// Each file has one copy more than was recorded, above the original.
	expect(t, "", exitFindings, "main.js:1:", "pages/city.html:1:", "2 errors and 0 warnings", "11 hidden by the baseline, 0 gone")
	expect(t, "--write-baseline", exitClean)
	for line := range strings.Lines(stored) {
		if !strings.Contains(contentOf(t, baselineName), line) {
			t.Errorf("writing it again loses %s", line)
		}
	}
}

func TestTheSameFindingsGiveTheSameBytes(t *testing.T) {
	recorded(t, map[string]string{"b.html": misspelt + faulty, "a/z.html": misspelt})
	want := contentOf(t, baselineName)
	remove(t, baselineName)
	save(t, "b.html", "\r\n  "+faulty+misspelt)
	expect(t, "--write-baseline b.html", exitClean)
	expect(t, "--write-baseline a", exitClean)
	if got := contentOf(t, baselineName); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestABaselineAsPeopleSaveIt(t *testing.T) {
	recorded(t, map[string]string{"a/b.html": misspelt + faulty})
	text := contentOf(t, baselineName)
	lines := strings.Split(text, "\n")
	slices.Reverse(lines)
	for _, saved := range []string{
		"\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "a/b", `.\\a\\b`),
		strings.Join(lines, " \n\t"), `{ "version": 1 }` + "\n" + text,
	} {
		save(t, baselineName, saved)
		expect(t, "", exitClean, "2 hidden by the baseline, 0 gone")
	}
}

func TestABrokenBaselineIsAnErrorAndIsLeftAlone(t *testing.T) {
	const head, entry = "{\"version\":1}\n", `{"file":"a.html","rule":"r","text":"t"}`
	for text, want := range map[string]string{
		"":                                  `lacks its first line, {"version":1}`,
		entry:                               "lacks its first line",
		`{"since":3,"version":2}` + "\n???": "line 1: it has format version 2, and this arcgis-lint reads version 1",
		head + "\n<<<<<<< HEAD\n" + entry:   "line 3: a merge conflict",
		head + entry[:20]:                   "line 2: it is not a JSON object",
		head + entry + ",":                  "line 2: text follows",
		head + `{"file":"a.html"}`:          `line 2: a finding is an object of strings`,
		head + "[]":                         `line 2: a finding is an object of strings`,
		head + `{"flie":"a.html"}`:          `unknown field "flie"`,
		head + `{"file":"../a","rule":"r","text":""}`: "not a path below",
		"\x00\x00\x00": "binary",
	} {
		enter(t, map[string]string{baselineName: text, "a.html": faulty, "b.html": faulty, "code/a.js": faultyScript})
		for _, args := range []string{"", "code", "--fix", "--write-baseline", "--format json"} {
			got := command("", strings.Fields(args)...)
			if got.status != exitTrouble || strings.Count(got.err, want) != 1 || !strings.Contains(got.err, baselineName) {
				t.Errorf("%q with %q: %+v", text, args, got)
			}
		}
		if contentOf(t, baselineName) != text || contentOf(t, "a.html") != faulty {
			t.Errorf("%q: a file was changed", text)
		}
		expect(t, "--no-baseline", exitFindings)
	}
}

func TestABaselineThatCannotBeWritten(t *testing.T) {
	recorded(t, map[string]string{"a.html": misspelt})
	before := contentOf(t, baselineName)
	save(t, "a.html", faulty)
	expect(t, "--write-baseline --diff", exitTrouble, "neither")
	expect(t, "--write-baseline --no-baseline", exitTrouble, "neither")
	expect(t, "--write-baseline -", exitTrouble, "no standard input")
	for original, want := range map[*[]byte]string{new([]byte): "appeared", new([]byte("older")): "changed"} {
		if err := writeBaseline(lint.Baseline{File: baselineName, Original: *original, Updated: []byte("newer")}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("a baseline that %s meanwhile: %v", want, err)
		}
	}
	if err := os.Chmod(baselineName, 0o444); err != nil {
		t.Fatal(err)
	}
	got := command("", "--write-baseline")
	if got.status != exitTrouble || !strings.Contains(got.err, "was not written: the file is read-only") || strings.Contains(got.out, "Recorded") {
		t.Errorf("%+v", got)
	}
	if contentOf(t, baselineName) != before {
		t.Error("it was changed")
	}
}
