package e2e

import (
	"cmp"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	repository, _ = filepath.Abs("../..")
	binary        string // the built command, alone in its folder
)

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "arcgis-lint")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	binary = filepath.Join(folder, "arcgis-lint")
	if out, err := exec.Command("go", "build", "-C", repository, "-o", binary, "./cmd/arcgis-lint").CombinedOutput(); err != nil {
		log.Panicf("%v\n%s", err, out)
	}
	m.Run()
}

// need skips a test whose tool is missing, except in CI.
func need(tb testing.TB, tool string) {
	tb.Helper()
	if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") != "" {
		tb.Fatal(err)
	} else if err != nil {
		tb.Skip(err)
	}
}

// run returns the output of a command that must succeed.
func run(tb testing.TB, folder string, args ...string) string {
	tb.Helper()
	command := exec.CommandContext(tb.Context(), args[0], args[1:]...)
	var trouble strings.Builder
	command.Dir, command.Stderr = folder, &trouble
	out, err := command.Output()
	if err != nil {
		tb.Fatalf("%s: %v\n%s%s", args, err, out, &trouble)
	}
	return string(out)
}

// lint returns what the command prints, whatever it finds.
func lint(folder string, args ...string) string {
	command := exec.Command(binary, args...)
	command.Dir = folder
	out, _ := command.Output()
	return string(out)
}

func write(tb testing.TB, folder string, files map[string]string) string {
	tb.Helper()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644)); err != nil {
			tb.Fatal(err)
		}
	}
	return folder
}

func read(tb testing.TB, path ...string) string {
	tb.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		tb.Fatal(err)
	}
	return string(text)
}

// snippets returns the fenced blocks of one language in a page of the manual.
func snippets(tb testing.TB, page, language string) []string {
	tb.Helper()
	var blocks []string
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"(?: [^\n]*)?\n(.*?)^```$").FindAllStringSubmatch(read(tb, repository, page), -1) {
		blocks = append(blocks, match[1])
	}
	if blocks == nil {
		tb.Fatalf("%s has no %s block", page, language)
	}
	return blocks
}
