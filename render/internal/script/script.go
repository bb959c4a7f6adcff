// Package script holds the browser half of the renderer.
package script

import (
	_ "embed"
	"strings"
	"sync"
)

// Attribute is where an element carries the JSON that the script applies.
const Attribute = "data-arcgis-templ"

//go:embed script.js
var source string

// Text returns the script without its comment lines and indentation.
func Text() string { return text() }

var text = sync.OnceValue(func() string {
	var b strings.Builder
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		comment := strings.HasPrefix(line, "//") || strings.HasPrefix(line, "/*") || strings.HasPrefix(line, "*")
		if line != "" && !comment {
			b.WriteString(line)
			b.WriteByte('\n')
		}
	}
	return b.String()
})
