package report

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable returns text on one line, with nothing in it that a terminal or
// GitHub's log would obey.
func Printable(text string) string { return disarm(escapeControls(text)) }

func escapeControls(text string) string {
	if strings.IndexFunc(text, isControl) < 0 && utf8.ValidString(text) {
		return text
	}
	var escaped strings.Builder
	for _, char := range text {
		if isControl(char) {
			escaped.WriteString(strings.Trim(strconv.QuoteRuneToASCII(char), "'"))
		} else {
			escaped.WriteRune(char)
		}
	}
	return escaped.String()
}

// isControl includes the characters that reorder a line or end it.
func isControl(char rune) bool {
	return unicode.IsControl(char) || char > unicode.MaxLatin1 && unicode.In(char, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// disarm breaks GitHub's commands: ::name:: at a line's start, and ##[name] anywhere.
func disarm(line string) string {
	if rest, ok := strings.CutPrefix(strings.TrimSpace(line), "::"); ok && strings.Contains(rest, "::") {
		line = strings.Replace(line, "::", `\::`, 1)
	}
	return strings.ReplaceAll(line, "##[", `##\[`)
}
