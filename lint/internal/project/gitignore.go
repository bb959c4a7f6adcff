package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/git-pkgs/gitignore"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// gitIgnores holds what git ignores below the top of one repository, as far as
// a walk has come. It leaves out the user's global excludes, so that every
// machine checks the same files.
type gitIgnores struct {
	top     string
	matcher *gitignore.Matcher
}

func newGitIgnores(top string) gitIgnores {
	g := gitIgnores{top, gitignore.New("")}
	g.addFile(filepath.Join(gitFolder(top), "info", "exclude"), top)
	return g
}

// gitFolder follows the links that a submodule and a worktree have in place of .git.
func gitFolder(top string) string {
	follow := func(from, name, prefix string) (string, bool) {
		text, err := source.ReadFile(filepath.Join(from, name))
		path := filepath.FromSlash(strings.TrimSpace(strings.TrimPrefix(string(text), prefix)))
		if !filepath.IsAbs(path) {
			path = filepath.Join(from, path)
		}
		return path, err == nil
	}
	own, linked := follow(top, ".git", "gitdir:")
	if !linked {
		return filepath.Join(top, ".git")
	}
	common, _ := follow(own, "commondir", "")
	return common
}

// enter adds the patterns of a folder's own .gitignore.
func (g gitIgnores) enter(folder string) { g.addFile(filepath.Join(folder, ".gitignore"), folder) }

func (g gitIgnores) addFile(path, scope string) {
	// Git follows no link to such a file.
	if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return
	}
	if raw, err := source.ReadFile(path); err == nil {
		g.matcher.AddPatterns(raw, g.relative(scope))
	}
}

func (g gitIgnores) relative(path string) string {
	return strings.TrimPrefix(filepath.ToSlash(strings.TrimPrefix(path, g.top)), "/")
}

func (g gitIgnores) covers(path string, isFolder bool) bool {
	return g.matcher.MatchPath(g.relative(path), isFolder)
}

var escapeGlob = strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`, "[", `\[`)

// gitIgnoresAbove returns the patterns that reach a folder from those above it.
// The user named the folder, so it is not ignored itself.
func gitIgnoresAbove(start *Folder) gitIgnores {
	chain := []*Folder{start}
	for folder := start; folder.parent != nil; folder = folder.parent {
		chain = append(chain, folder.parent)
	}
	if !chain[len(chain)-1].isRepository {
		// With no repository, a project's own top is as far as its patterns reach.
		chain = slices.DeleteFunc(chain, func(outer *Folder) bool { return outer != start && outer.root == "" })
	}
	g := newGitIgnores(chain[len(chain)-1].Path)
	for _, outer := range slices.Backward(chain[1:]) {
		g.enter(outer.Path)
	}
	for _, folder := range chain[:len(chain)-1] {
		g.matcher.AddPatterns([]byte("!/"+escapeGlob.Replace(g.relative(folder.Path))+"/"), "")
	}
	return g
}
