package markup

import (
	"errors"
	"fmt"
	"html"
	"strings"
	"unicode/utf8"

	"github.com/a-h/templ"
	"github.com/a-h/templ/safehtml"
)

// A use is what a browser or htmx does with an attribute's text. The names in
// each class are those that templ and html/template put there.
type use uint8

const (
	plain use = iota
	link
	links // a srcset
	code
	css
	document // a srcdoc
)

// useOf takes a name in lower case.
func useOf(name string) use {
	switch {
	case strings.HasPrefix(name, "on"), strings.HasPrefix(strings.TrimPrefix(name, "data-"), "hx-on"):
		return code
	case name == "style":
		return css
	case strings.HasPrefix(name, "xmlns:"):
		return link
	}
	local, isData := strings.CutPrefix(name, "data-")
	if _, after, prefixed := strings.Cut(name, ":"); prefixed && !isData {
		local = after
	}
	switch local {
	case "srcdoc":
		return document
	case "srcset", "imagesrcset":
		return links
	case "action", "archive", "background", "cite", "classid", "codebase", "data", "formaction",
		"href", "icon", "longdesc", "manifest", "poster", "profile", "usemap", "xmlns":
		return link
	}
	if strings.Contains(local, "src") || strings.Contains(local, "uri") || strings.Contains(local, "url") {
		return link
	}
	return plain
}

// clean returns text that is harmless in this use, not yet escaped for HTML.
// Where templ would write a placeholder, it returns an error.
func (u use) clean(value attrValue) (string, error) {
	switch {
	case u == code:
		return "", errors.New("an event handler must be a templ.ComponentScript, such as templ.JSFuncCall returns")
	case u == css && !value.safeCSS:
		return cleanStyle(value.text), nil
	case u == document:
		return html.EscapeString(value.text), nil
	case u == link && !value.safeURL:
		return value.text, checkURL(value.text)
	case u == links && !value.safeURL:
		return value.text, checkSrcset(value.text)
	}
	return value.text, nil
}

func checkURL(url string) error {
	if templ.URL(url) == templ.FailedSanitizationURL {
		return fmt.Errorf("%.60q has a scheme that may run code; if it is trusted, pass it as a templ.SafeURL in Props or Attrs", url)
	}
	return nil
}

func checkSrcset(srcset string) error {
	for candidate := range strings.SplitSeq(srcset, ",") {
		words := strings.FieldsFunc(candidate, func(r rune) bool { return strings.ContainsRune(" \t\n\f\r", r) })
		for i, word := range words {
			if err := checkURL(word); err != nil {
				return err
			}
			if i > 0 && !isWord("0"+strings.NewReplacer(".", "", "+", "", "-", "").Replace(word)) {
				return fmt.Errorf("%.60q is not a width or a density", word)
			}
		}
	}
	return nil
}

// cleanStyle keeps a style of several lines working, which CSS escapes would not.
func cleanStyle(style string) string {
	return safehtml.SanitizeStyleValue(strings.Map(func(r rune) rune {
		if r == '\n' || r == '\r' || r == '\t' {
			return ' '
		}
		return r
	}, style))
}

// callOf undoes templ's escaping of a call, so that it is written like any other text.
func callOf(script templ.ComponentScript) string { return html.UnescapeString(script.Call) }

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

var errNUL = errors.New("holds a NUL character, which HTML cannot carry")

func (t *Tag) bare(by source, name string) {
	t.claim(name, by)
	t.buf = append(append(t.buf, ' '), name...)
}

func (t *Tag) attribute(by source, name, text string) {
	if t.extras {
		t.claim(name, by)
	}
	if !t.write(name, text) {
		t.fail(by, errNUL)
	}
}

// A parser would turn a raw carriage return into a line feed.
var references = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&#34;", '\'': "&#39;", '\r': "&#13;"}

// write appends an attribute, and reports whether a parser will read text back from it.
func (t *Tag) write(name, text string) bool {
	buf := append(append(append(t.buf, ' '), name...), '=', '"')
	copied := 0
	for i := range len(text) {
		if c := text[i]; c > '>' {
			continue
		} else if reference := references[c]; reference != "" {
			buf = append(append(buf, text[copied:i]...), reference...)
			copied = i + 1
		} else if c == 0 {
			return false
		}
	}
	t.buf = append(append(buf, text[copied:]...), '"')
	return true
}
