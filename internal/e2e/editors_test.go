package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestNeovim(t *testing.T) {
	need(t, "nvim")
	project := write(t, t.TempDir(), map[string]string{
		"go.mod":    "module example.com/app\n",
		"init.lua":  snippets(t, "docs/editors.md", "lua")[0],
		"drive.lua": read(t, "testdata/drive.lua"),
		"map.templ": "package app\n\ntempl Map() {\n\t<p>é🗺</p><arcgis-map popup-disabled=\"true\"></arcgis-map>\n}\n",
	})
	t.Setenv("PATH", filepath.Dir(binary)+string(os.PathListSeparator)+os.Getenv("PATH"))
	t.Setenv("HOME", t.TempDir())
	run(t, project, "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "map.templ", "-c", "luafile drive.lua")
	if got := read(t, project, "map.templ"); !strings.Contains(got, "<p>é🗺</p><arcgis-map item-id popup-disabled></arcgis-map>") {
		t.Errorf("Neovim saved %q", got)
	}
}

// The server asks an editor to watch every kind of file that it reads, and Go and JSON besides.
func TestVSCodeSendsEveryKindOfFile(t *testing.T) {
	var input strings.Builder
	for _, message := range []string{
		`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{"workspace":{"didChangeWatchedFiles":{"dynamicRegistration":true}}}}}`,
		`{"jsonrpc":"2.0","method":"initialized","params":{}}`,
	} {
		fmt.Fprintf(&input, "Content-Length: %d\r\n\r\n%s", len(message), message)
	}
	server := exec.CommandContext(t.Context(), binary, "lsp")
	server.Stdin = strings.NewReader(input.String())
	output, err := server.Output()
	watched := regexp.MustCompile(`\*\.\{json,go,(.*?)\}`).FindSubmatch(output)
	if err != nil || watched == nil {
		t.Fatalf("the server named no files to watch: %v\n%s", err, output)
	}
	var sent struct{ Extensions []string }
	if err := json.Unmarshal([]byte(read(t, repository, "editors/vscode/src/files.json")), &sent); err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(sent.Extensions, ","); got != string(watched[1]) {
		t.Errorf("the extension sends %s\nthe server reads %s", got, watched[1])
	}
}

func TestProblemMatcher(t *testing.T) {
	var file struct {
		Tasks []struct {
			Command        string
			ProblemMatcher struct {
				Pattern struct {
					Regexp                                      string
					File, Line, Column, Severity, Message, Code int
				}
			}
		}
	}
	if err := json.Unmarshal([]byte(snippets(t, "docs/editors.md", "json")[0]), &file); err != nil {
		t.Fatal(err)
	}
	task := file.Tasks[0]
	output := lint(write(t, t.TempDir(), map[string]string{"my page.html": "<arcgis-map zom></arcgis-map>"}), strings.Fields(task.Command)[1:]...)
	pattern := task.ProblemMatcher.Pattern
	matches := regexp.MustCompile("(?m)"+pattern.Regexp).FindAllStringSubmatch(output, -1)
	if len(matches) != 1 {
		t.Fatalf("%d matches in %s", len(matches), output)
	}
	match := matches[0]
	got := []string{match[pattern.File], match[pattern.Line], match[pattern.Column], match[pattern.Severity], match[pattern.Code]}
	if !slices.Equal(got, []string{"my page.html", "1", "13", "error", "unknown-attribute"}) || !strings.HasSuffix(match[pattern.Message], `"zoom"?`) {
		t.Errorf("matched %q", match)
	}
}
