package emit

import (
	"strings"
	"unicode/utf8"
)

// validName refuses what would end the name or start another attribute.
func validName(name string) bool {
	return name != "" && utf8.ValidString(name) && !strings.ContainsFunc(name, func(r rune) bool {
		return r <= ' ' || 0x7f <= r && r <= 0x9f || strings.ContainsRune("\"'`<>/=&", r)
	})
}

// lowerASCII folds a name as a browser does; strings.ToLower would also turn
// the Kelvin sign into a k.
func lowerASCII(name string) string {
	var folded []byte
	for i := range len(name) {
		if c := name[i]; 'A' <= c && c <= 'Z' {
			if folded == nil {
				folded = []byte(name)
			}
			folded[i] = c + 'a' - 'A'
		}
	}
	if folded == nil {
		return name
	}
	return string(folded)
}

func isWord(key string) bool {
	return key != "" && !strings.ContainsFunc(key, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9')
	})
}
