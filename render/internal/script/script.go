// Package script holds the browser half of the renderer: one script that
// applies what attributes cannot say, and the payload that it reads.
package script

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"slices"
	"strings"
	"sync"
)

// Attribute is where an element carries the JSON that the script applies.
const Attribute = "data-arcgis-templ"

//go:embed js/*.js
var sources embed.FS

// parts returns the files that are joined in one scope. The last one starts the work.
func parts() []string {
	const last = "js/elements.js"
	names, _ := fs.Glob(sources, "js/*.js") // The pattern is sound.
	return append(slices.DeleteFunc(names, func(name string) bool { return name == last }), last)
}

// Text returns the script, for a classic script element. That element's
// data-amd attribute chooses the 4.x loader, and its data-preload lists modules
// to load at once, with spaces between.
func Text() string { return text() }

// Hash returns a short name for [Text] that changes when it does.
func Hash() string { return hash() }

var hash = sync.OnceValue(func() string {
	sum := sha256.Sum256([]byte(Text()))
	return hex.EncodeToString(sum[:8])
})

// text drops indentation and comments, which must stand on lines of their own.
var text = sync.OnceValue(func() string {
	var b strings.Builder
	b.WriteString("(() => {\n\"use strict\";\n")
	for _, part := range parts() {
		source, _ := sources.ReadFile(part) // It is embedded.
		for line := range strings.Lines(string(source)) {
			line = strings.TrimSpace(line)
			if line != "" && !strings.HasPrefix(line, "//") && !isDocComment(line) {
				b.WriteString(line)
				b.WriteByte('\n')
			}
		}
	}
	b.WriteString("})();\n")
	return b.String()
})

// isDocComment is false for a line that only starts with a type cast.
func isDocComment(line string) bool {
	return strings.HasPrefix(line, "/**") && strings.Index(line, "*/") == len(line)-len("*/")
}
