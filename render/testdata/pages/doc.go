// Package pages holds the templ sources of the tests, the benchmarks and
// the manual. After a change, run this in the folder:
//
//	templ generate -include-version=false
package pages
