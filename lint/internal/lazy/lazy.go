// Package lazy keeps work out of the program's start, which editors wait for.
package lazy

import (
	"regexp"
	"sync"
)

// Pattern returns a regular expression that is compiled when it is first used.
func Pattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
