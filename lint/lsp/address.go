package lsp

import (
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/a-h/templ/lsp/protocol"
)

// An address is what a buffer's URI and language say of it.
type address struct {
	path   string // decides its config and project; empty if it has none
	name   string // decides its dialect
	onDisk bool   // it stands in for the file at path, as an old version from git does not
}

// extensions holds the languages that editors name, for a URI with no extension.
var extensions = map[string]string{
	"templ": ".templ", "gohtml": ".gohtml", "gohtmltmpl": ".gohtml", "gotmpl": ".gotmpl", "go-template": ".gotmpl",
	"jinja": ".j2", "jinja-html": ".j2", "htmldjango": ".j2", "django-html": ".j2", "twig": ".twig",
	"handlebars": ".hbs", "mustache": ".mustache", "nunjucks": ".njk", "liquid": ".liquid", "htmlangular": ".component.html",
	"javascript": ".js", "css": ".css", "scss": ".scss", "sass": ".sass", "less": ".less",
	"javascriptreact": ".jsx", "typescript": ".ts", "typescriptreact": ".tsx",
	"vue": ".vue", "svelte": ".svelte", "astro": ".astro", "markdown": ".md", "php": ".php", "go": ".go", "xml": ".xml",
}

func addressOf(item protocol.TextDocumentItem) address {
	scheme, path := splitURI(string(item.URI))
	a := address{name: path, onDisk: scheme == "file" && filepath.IsAbs(path)}
	if _, err := os.Stat(filepath.Dir(path)); a.onDisk || err == nil && filepath.IsAbs(path) {
		a.path = filepath.Clean(path)
	}
	// An unsaved buffer's title may hold a dot.
	if extension := extensions[string(item.LanguageID)]; filepath.Ext(path) == "" || scheme == "untitled" && a.path == "" && extension != "" {
		a.name = "buffer" + extension
	}
	return a
}

// splitURI is lenient, since editors differ in what they escape and in how many
// slashes they write.
func splitURI(uri string) (scheme, path string) {
	scheme, path, _ = strings.Cut(uri, ":")
	if scheme = strings.ToLower(scheme); scheme != "file" {
		path, _, _ = strings.Cut(path, "?")
		path, _, _ = strings.Cut(path, "#")
	}
	if rest, hasHost := strings.CutPrefix(path, "//"); hasHost {
		host, below, _ := strings.Cut(rest, "/")
		if path = "/" + below; runtime.GOOS == "windows" && scheme == "file" && host != "" && !strings.EqualFold(host, "localhost") {
			if path = "/" + rest; !isDrive(host) {
				path = "//" + rest // a share
			}
		}
	}
	if unescaped, err := url.PathUnescape(path); err == nil {
		path = unescaped
	}
	if runtime.GOOS == "windows" && isDrive(strings.TrimPrefix(path, "/")) {
		path = strings.TrimPrefix(path, "/")
		path = strings.ToUpper(path[:1]) + path[1:]
	}
	return scheme, filepath.FromSlash(path)
}

func isDrive(path string) bool {
	return len(path) > 1 && (path[1] == ':' || strings.HasPrefix(strings.ToLower(path[1:]), "%3a"))
}
