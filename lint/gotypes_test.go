package lint_test

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

// chain returns a first line and 34 more, each of which builds on the one before.
func chain(first, format string) string {
	lines := []string{first}
	for i := range 34 {
		lines = append(lines, strings.NewReplacer("NEW", fmt.Sprint(i+1), "OLD", fmt.Sprint(i)).Replace(format))
	}
	return strings.Join(lines, "\n") + "\n"
}

func TestTheTypeCheckEndsOnCodeThatDoubles(t *testing.T) {
	const pair = "type two[A, B any] struct{ a A; b B }\nfunc pair[A, B any](A, B) two[A, B]\n"
	nested := strings.Repeat("twice(", 40) + "0" + strings.Repeat(")", 40)
	for name, test := range map[string]struct{ declarations, statements, expression string }{
		"constants":        {chain(`const c0 = "x"`, "const cNEW = cOLD + cOLD") + `const on = c34 == "y"`, "", "on"},
		"unused constants": {chain(`const c0 = "x"`, "const cNEW = cOLD + cOLD") + "var n = len(c34)\nvar on bool", "", "on"},
		"local constants":  {"", chain(`const c0 = "x"`, "const cNEW = cOLD + cOLD") + `const on = c34 == "y"`, "on"},
		"structs":          {chain("type t0 int", "type tNEW struct{ a, b tOLD }") + "var x t34\nvar on = x == x", "", "on"},
		"linked structs":   {chain("type t0 struct{ up *t1 }", "type tNEW struct{ up *t34; a, b tOLD }") + "var x t34\nvar on = x == x", "", "on"},
		"aliases":          {chain("type t0 = int", "type tNEW = func(tOLD, tOLD)") + "var x t34\nvar on bool = x", "", "on"},
		"inferred types":   {pair + chain("var x0 = 0", "var xNEW = pair(xOLD, xOLD)") + "var on = x34 == x34", "", "on"},
		"inferred locals":  {pair, chain("x0 := 0", "xNEW := pair(xOLD, xOLD)") + "on := x34 == x34", "on"},
		"nested fields":    {"", "on := func(x " + strings.Repeat("struct{ a, b ", 40) + "int" + strings.Repeat("}", 40) + ") bool { return x == x }", "on(nil)"},
		"generics":         {"func twice[T any](T) struct{ ok bool; a, b T }\nvar x int = " + nested, "", "twice(x).ok"},
	} {
		page := "templ A() {\n{{\n_ = 0\n" + test.statements + "\n}}\n<arcgis-map popup-disabled={ " + test.expression + " }/>\n}\n"
		for _, files := range []fixture.Files{
			{"a.templ": "package p\n\n" + page, "b.go": "package p\n" + test.declarations},
			{"a.templ": "package p\n\n" + test.declarations + "\n\n" + page},
		} {
			files.Enter(t)
			if found := mustCheck(t, newLinter(t, ""), "a.templ", files["a.templ"]); len(found) != 1 || found[0].Fix.Safe {
				t.Errorf("%s in %d files: %v", name, len(files), found)
			}
		}
	}
}

func TestTypesAreFoundThroughOtherDeclarations(t *testing.T) {
	fixture.Files{
		"a.go": "package p\n\ntype Props struct {\n*base\nMore []Props\nBox box[flag]\n}\nconst (\nfirst = true\nsecond\n)\nvar (\nn = 1\nshared = yes()\n)\n",
		"b.go": "package p\n\ntype base struct{ up *Props }\ntype flag = bool\ntype box[T any] struct{ Value T }\nfunc (*base) Busy() flag\nfunc yes() bool\n" +
			"const picture = `" + strings.Repeat("x", 100_000) + "`\n",
	}.Enter(t)
	for _, expression := range []string{"p.Busy()", "p.More[0].up.Box.Value", "second", "shared"} {
		text := "package p\n\ntempl A(p Props) {\n<arcgis-map popup-disabled={ " + expression + " }/>\n}\n"
		if found := mustCheck(t, newLinter(t, ""), "page.templ", text); len(found) != 1 || !found[0].Fix.Safe {
			t.Errorf("%s: %v", expression, found)
		}
	}
}

// templFolder writes templ files whose booleans need another file's type, and returns a check of them all.
func templFolder(tb testing.TB, count int) (check func()) {
	tb.Helper()
	files := fixture.Files{"go.mod": "module p\n", "view.go": "package p\n\ntype View struct{ Locked bool }\n"}
	for i := range count {
		files[fmt.Sprintf("p%d.templ", i)] = fmt.Sprintf("package p\n\ntempl (v View) Page%d() {\n<arcgis-map popup-disabled={ v.Locked }/>\n}\n", i)
	}
	files.Enter(tb)
	folder, _ := os.Getwd()
	linter := newLinter(tb, "5.1")
	return func() {
		for result := range linter.CheckPaths(folder) {
			if len(result.Diagnostics) != 1 || !result.Diagnostics[0].Fix.Safe {
				tb.Fatalf("%s: %v, %v", result.File, result.Diagnostics, result.Err)
			}
		}
	}
}

func TestTenTimesTheTemplFilesTakeTenTimesTheAllocations(t *testing.T) {
	few, many := testing.AllocsPerRun(1, templFolder(t, 15)), testing.AllocsPerRun(1, templFolder(t, 150))
	if many > 11*few {
		t.Errorf("15 files take %.0f allocations, and 150 take %.0f", few, many)
	}
}

// BenchmarkTemplFolder reports the time of 150 templ files as a multiple of that of 15.
func BenchmarkTemplFolder(b *testing.B) {
	checks := []func(){templFolder(b, 15), templFolder(b, 150)}
	var seconds [2]float64
	for b.Loop() {
		for i, check := range checks {
			start := time.Now()
			check()
			seconds[i] += time.Since(start).Seconds()
		}
	}
	b.ReportMetric(seconds[1]/seconds[0], "x-time")
}
