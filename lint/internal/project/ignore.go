package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// An ignoreList holds patterns in the syntax of .gitignore. A later one outranks an earlier.
type ignoreList []ignorePattern

type ignorePattern struct {
	base        string // with a trailing separator
	glob        string
	anchored    bool // it is matched against the path from base, not the last name
	negated     bool
	foldersOnly bool
}

// Git has no {a,b} patterns, and the glob library does.
var escapeBraces = strings.NewReplacer(`\{`, `\{`, `\}`, `\}`, "{", `\{`, "}", `\}`)

func readGitignore(base, name string) ignoreList {
	file, err := source.Load(filepath.Join(base, name))
	if err != nil {
		return nil
	}
	lines := strings.FieldsFunc(escapeBraces.Replace(file.Text), func(char rune) bool { return char == '\n' || char == '\r' })
	return parseIgnores(base, lines)
}

func parseIgnores(base string, lines []string) ignoreList {
	var list ignoreList
	for _, line := range lines {
		if !strings.HasSuffix(line, `\ `) {
			line = strings.TrimRight(line, " ")
		}
		if line == "" || line[0] == '#' {
			continue
		}
		pattern := ignorePattern{base: strings.TrimSuffix(base, string(filepath.Separator)) + string(filepath.Separator)}
		line, pattern.negated = strings.CutPrefix(line, "!")
		line, pattern.foldersOnly = strings.CutSuffix(line, "/")
		pattern.anchored = strings.Contains(line, "/")
		pattern.glob = strings.TrimPrefix(strings.TrimPrefix(line, "./"), "/")
		if strings.HasSuffix(pattern.glob, "/**") {
			pattern.glob += "/*" // what is in the folder, and not the folder
		}
		if doublestar.ValidatePattern(pattern.glob) {
			list = append(list, pattern)
		}
	}
	return list
}

func (l ignoreList) covers(path string, isFolder bool) bool {
	for _, pattern := range slices.Backward(l) {
		name, below := strings.CutPrefix(path, pattern.base)
		if !pattern.anchored {
			name = filepath.Base(name)
		}
		if below && (isFolder || !pattern.foldersOnly) && doublestar.MatchUnvalidated(pattern.glob, filepath.ToSlash(name)) {
			return !pattern.negated
		}
	}
	return false
}

// coversAny reports whether the list covers a file or any folder that it is in.
func (l ignoreList) coversAny(path string) bool {
	for isFolder := false; len(l) > 0 && filepath.Dir(path) != path; path, isFolder = filepath.Dir(path), true {
		if l.covers(path, isFolder) {
			return true
		}
	}
	return false
}

// gitignoresAbove returns the patterns that reach a folder from those above it.
func gitignoresAbove(folder *Folder) ignoreList {
	var above []*Folder
	for ; folder.parent != nil; folder = folder.parent {
		above = append(above, folder.parent)
	}
	if _, err := os.Lstat(filepath.Join(folder.Path, ".git")); err != nil {
		// With no repository, a project's own top is as far as its patterns reach.
		above = slices.DeleteFunc(above, func(outer *Folder) bool { return outer.root == "" })
	}
	list := readGitignore(folder.Path, filepath.Join(".git", "info", "exclude"))
	for _, outer := range slices.Backward(above) {
		list = append(list, readGitignore(outer.Path, ".gitignore")...)
	}
	return list
}
