package lint_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

func git(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	command := exec.Command("git", append([]string{"-c", "core.excludesFile=" + os.DevNull, "-c", "core.ignoreCase=false"}, args...)...)
	command.Stdin = strings.NewReader(stdin)
	out, err := command.Output()
	if command.ProcessState == nil {
		t.Skip(err)
	}
	if command.ProcessState.ExitCode() > 1 { // check-ignore says 1 for none
		t.Fatalf("git %s: %v", args, err)
	}
	return string(out)
}

// ignoreLines omits the form w**/a, where git 2.39 departs from its own manual.
var ignoreLines = []string{
	"./dist", "./a.html", "dist", "/dist", "dist/", "dist/*", "dist/**", "**/dist", "web/**/a.html", "web**", "**.html", "*", "*/", "/*",
	"!dist", "!dist/", "!*/", "!a.html", "!/web", "!*.html", "!web/dist/", "web/dist", "web//dist", "/", "!", "a.html/", "dist/.", "web/../dist",
	"[ab].html", "[!a].html", "[^a].html", "[a-c].html", "[c-a].html", "[[:digit:]].html", "[[:upper:]]*", "[[:nothing:]].html", "[]].html", "[a.html", "[!]].html",
	"[a-].html", "web[/]a.html", "?.html", "??.html", "{a,b}.html", `\#a.html`, "#a.html", `\!a.html`, `a`, `a\ b.html`, "a.html  ", " a.html", "a.html\t", "a.html\r", `\[a].html`,
}

// TestWalkAgreesWithGit tries each pattern alone, then random lists of them at two levels.
func TestWalkAgreesWithGit(t *testing.T) {
	files := fixture.Files{}
	var names []string
	for _, folder := range []string{"", "dist", "web", "web/dist", "web/dist/deep"} {
		for _, base := range []string{"a", "b", "1", "B", "é", "]", "-", "[a]", "{a,b}", "#a", "!a", "a b", " a"} {
			name := path.Join(folder, base+".html")
			files[name], names = "", append(names, name)
		}
	}
	slices.Sort(names)
	t.Chdir(t.TempDir())
	files.Write(t)
	git(t, "", "init", "--quiet")
	random := rand.New(rand.NewPCG(3, 4))
	list := func() (lines string) {
		for range random.IntN(4) {
			lines += ignoreLines[random.IntN(len(ignoreLines))] + "\n"
		}
		return lines
	}
	for i := range len(ignoreLines) + 100 {
		ignores := fixture.Files{".gitignore": list(), "web/.gitignore": list(), ".git/info/exclude": list()}
		if i < len(ignoreLines) {
			ignores = fixture.Files{".gitignore": "\uFEFF" + ignoreLines[i] + "\n", "web/.gitignore": "", ".git/info/exclude": ""}
		}
		ignores.Write(t)
		ignored := strings.Split(git(t, strings.Join(names, "\x00"), "check-ignore", "--stdin", "-z"), "\x00")
		want := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(ignored, name) })
		if got := checkedNames(t, "."); got != strings.Join(want, " ") {
			t.Errorf("%q:\ngot  %s\nwant %s", ignores, got, strings.Join(want, " "))
		}
	}
}

func TestANestedRepositoryHasItsOwnIgnores(t *testing.T) {
	fixture.Files{
		".gitignore": "a.html\nbuilt/\n", "a.html": "", "b.html": "", "built/a.html": "", "built/b.html": "", "built/in/b.html": "",
		"inner/.git/info/exclude": "b.html\n", "inner/a.html": "", "inner/b.html": "",
		"module/.git": "gitdir: ../.git/modules/m\n", ".git/modules/m/info/exclude": "b.html\n", "module/a.html": "", "module/b.html": "",
	}.Enter(t)
	for folder, want := range map[string]string{
		".": "b.html inner/a.html module/a.html", "inner": "inner/a.html", "built": "built/b.html built/in/b.html", "built/in": "built/in/b.html",
	} {
		if got := checkedNames(t, folder); got != want {
			t.Errorf("%s: got %s, want %s", folder, got, want)
		}
	}
}
