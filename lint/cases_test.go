package lint_test

import (
	"fmt"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func newLinter(tb testing.TB, release string) *lint.Linter {
	tb.Helper()
	linter, err := lint.New(lint.Options{Release: release})
	if err != nil {
		tb.Fatal(err)
	}
	return linter
}

func mustCheck(tb testing.TB, linter *lint.Linter, name, text string) []lint.Diagnostic {
	tb.Helper()
	diagnostics, err := linter.Check(name, []byte(text))
	if err != nil {
		tb.Fatalf("%s: %v\n%.2000s", name, err, text)
	}
	return diagnostics
}

func TestCases(t *testing.T) {
	for name, marked := range fixture.Archives(t, "cases") {
		t.Run(name, func(t *testing.T) {
			files, wants := marked.Unmark()
			files.Enter(t)
			linter := newLinter(t, "")
			for result := range linter.CheckPaths(".") {
				if result.Err != nil {
					t.Fatalf("%s: %v", result.File, result.Err)
				}
				for _, got := range result.Diagnostics {
					at := slices.IndexFunc(wants, func(want fixture.Want) bool {
						return want.File == got.File && want.Line == got.Line && want.Rule == got.Rule &&
							(want.Severity == "" || want.Severity == string(got.Severity))
					})
					if at < 0 {
						t.Errorf("false alarm: %s", got)
						continue
					}
					if want := wants[at].Fix; safetyOf(got) != want && (want != "" || safetyOf(got) == "safe") {
						t.Errorf("the fix is %s, and the mark says %q: %s", safetyOf(got), want, got)
					}
					wants = slices.Delete(wants, at, at+1)
				}
				text := files[result.File]
				if alone := mustCheck(t, linter, result.File, text); !reflect.DeepEqual(alone, result.Diagnostics) {
					t.Errorf("%s alone gets %v, and in a full run %v", result.File, alone, result.Diagnostics)
				}
				proveFixes(t, linter, result.File, text)
			}
			for _, want := range wants {
				t.Errorf("missed: %v", want)
			}
		})
	}
}

func safetyOf(found lint.Diagnostic) string {
	switch {
	case found.Fix == nil:
		return "missing"
	case found.Fix.Safe:
		return "safe"
	}
	return "unsafe"
}

func apply(text string, fix *lint.Fix) string {
	for _, edit := range slices.Backward(fix.Edits) {
		text = text[:edit.Offset] + edit.Text + text[edit.EndOffset:]
	}
	return text
}

// proveFixes holds that each fix, safe or not, still parses and mends its
// finding, and that the safe ones together settle.
func proveFixes(t *testing.T, linter *lint.Linter, name, text string) {
	t.Helper()
	before := mustCheck(t, linter, name, text)
	for _, found := range before {
		if found.Fix == nil {
			continue
		}
		same := func(other lint.Diagnostic) bool {
			return other.Offset == found.Offset && other.Message == found.Message
		}
		if slices.ContainsFunc(mustCheck(t, linter, name, apply(text, found.Fix)), same) {
			t.Errorf("the fix %q does not mend %s", found.Fix.Title, found)
		}
	}
	fixed, remaining, err := linter.Fix(name, []byte(text))
	if err != nil {
		t.Fatalf("fixing %s: %v", name, err)
	}
	if after := mustCheck(t, linter, name, string(fixed)); !reflect.DeepEqual(after, remaining) {
		t.Errorf("Fix says that %v remain, and Check finds %v", remaining, after)
	}
	for _, left := range remaining {
		if left.Fix != nil && left.Fix.Safe {
			t.Errorf("a safe fix is left: %s", left)
		}
	}
}

func TestEveryRule(t *testing.T) {
	marked := map[string]bool{}
	for _, files := range fixture.Archives(t, "cases") {
		_, wants := files.Unmark()
		for _, want := range wants {
			marked[want.Rule] = true
		}
	}
	linter := newLinter(t, "5.1")
	for _, rule := range lint.Rules() {
		t.Run(rule.Name, func(t *testing.T) {
			if rule.Summary == "" || rule.Explanation == "" || rule.Right == "" || !marked[rule.Name] {
				t.Error("a rule needs a summary, an explanation, examples, and a case in testdata")
			}
			if got := mustCheck(t, linter, "", rule.Wrong); len(got) != 1 || got[0].Rule != rule.Name || got[0].Severity != rule.Severity {
				t.Errorf("its wrong example gets %v", got)
			}
			if got := mustCheck(t, linter, "", rule.Right); len(got) != 0 {
				t.Errorf("its right example gets %v", got)
			}
			proveFixes(t, linter, "", rule.Wrong)
		})
	}
}

func TestFixes(t *testing.T) {
	for project, files := range fixture.Archives(t, "fixes") {
		t.Run(project, func(t *testing.T) {
			fixture.Files{}.Enter(t)
			name, linter := path.Base(project), newLinter(t, "5.1")
			fixed, _, err := linter.Fix(name, []byte(files[name]))
			if want := files[name+".fixed"]; err != nil || string(fixed) != want {
				t.Errorf("%v\n%s", err, udiff.Unified("want", "got", want, string(fixed)))
			}
			proveFixes(t, linter, name, files[name])
		})
	}
}

func TestFalseIsKeptOnEveryBooleanThatDefaultsToTrue(t *testing.T) {
	count := 0
	for _, release := range components.Releases() {
		linter := newLinter(t, release.Name())
		for _, tag := range release.Tags() {
			for _, member := range release.Element(tag).Members {
				if member.Type.Kind != attrs.Boolean || member.Attribute == "" || member.ReadOnly || member.Default != "true" {
					continue
				}
				count++
				found := mustCheck(t, linter, "", fmt.Sprintf(`<%s %s="false"></%[1]s>`, tag, member.Attribute))
				at := slices.IndexFunc(found, func(d lint.Diagnostic) bool { return d.Rule == "boolean-value" })
				if at < 0 || found[at].Fix != nil {
					t.Errorf("%s %s %s: %v", release.Name(), tag, member.Attribute, found)
				}
			}
		}
	}
	if count == 0 {
		t.Error("the specs have no such boolean")
	}
}

func TestPlacementIsNotMovedUnlessTheReleaseHasSlots(t *testing.T) {
	const page = `<arcgis-map><arcgis-zoom position="top-left"></arcgis-zoom><arcgis-placement position="top-left"></arcgis-placement></arcgis-map>`
	for release, moved := range map[string]bool{"": false, "4.30": false, "4.33": false, "4.34": true, "5.0": true, "5.2": true} {
		fixed, _, err := newLinter(t, release).Fix("", []byte(page))
		if err != nil || strings.Contains(string(fixed), "position") == moved || !moved && string(fixed) != page {
			t.Errorf("release %q: %s, %v", release, fixed, err)
		}
	}
}

func TestTemplsConditionIsSafeOnlyForABool(t *testing.T) {
	fixture.Files{"props.go": "package p\n\ntype Props struct {\n\tLocked bool\n\tLabel  string\n\tMaybe  *bool\n}\n\nfunc (p Props) Busy(n int) bool\n"}.Enter(t)
	for expression, safe := range map[string]bool{
		"own": true, "p.Locked": true, "p.Busy(1)": true, "!x": true, "(a == b)": true, "fmt.Sprint(own)": true,
		"p.Label": false, "p.Maybe": false, "p.Busy": false, "unknown": false, "fmt.Sprint(p.Label)": false, `"a" + b`: false,
	} {
		text := "package p\n\ntempl A(p Props, own bool) {\n<arcgis-map popup-disabled={ " + expression + " }/>\n}\n"
		if found := mustCheck(t, newLinter(t, ""), "a.templ", text); len(found) != 1 || found[0].Fix.Safe != safe {
			t.Errorf("%s: %v", expression, found)
		}
	}
}
