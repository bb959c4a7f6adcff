// Package recipes holds the code that docs/recipes.md quotes. Its own tests
// call the handlers, and those of internal/browser use the pages.
package recipes

//go:generate go run github.com/a-h/templ/cmd/templ@v0.3.1118 generate -path .
