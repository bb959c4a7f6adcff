package main

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	baselineName = ".arcgis-lint-baseline.jsonl"
	misspelt     = "<arcgis-map zom=\"4\"></arcgis-map>\n"
	faultyScript = "document.querySelector(\"arcgis-map\").goto({ zoom: 3 });\n"
)

func save(t *testing.T, name, text string) {
	t.Helper()
	if err := cmp.Or(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(text), 0o644)); err != nil {
		t.Fatal(err)
	}
}

func remove(t *testing.T, name string) {
	t.Helper()
	if err := os.RemoveAll(name); err != nil {
		t.Fatal(err)
	}
}

// expect runs a command, which must end with a status and print each part on either stream.
func expect(t *testing.T, args string, status int, parts ...string) {
	t.Helper()
	got := command("", strings.Fields(args)...)
	for _, part := range append(parts, "") {
		if got.status != status || !strings.Contains(got.out+got.err, part) {
			t.Errorf("arcgis-lint %s\n got %+v\nwant status %d and %q", args, got, status, part)
			return
		}
	}
}

func recorded(t *testing.T, files map[string]string) {
	t.Helper()
	enter(t, files)
	expect(t, "--write-baseline", exitClean, "Recorded ")
}

func TestWhatABaselineTakesForTheSameFinding(t *testing.T) {
	const (
		quiet    = "0 errors and 0 warnings in 1 file; 1 hidden by the baseline, 0 gone"
		replaced = "0 hidden by the baseline, 1 gone"
		open     = "<main><arcgis-expand label=\"a\"></main>"
	)
	long := `<arcgis-map zom="` + strings.Repeat("é", 200)
	for name, test := range map[string]struct{ file, before, after, want string }{
		"moved":            {"a.html", misspelt, "<main>\n\n\t\t" + misspelt + "</main>", quiet},
		"formatted":        {"a.html", misspelt, "<arcgis-map\r\n  id='a'\r\n  zom='4'\r\n></arcgis-map>", quiet},
		"on several lines": {"a.html", "<arcgis-map zom=\"4\n5\"></arcgis-map>", "<arcgis-map zom=\"4\r\n   5\"></arcgis-map>", quiet},
		"spaced":           {"a.html", `<arcgis-map zom="{a:1}"></arcgis-map>`, `<arcgis-map zom = "{ a: 1 }"></arcgis-map>`, quiet},
		"re-encoded":       {"a.html", "<arcgis-map zom=\"\xe9\"></arcgis-map>", "\uFEFF<arcgis-map zom=\"é\"></arcgis-map>", quiet},
		"a whole tag":      {"a.html", open, strings.Replace(open, `"a"`, `"b"`, 1), quiet},
		"a script":         {"a.js", faultyScript, "if (ready) {\n  " + faultyScript + "}", quiet},
		"an odd name":      {"a\"é\\#.html", misspelt, misspelt, quiet},
		"copied":           {"a.html", misspelt, misspelt + misspelt, "a.html:2:13: error"},
		"copied above":     {"a.html", misspelt, "<arcgis-map zom=\"4\" id=\"b\"></arcgis-map>\n" + misspelt, "a.html:1:13: error"},
		"copied in code":   {"a.js", faultyScript, strings.Replace(faultyScript, "3", "4", 1) + "  " + faultyScript, "a.js:1:38: "},
		"one of two left":  {"a.html", misspelt + misspelt, misspelt, "1 hidden by the baseline, 1 gone"},
		"another value":    {"a.html", misspelt, strings.Replace(misspelt, "4", "5", 1), replaced},
		"another element":  {"a.html", misspelt, strings.ReplaceAll(misspelt, "map", "scene"), replaced},
		"another long end": {"a.html", long + `a"></arcgis-map>`, long + `b"></arcgis-map>`, replaced},
	} {
		t.Run(name, func(t *testing.T) {
			if filepath.Base(test.file) != test.file {
				t.Skip("not a name on this system")
			}
			recorded(t, map[string]string{test.file: test.before})
			save(t, test.file, test.after)
			if got := command(""); !strings.Contains(got.out, test.want) || strings.Count(got.out, "]\n") > 1 {
				t.Errorf("got %+v, want %q", got, test.want)
			}
		})
	}
}

func TestABaselineIsFoundFromAnywhere(t *testing.T) {
	recorded(t, map[string]string{"app/package.json": "{}", "app/src/a.html": misspelt, "b.html": misspelt})
	top, _ := os.Getwd()
	const one = "0 errors and 0 warnings in 1 file; 1 hidden by the baseline, 0 gone\n"
	for folder, path := range map[string]string{top: "app", "app/src": "a.html", "app": "../b.html", t.TempDir(): filepath.Join(top, "b.html")} {
		t.Chdir(folder)
		if got := command("", path); got != (outcome{out: one}) {
			t.Errorf("%s in %s: %+v", path, folder, got)
		}
		t.Chdir(top)
	}
	if got := command(misspelt, "--stdin-filename", "b.html"); got != (outcome{out: one}) {
		t.Errorf("named input: %+v", got)
	}
	if got := command(misspelt, "-"); got.status != exitFindings || strings.Contains(got.out, "baseline") {
		t.Errorf("input with no name: %+v", got)
	}
	expect(t, "--no-baseline", exitFindings, "2 errors and 0 warnings in 2 files\n")
}

func TestWhatIsGoneAndWhatIsKept(t *testing.T) {
	recorded(t, map[string]string{
		"in/mended.html": misspelt, "in/deleted/a.html": misspelt, "in/ignored.html": misspelt, "in/unrelated.js": faultyScript,
		"in/binary.html": misspelt, "in/broken.js": faultyScript, "in/unlisted.html": misspelt, "in/same.html": misspelt,
		"inner/deleted.html": misspelt, "inner/mended.html": misspelt,
	})
	for name, text := range map[string]string{
		"in/mended.html": "", "in/unrelated.js": "run();", "in/binary.html": "\x00", "in/broken.js": faultyScript + "}(", "inner/mended.html": "",
		".arcgis-lint.json": `{"ignore": ["ignored.html"]}`, ".gitignore": "unlisted.html",
	} {
		save(t, name, text)
	}
	remove(t, "in/deleted")
	remove(t, "inner/deleted.html")
	expect(t, "in/same.html", exitClean, "1 hidden by the baseline, 0 gone")
	expect(t, "in", exitTrouble, "1 hidden by the baseline, 4 gone")
	expect(t, "--write-baseline in", exitTrouble, "4 gone", "Recorded 1 finding in "+baselineName)
	var files []string
	for _, rest := range strings.Split(contentOf(t, baselineName), `{"file":"`)[1:] {
		file, _, _ := strings.Cut(rest, `"`)
		files = append(files, file)
	}
	if got := strings.Join(files, " "); got != "in/binary.html in/broken.js in/same.html in/unlisted.html inner/deleted.html inner/mended.html" {
		t.Errorf("the baseline holds %s", got)
	}
	expect(t, "inner --fail-on warning", exitClean, "0 hidden by the baseline, 2 gone")
	remove(t, "inner/mended.html")
	expect(t, "inner", exitTrouble, "2 gone", "nothing to check")
}

func TestWhereABaselineIsWritten(t *testing.T) {
	for name, test := range map[string]struct{ folder, paths, want string }{
		"the repository":       {".", ".", ". lib"},
		"from below":           {"site/pages", ".", "."},
		"a package":            {".", "app/src/a.html", "app"},
		"a package and all":    {".", "app .", ". lib"},
		"a clean project":      {".", "clean", "clean"},
		"nothing to check":     {".", "tools", ""},
		"no project":           {"..", "loose/deep", ".."},
		"outside any of those": {".", "../loose", "../loose"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			for _, page := range []string{"site/pages", "app/src", "lib", "../loose/deep"} {
				save(t, filepath.Join("top", page, "a.html"), misspelt)
			}
			t.Chdir("top")
			for _, empty := range []string{".git/HEAD", "app/go.mod", "lib/.git", "clean/.git", "clean/a.html", "tools/a.js"} {
				save(t, empty, "")
			}
			top, _ := os.Getwd()
			t.Chdir(test.folder)
			got := command("", strings.Fields("--write-baseline "+test.paths)...)
			if again := command("", strings.Fields(test.paths)...); test.want != "" && again.status != exitClean {
				t.Errorf("%+v, and then %+v", got, again)
			}
			var homes []string
			for folder := range strings.FieldsSeq(".. ../loose ../loose/deep . app app/src clean lib site site/pages tools") {
				if _, err := os.Stat(filepath.Join(top, folder, baselineName)); err == nil {
					homes = append(homes, folder)
				}
			}
			if strings.Join(homes, " ") != test.want {
				t.Errorf("baselines are in %q: %+v", homes, got)
			}
		})
	}
}

func TestANearerBaselineTakesOver(t *testing.T) {
	recorded(t, map[string]string{"app/a.html": misspelt, "b.html": misspelt})
	save(t, "app/"+baselineName, `{"version":1}`)
	expect(t, "", exitFindings, "app/a.html:1", "1 hidden by the baseline, 1 gone")
	expect(t, "--write-baseline", exitClean, "Recorded 1 finding in "+baselineName, "Recorded 1 finding in app/"+baselineName)
	expect(t, "", exitClean, "2 hidden by the baseline, 0 gone")
}

func TestFixesLeaveWhatIsHidden(t *testing.T) {
	recorded(t, map[string]string{"a.html": faulty + misspelt})
	before := contentOf(t, baselineName)
	save(t, "a.html", faulty+faulty+misspelt)
	expect(t, "--diff", exitFindings, " "+faulty+"-"+faulty+"+"+mended, "--fix mends 1; 2 hidden by the baseline, 0 gone")
	if got := command(faulty+faulty, "--fix", "--stdin-filename", "a.html"); got.out != faulty+mended {
		t.Errorf("standard input: %+v", got)
	}
	expect(t, "--fix", exitClean, "Fixed 1 file", "2 hidden")
	if got := contentOf(t, "a.html"); got != faulty+mended+misspelt || contentOf(t, baselineName) != before {
		t.Errorf("--fix left %s", got)
	}
	expect(t, "--diff --no-baseline", exitFindings, "-"+faulty)
	expect(t, "--fix --write-baseline", exitClean, "Fixed 1 file", "1 gone", "Recorded 1 finding")
	expect(t, "--no-baseline", exitFindings, "1 error and 0 warnings")
}

func TestIgnoreCommentsComeFirst(t *testing.T) {
	const comment = "<!-- arcgis-lint-ignore unknown-attribute -->\n"
	recorded(t, map[string]string{"a.html": misspelt, "b.html": comment + mended})
	save(t, "a.html", comment+misspelt)
	expect(t, "--fail-on warning", exitClean, "1 hidden by the baseline, 1 gone")
}

func TestABaselineInEachFormat(t *testing.T) {
	recorded(t, map[string]string{"a.html": misspelt + misspelt + faulty})
	save(t, "a.html", misspelt+misspelt)
	expect(t, "--format json", exitClean, `"diagnostics":[]`, `"baselines":[{"file":"`+baselineName+`","hidden":2,"gone":1}]`, `"warnings":0,"hidden":2,"gone":1}}`)
	expect(t, "--format sarif", exitClean, `"results":[]`, "2 hidden by the baseline, 1 gone")
	expect(t, "--format github", exitClean, "2 hidden by the baseline, 1 gone")
	expect(t, "--format json --write-baseline", exitClean, `"gone":1,"written":true}`)
}
