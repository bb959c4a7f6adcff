package read

import (
	"bytes"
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
	return unread[extension]
}

// IsUnreadCode reports whether a file that is not read may hold code that runs in a page.
func IsUnreadCode(name string) bool {
	extension, _ := extensionOf(strings.ToLower(filepath.Base(name)))
	switch extension {
	case ".scss", ".sass", ".less", ".cjs", ".mts":
		return true
	case ".md", ".markdown", ".xml":
		return false
	}
	return Unread(name) != ""
}

// HoldsComponents reports whether text seems to hold a component's start tag,
// or that of its wrapper for React.
func HoldsComponents(text []byte) bool {
	for _, prefix := range []string{"<arcgis-", "<calcite-", "<Arcgis", "<Calcite"} {
		if bytes.Contains(text, []byte(prefix)) {
			return true
		}
	}
	return false
}
