package emit

import (
	"regexp"
	"strings"
	"sync"
)

func isPlainID(text string) bool {
	for i := range len(text) {
		c := text[i]
		if letter := c | 0x20; (letter < 'a' || letter > 'z') && (i == 0 || c != '-' && (c < '0' || c > '9')) {
			return false
		}
	}
	return text != ""
}

var (
	escapeOrString = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?s)\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'`) })
	innermostGroup = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[[^\[\]()"']+\]|\([^\[\]()"']*\)`) })
)

// maybeSelector finds stray, unpaired and dangling punctuation. A whole
// selector parser would bring an HTML parser into every program that renders.
func maybeSelector(text string) bool {
	if strings.Contains(text, "/*") {
		return true
	}
	rest := escapeOrString().ReplaceAllString(text, "x")
	for before := ""; rest != before; {
		before, rest = rest, innermostGroup().ReplaceAllString(rest, "x")
	}
	rest = strings.Trim(rest, " \t\n\f\r")
	return rest != "" && !strings.ContainsAny(rest, "[]()\"'`!$%/;<=?@^{}\\") &&
		!strings.ContainsAny(rest[:1], ">+~,") && !strings.ContainsAny(rest[len(rest)-1:], ">+~,:")
}
