package project

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// An ignoreList holds a config's patterns. A later one outranks an earlier. They
// are not left to git's rules, since stored configs rely on {a,b} and a leading ./.
type ignoreList []ignorePattern

type ignorePattern struct {
	base        string // with a trailing separator
	glob        string
	anchored    bool // it is matched against the path from base, not the last name
	negated     bool
	foldersOnly bool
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
