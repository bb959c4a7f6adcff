package imports

import (
	"iter"
	"strings"
)

// An address is a path or URL in a text, with some of what stands around it.
type address struct{ before, text, after string }

// addresses yields those that hold a sign.
func addresses(text, sign string) iter.Seq[address] {
	const (
		bounds = " \t\r\n\"'`()<>,;="
		reach  = 2000 // which keeps one long line from taking quadratic time
	)
	return func(yield func(address) bool) {
		for at := 0; ; {
			length := strings.Index(text[at:], sign)
			if length < 0 {
				return
			}
			from := max(at+length-reach, 0)
			start := from + strings.LastIndexAny(text[from:at+length], bounds) + 1
			if at += length; strings.ContainsAny(text[at:], bounds) {
				at += strings.IndexAny(text[at:], bounds)
			} else {
				at = len(text)
			}
			if !yield(address{text[from:start], text[start:at], text[at:min(at+reach, len(text))]}) {
				return
			}
		}
	}
}

// goesOn reports whether the script joins more to the address's string.
func (a address) goesOn() bool {
	rest := strings.TrimLeft(a.after, "\"'` \t\r\n")
	return strings.HasPrefix(rest, "+") || strings.HasPrefix(rest, ".concat")
}

// isImported is false for a string that the script keeps, and may later join more to.
func (a address) isImported() bool {
	before := strings.TrimRight(a.before, "\"'`( \t\r\n")
	return strings.HasSuffix(before, "from") || strings.HasSuffix(before, "import") || strings.HasSuffix(before, "require")
}

// onlyTypes reports whether the address ends an import that TypeScript drops.
func (a address) onlyTypes() bool {
	clause, isFrom := strings.CutSuffix(strings.TrimRight(a.before, "\"' \t\r\n"), "from")
	start := max(strings.LastIndex(clause, "import "), strings.LastIndex(clause, "export "))
	if !isFrom || start < 0 {
		return false
	}
	rest, isType := strings.CutPrefix(strings.TrimSpace(clause[start+len("import "):]), "type")
	return isType && strings.IndexAny(rest, " \t\r\n{*") == 0 && !strings.ContainsAny(rest, `"';`)
}

// withoutComments drops the comments of scripts and of markup. One opens only where
// a statement or a word may, which tells it from the marks in a URL or a glob.
func withoutComments(text string) string {
	var kept strings.Builder
	unclosed := map[string]bool{}
	from := 0
	for at := 0; at < len(text); at++ {
		if text[at] != '/' && text[at] != '<' {
			continue
		}
		var closer string
		switch apart := at == 0 || strings.IndexByte(" \t\r\n;{}>", text[at-1]) >= 0; {
		case strings.HasPrefix(text[at:], "<!--"):
			closer = "-->"
		case apart && strings.HasPrefix(text[at:], "//"):
			closer = "\n"
		case apart && strings.HasPrefix(text[at:], "/*") && (at == 0 || text[at-1] != '}'): // as in `${folder}/*`
			closer = "*/"
		}
		if closer == "" || unclosed[closer] {
			continue
		}
		length := strings.Index(text[at+2:], closer)
		if length < 0 && closer == "\n" {
			return kept.String() + text[from:at]
		}
		if unclosed[closer] = length < 0; length >= 0 {
			kept.WriteString(text[from:at] + "\n")
			from = at + 2 + length + len(closer)
			at = from - 1
		}
	}
	return kept.String() + text[from:]
}
