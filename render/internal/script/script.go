// Package script holds the browser half of the renderer: one script that
// applies what attributes cannot say, and the payload that it reads.
package script

import (
	"crypto/sha256"
	_ "embed"
	"encoding/hex"
	"strings"
	"sync"
)

//go:generate go run ./internal/bundle

// generated is a line of comment, and then the modules of the folder js as one.
//
//go:embed script.min.js
var generated string

// Text returns the script, for a classic script element. That element's
// data-amd attribute chooses the 4.x loader, its data-no-probe leaves services
// unwatched, and its data-preload lists modules to load at once, with spaces between.
func Text() string {
	_, text, _ := strings.Cut(generated, "\n")
	return text
}

// Hash returns a short name for [Text] that changes when it does.
func Hash() string { return hash() }

var hash = sync.OnceValue(func() string {
	sum := sha256.Sum256([]byte(Text()))
	return hex.EncodeToString(sum[:8])
})
