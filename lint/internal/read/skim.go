package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// Skim reports, at a fraction of the cost of reading, whether a text may have
// a tag that starts with one of the lower-case prefixes, and whether it may be
// nested too deep. It never misses either.
func Skim(text string, prefixes []string) (tagged, deep bool) {
	depth := 0
	for {
		at := strings.IndexByte(text, '<')
		if at < 0 || at+1 == len(text) {
			return tagged, false
		}
		text = text[at+1:]
		if text[0] == '/' {
			depth = max(depth-1, 0)
			continue
		}
		for _, prefix := range prefixes {
			if text[0]|0x20 == prefix[0]|0x20 && hasPrefixFold(text, prefix) {
				tagged = true
			}
		}
		if !isLetter(text[0]) || isCommonLeaf(text) {
			continue
		}
		if depth++; depth > markup.MaxDepth {
			return true, true
		}
	}
}

// isCommonLeaf keeps the void tags that pages repeat from looking like depth.
func isCommonLeaf(tag string) bool {
	switch tag[0] {
	case 'b':
		return strings.HasPrefix(tag, "br>") || strings.HasPrefix(tag, "br/") || strings.HasPrefix(tag, "br ")
	case 'i':
		return strings.HasPrefix(tag, "img ") || strings.HasPrefix(tag, "input ")
	case 'l', 'm':
		return strings.HasPrefix(tag, "link ") || strings.HasPrefix(tag, "meta ")
	}
	return false
}

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

func isLetter(char byte) bool { return 'a' <= char|0x20 && char|0x20 <= 'z' }

func isSpace(char byte) bool {
	return char == ' ' || char == '\n' || char == '\t' || char == '\r' || char == '\f'
}

func skipSpace(text string, at int) int {
	for at < len(text) && isSpace(text[at]) {
		at++
	}
	return at
}
