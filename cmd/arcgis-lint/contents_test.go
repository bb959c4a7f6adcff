package main

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func manualPages(t *testing.T) []string {
	t.Helper()
	pages, err := filepath.Glob(filepath.Join(repository, "docs/*.md"))
	if err != nil || len(pages) == 0 {
		t.Fatalf("found %q, %v", pages, err)
	}
	return pages
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	_, contents, _ := strings.Cut(contentOf(t, filepath.Join(repository, "README.md")), "\n## Manual\n")
	for _, page := range manualPages(t) {
		if name := "docs/" + filepath.Base(page); !strings.Contains(contents, "]("+name+")") {
			t.Errorf("the README's tables lack %s", name)
		}
	}
}

func TestLinksWithinAPageLeadToAHeading(t *testing.T) {
	link := regexp.MustCompile(`\]\(#([^)]+)\)`)
	for _, page := range append(manualPages(t), filepath.Join(repository, "README.md")) {
		content := contentOf(t, page)
		for _, match := range link.FindAllStringSubmatch(content, -1) {
			if !slices.Contains(anchors(content), match[1]) {
				t.Errorf("%s has no heading #%s", page, match[1])
			}
		}
	}
}
