//go:build unix

package e2e

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const (
	launcher   = "node_modules/.bin/arcgis-lint"
	faultyPage = `<arcgis-map zom="4"></arcgis-map>`
)

// attempt returns all that a command prints, and its exit status.
func attempt(t *testing.T, folder, stdin string, args ...string) (string, int) {
	t.Helper()
	command := exec.CommandContext(t.Context(), args[0], args[1:]...)
	command.Dir, command.Stdin = folder, strings.NewReader(stdin)
	out, err := command.CombinedOutput()
	if command.ProcessState == nil {
		t.Fatal(err)
	}
	return string(out), command.ProcessState.ExitCode()
}

// registry serves the packed packages, and no others.
func registry(t *testing.T, packs string) string {
	t.Helper()
	routes := http.NewServeMux()
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	routes.Handle("/packs/", http.StripPrefix("/packs", http.FileServer(http.Dir(packs))))
	tarballs, _ := filepath.Glob(filepath.Join(packs, "*.tgz"))
	for _, tarball := range tarballs {
		manifest := run(t, ".", "tar", "-xzOf", tarball, "package/package.json")
		field := func(key string) string {
			_, rest, _ := strings.Cut(manifest, `"`+key+`": "`)
			value, _, _ := strings.Cut(rest, `"`)
			return value
		}
		routes.HandleFunc("/"+strings.ReplaceAll(field("name"), "/", "%2F"), func(w http.ResponseWriter, _ *http.Request) {
			fmt.Fprintf(w, `{"name": %q, "dist-tags": {"latest": %q}, "versions": {%[2]q: {"dist": {"tarball": %q}, %s}}`,
				field("name"), field("version"), server.URL+"/packs/"+filepath.Base(tarball), manifest[1:])
		})
	}
	return server.URL
}

func TestNPM(t *testing.T) {
	need(t, "npm")
	packs := t.TempDir()
	t.Setenv("CLONE", repository)
	t.Setenv("PACKS", packs)
	t.Setenv("npm_config_cache", t.TempDir())
	for _, call := range []string{"audit", "fund", "update_notifier"} {
		t.Setenv("npm_config_"+call, "false")
	}
	commands := snippets(t, "docs/installing.md", "sh")
	run(t, ".", "bash", "-ec", commands[3])
	t.Setenv("npm_config_registry", registry(t, packs))
	newProject := func() string {
		return write(t, t.TempDir(), map[string]string{"package.json": "{}", "clean.html": "<arcgis-map></arcgis-map>"})
	}

	project := newProject()
	if got := run(t, project, "bash", "-ec", commands[4]); !strings.HasSuffix(got, "0 errors and 0 warnings in 1 file\n") {
		t.Fatalf("the manual's commands print %s", got)
	}
	run(t, project, "npm", "ci", "--offline")
	t.Run("arguments, streams and statuses", func(t *testing.T) {
		const name = `a "b" $c.html`
		write(t, project, map[string]string{name: faultyPage})
		version := strings.TrimSpace(run(t, project, "node", "-p", `require("arcgis-lint/package.json").version`))
		for _, test := range []struct {
			argument, want string
			status         int
		}{{name, name + ":1:13: error", 1}, {"-", "-:1:13: error", 1}, {"--frob", "unknown flag", 2}, {"--version", "arcgis-lint v" + version + " ", 0}} {
			if got, status := attempt(t, project, faultyPage, "npx", "--offline", "arcgis-lint", test.argument); status != test.status || !strings.Contains(got, test.want) {
				t.Errorf("%s: status %d, %s", test.argument, status, got)
			}
		}
	})
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGINT} {
		t.Run("the language server, until it is "+signal.String(), func(t *testing.T) { serveUntil(t, project, signal) })
	}
	t.Run("from a registry", func(t *testing.T) {
		project := newProject()
		run(t, project, "npm", "install", "--save-dev", "arcgis-lint")
		run(t, project, "npx", "--offline", "arcgis-lint")
	})
	t.Run("without the platform's package", func(t *testing.T) {
		project := newProject()
		run(t, project, "npm", "install", "--omit=optional", "arcgis-lint")
		if got, status := attempt(t, project, "", launcher); status != 2 || !strings.Contains(got, "@arcgis-lint/") || !strings.Contains(got, "is not installed") {
			t.Errorf("status %d, %s", status, got)
		}
	})
}

func serveUntil(t *testing.T, project string, signal syscall.Signal) {
	t.Helper()
	// Its input stays open, so only the signal can end the server.
	theirs, in, err := os.Pipe()
	server := exec.CommandContext(t.Context(), launcher, "lsp")
	server.Dir, server.Stdin = project, theirs
	out, outErr := server.StdoutPipe()
	if err := cmp.Or(err, outErr, server.Start(), theirs.Close()); err != nil {
		t.Fatal(err)
	}
	defer in.Close()
	const request = `{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`
	fmt.Fprintf(in, "Content-Length: %d\r\n\r\n%s", len(request), request)
	answers := bufio.NewReader(out)
	if answer, err := answers.ReadString('}'); !strings.Contains(answer, `"capabilities"`) {
		t.Fatalf("the answer is %q, %v", answer, err)
	}
	if err := server.Process.Signal(signal); err != nil {
		t.Fatal(err)
	}
	state, err := server.Process.Wait()
	if err != nil || state.Sys().(syscall.WaitStatus).Signal() != signal {
		t.Errorf("the launcher ended with %v, %v", state, err)
	}
	if _, err := io.WriteString(in, "\r\n"); err == nil {
		t.Error("the server outlived its launcher")
	}
}
