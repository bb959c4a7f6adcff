package read

import (
	"cmp"
	"path/filepath"
	"strings"
)

// Unread returns the dialect of a file that may hold components and is not
// read, such as "JSX", or "".
func Unread(name string) string {
	extension, _ := extensionOf(strings.ToLower(filepath.Base(name)))
	if extension == ".go" || IsCode(name) {
		return "" // Go's typed calls are checked when they render
	}
	return cmp.Or(unread[extension], otherUnread[strings.ToLower(filepath.Ext(name))])
}

// otherUnread names the dialects that count only as a file's last extension.
var otherUnread = map[string]string{
	".scss": "Sass", ".sass": "Sass", ".less": "Less", ".cjs": "CommonJS", ".mts": "TypeScript", ".cts": "TypeScript",
	".ejs": "EJS", ".jsp": "JSP", ".aspx": "ASP.NET", ".vbhtml": "Razor", ".phtml": "PHP", ".heex": "HEEx", ".ftl": "FreeMarker",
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
