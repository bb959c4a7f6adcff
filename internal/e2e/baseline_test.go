package e2e

import (
	"encoding/json"
	"strings"
	"testing"
)

const baselineName = ".arcgis-lint-baseline.jsonl"

func TestABaselineHidesEveryCaseAndFitsItsSchema(t *testing.T) {
	project := faultyProject(t)
	summary := func(args ...string) (counts struct{ Errors, Warnings, Hidden, Gone int }) {
		output := lint(project, append(args, "--format", "json")...)
		if err := validate(t, read(t, repository, "docs/schemas/output.schema.json"), output); err != nil {
			t.Error(err)
		}
		if err := json.Unmarshal([]byte(output), &struct{ Summary any }{&counts}); err != nil {
			t.Fatal(err)
		}
		return counts
	}
	before, _, after := summary(), summary("--write-baseline"), summary()
	if after.Errors+after.Warnings+after.Gone != 0 || after.Hidden != before.Errors+before.Warnings || after.Hidden == 0 {
		t.Errorf("%+v became %+v", before, after)
	}
	schema := `{"items": ` + read(t, repository, "docs/schemas/baseline.schema.json") + "}"
	lines := strings.FieldsFunc(read(t, project, baselineName), func(char rune) bool { return char == '\n' })
	list := "[" + strings.Join(lines, ",") + "]"
	if err := validate(t, schema, list); err != nil {
		t.Error(err)
	}
	if validate(t, schema, strings.Replace(list, `"rule"`, `"check"`, 1)) == nil {
		t.Error("the schema lets a field be renamed")
	}
}

func TestGitMergesBaselines(t *testing.T) {
	need(t, "git")
	page := func(attributes string) string { return "<arcgis-map " + attributes + "></arcgis-map>\n" }
	project := t.TempDir()
	git := func(args string) {
		run(t, project, strings.Fields("git -c user.name=test -c user.email=test@example.com "+args)...)
	}
	commit := func(files map[string]string) {
		run(t, write(t, project, files), binary, "--write-baseline")
		git("add .")
		git("commit --quiet -m Change")
	}
	git("init --quiet --initial-branch=main")
	commit(map[string]string{"a.html": page("one two"), "b.html": page("one two")})
	git("branch other")
	commit(map[string]string{"a.html": page("one")})
	git("switch --quiet other")
	commit(map[string]string{"b.html": page("two"), "c.html": page("three")})
	git("merge --quiet --no-edit main")
	if got := run(t, project, binary); !strings.Contains(got, "3 hidden by the baseline, 0 gone") {
		t.Errorf("after the merge: %s", got)
	}
}
