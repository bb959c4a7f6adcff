// Package pages holds the templ sources of the tests, the benchmarks and
// docs/rendering.md. After a change, run "templ generate" in this folder.
package pages
