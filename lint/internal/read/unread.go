package read

import (
	"cmp"
	"path/filepath"
	"strings"
)

// unread names the dialects whose tags look like HTML's and follow other rules.
var unread = map[string]string{
	".go": "Go", ".astro": "Astro", ".md": "Markdown", ".markdown": "Markdown", ".mdx": "MDX",
	".xhtml": "XHTML", ".xml": "XML", ".cshtml": "Razor", ".razor": "Razor", ".php": "PHP", ".erb": "ERB",
}

// unreadInTemplates names those that are read, but not in a server's template such as app.js.tmpl.
var unreadInTemplates = map[string]string{
	".js": "JavaScript", ".mjs": "JavaScript", ".ts": "TypeScript", ".jsx": "JSX", ".tsx": "JSX", ".vue": "Vue", ".svelte": "Svelte",
}

// otherUnread names the dialects that count only as a file's last extension.
var otherUnread = map[string]string{
	".ejs": "EJS", ".jsp": "JSP", ".aspx": "ASP.NET", ".vbhtml": "Razor", ".phtml": "PHP", ".heex": "HEEx", ".ftl": "FreeMarker",
}

func unreadKind(inner, outer string) string {
	if inner != outer && unreadInTemplates[inner] != "" {
		return unreadInTemplates[inner] + " in a template"
	}
	return unread[inner]
}

// Unread returns the dialect of a file that may hold components and is not
// read, such as "Astro", or "".
func Unread(name string) string {
	inner, outer := extensionOf(strings.ToLower(filepath.Base(name)))
	if inner == ".go" {
		return "" // a generator's template, if it is not read
	}
	return cmp.Or(unreadKind(inner, outer), otherUnread[outer])
}

// IsUnreadCode reports whether a file that is not read may hold code that runs in a page.
func IsUnreadCode(name string) bool {
	extension, _ := extensionOf(strings.ToLower(filepath.Base(name)))
	return Unread(name) != "" && extension != ".md" && extension != ".markdown" && extension != ".xml"
}

// UsesSDK reports whether a file that is not read seems to use the SDK. Prose
// may only talk of it, so there a start tag is needed.
func UsesSDK(name, text string) bool {
	for _, tag := range []string{"<arcgis-", "<calcite-", "<Arcgis", "<Calcite"} {
		if strings.Contains(text, tag) {
			return true
		}
	}
	return IsUnreadCode(name) && NamesSDK(text)
}

// NamesSDK reports whether a text holds any name of the SDK's.
func NamesSDK(text string) bool {
	return strings.Contains(text, "arcgis") || strings.Contains(text, "calcite") || strings.Contains(text, "esri/")
}
