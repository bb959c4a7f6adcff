package e2e

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/a-h/templ/generator"
	"github.com/a-h/templ/parser/v2"
	"golang.org/x/mod/module"
	modzip "golang.org/x/mod/zip"
)

const modulePath = "github.com/arcgistempl/arcgis-templ"

// snapshot commits the working tree to a new repository.
func snapshot(t *testing.T) string {
	t.Helper()
	files := map[string]string{}
	for name := range strings.SplitSeq(run(t, repository, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"), "\x00") {
		if content, err := os.ReadFile(filepath.Join(repository, name)); err == nil {
			files[name] = string(content)
		}
	}
	folder := write(t, t.TempDir(), files)
	run(t, folder, "git", "init", "--quiet", "--initial-branch=main")
	run(t, folder, "git", "add", ".")
	run(t, folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Snapshot")
	return folder
}

func TestInstall(t *testing.T) {
	need(t, "git")
	clone := snapshot(t)
	// A cache of its own keeps these made-up versions out of the user's.
	env := strings.Fields(run(t, ".", "go", "env", "GOMODCACHE", "GOPROXY"))
	proxies := "file://" + filepath.ToSlash(env[0]) + "/cache/download," + env[1]
	t.Setenv("GOMODCACHE", t.TempDir())
	t.Setenv("GOFLAGS", "-modcacherw -trimpath")
	t.Setenv("GOSUMDB", "off")
	t.Setenv("GOPROXY", proxies)

	t.Run("from a git URL", func(t *testing.T) {
		t.Setenv("GIT_CONFIG_GLOBAL", filepath.Join(t.TempDir(), "config"))
		t.Setenv("URL", "file://"+clone)
		use(t, snippets(t, "docs/installing.md", "sh")[2], "v0.0.0-")
	})
	t.Run("from a module zip", func(t *testing.T) {
		var archive strings.Builder
		if err := modzip.CreateFromDir(&archive, module.Version{Path: modulePath, Version: "v0.1.0"}, clone); err != nil {
			t.Fatal(err)
		}
		proxy := t.TempDir()
		write(t, filepath.Join(proxy, modulePath, "@v"), map[string]string{
			"list": "v0.1.0\n", "v0.1.0.info": `{"Version": "v0.1.0"}`, "v0.1.0.mod": read(t, clone, "go.mod"), "v0.1.0.zip": archive.String(),
		})
		t.Setenv("GOPROXY", "file://"+proxy+","+proxies)
		use(t, "go install "+modulePath+"/cmd/arcgis-lint@v0.1.0\ngo get "+modulePath+"@v0.1.0", "v0.1.0")
	})
	t.Run("from a clone", func(t *testing.T) {
		// A proxy that refuses what it does not have must not be asked about this module.
		refusing := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if strings.Contains(r.URL.Path, "arcgistempl") {
				w.WriteHeader(http.StatusForbidden)
			} else {
				http.NotFound(w, r)
			}
		}))
		defer refusing.Close()
		t.Setenv("GOPROXY", refusing.URL+","+proxies)
		t.Setenv("CLONE", clone)
		commands := snippets(t, "docs/installing.md", "sh")
		use(t, commands[0]+commands[1], "v0.0.0-")
	})
}

// use runs commands in a new module, which then runs the manual's snippets.
func use(t *testing.T, commands, version string) {
	t.Helper()
	installed := t.TempDir()
	t.Setenv("GOBIN", installed)
	app := write(t, t.TempDir(), map[string]string{
		"go.mod":  "module example.com/app\n\ngo 1.26.0\n",
		"main.go": read(t, "testdata/app/main.go.txt"), "page_test.go": read(t, "testdata/app/page_test.go.txt") + snippets(t, "docs/linting.md", "go")[0],
		"page.templ": read(t, "testdata/app/page.templ.txt") + snippets(t, "README.md", "templ")[0],
	})
	parsed, err := parser.ParseString(read(t, app, "page.templ"))
	if err != nil {
		t.Fatal(err)
	}
	var generated strings.Builder
	if _, err := generator.Generate(parsed, &generated); err != nil {
		t.Fatal(err)
	}
	write(t, app, map[string]string{"page_templ.go": generated.String()})

	run(t, app, "bash", "-ec", commands+"\ngo mod tidy")
	between := regexp.MustCompile(`>\s*(<|$)`)
	if got, want := run(t, app, "go", "run", "."), snippets(t, "README.md", "html")[0]; between.ReplaceAllString(got, ">$1") != between.ReplaceAllString(want, ">$1") {
		t.Errorf("the README's snippet renders %s", got)
	}
	run(t, app, "go", "test", ".")
	command := filepath.Join(installed, "arcgis-lint")
	run(t, app, command, "--fail-on", "warning")
	if got := run(t, app, command, "--version"); !strings.HasPrefix(got, "arcgis-lint "+version) || !strings.Contains(got, "4.30") {
		t.Errorf("--version says %s", got)
	}
}

func TestTheReadmesFirstCommand(t *testing.T) {
	command, _, _ := strings.Cut(snippets(t, "README.md", "sh")[0], "\n")
	if got := run(t, repository, "bash", "-o", "pipefail", "-c", command); got != "0 errors and 0 warnings in 1 file\n" {
		t.Errorf("%s prints %s", command, got)
	}
}
