package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"github.com/arcgistempl/arcgis-templ/cmd/arcgis-lint/internal/report"
	"github.com/arcgistempl/arcgis-templ/lint"
)

var update = flag.Bool("update", false, "rewrite the generated parts of the manual")

var repository, _ = filepath.Abs("../..")

func keepFresh(t *testing.T, page, want string) {
	t.Helper()
	path := filepath.Join(repository, page)
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got := contentOf(t, path); got != want {
		t.Errorf("%s is stale; run go test ./cmd/arcgis-lint -update\n%s", page, udiff.Unified("is", "should be", got, want))
	}
}

func TestTheRulesPageIsFresh(t *testing.T) {
	var table, sections strings.Builder
	for _, rule := range lint.Rules() {
		enter(t, map[string]string{"page.html": rule.Wrong})
		output := command("", "--sdk", "5.1").out
		output = output[:strings.LastIndex(strings.TrimSpace(output), "\n")] // less the count
		fmt.Fprintf(&table, "| [`%s`](#%[1]s) | %s | %s |\n", rule.Name, rule.Severity, report.Markdown(rule.Summary))
		fmt.Fprintf(&sections, "\n## %s\n\n%s\n\n```html\n%s\n```\n\n```text\n%s\n```\n\nInstead:\n\n```html\n%s\n```\n",
			rule.Name, report.Markdown(rule.Explanation), rule.Wrong, output, rule.Right)
	}
	keepFresh(t, "docs/rules.md", `<!-- Generated from the rules by "go test ./cmd/arcgis-lint -update". -->

# Rules

Each rule finds one kind of fault. An error breaks the page, or cannot be what its author meant. A warning marks
markup that does nothing, or that is doubtful. The examples show what the linter prints for release 5.1.
[Linting](linting.md) says how to ignore a finding or change a rule's level.

| rule | level | fault |
| --- | --- | --- |
`+table.String()+sections.String())
}

// A block with a name after its language is a file, which later console blocks use.
var (
	fenced = regexp.MustCompile("(?ms)^```(\\w+)(?: (\\S+))?\n(.*?)^```$")
	prompt = regexp.MustCompile(`(?m)^\$ (?:cat (\S+)|(?:echo '(.*)' \| )?arcgis-lint (.*))$`)
)

func TestTheManualShowsRealOutput(t *testing.T) {
	for _, page := range []string{"README.md", "docs/linting.md", "docs/code.md", "docs/frameworks.md", "docs/baseline.md", "docs/output.md", "docs/upgrading.md", "docs/editors.md"} {
		enter(t, nil)
		keepFresh(t, page, fenced.ReplaceAllStringFunc(contentOf(t, filepath.Join(repository, page)), func(block string) string {
			match := fenced.FindStringSubmatch(block)
			if match[2] != "" {
				if err := os.WriteFile(match[2], []byte(match[3]), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if match[1] != "console" {
				return block
			}
			var shown strings.Builder
			for _, typed := range prompt.FindAllStringSubmatch(match[3], -1) {
				if shown.WriteString(typed[0] + "\n"); typed[1] != "" {
					shown.WriteString(contentOf(t, typed[1]))
					continue
				}
				result := command(typed[2]+"\n", strings.Fields(typed[3])...)
				shown.WriteString(result.out + result.err)
			}
			return "```console\n" + shown.String() + "```"
		}))
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(repository, "docs/*.md"))
	for _, page := range append(pages, filepath.Join(repository, "README.md")) {
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)(?:#([^)]+))?\)`).FindAllStringSubmatch(contentOf(t, page), -1) {
			path := filepath.Join(filepath.Dir(page), link[1])
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if link[2] != "" && !slices.Contains(anchors(contentOf(t, path)), link[2]) {
				t.Errorf("%s: %s has no heading #%s", page, link[1], link[2])
			}
		}
	}
}

func anchors(page string) (names []string) {
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(page, -1) {
		words := regexp.MustCompile(`[^\w -]`).ReplaceAllString(strings.ToLower(heading[1]), "")
		names = append(names, strings.ReplaceAll(words, " ", "-"))
	}
	return names
}
