package emit

import (
	"errors"
	"fmt"
	"html"
	"strings"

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
func (u use) clean(v value) (string, error) {
	switch {
	case u == code:
		return "", errors.New("an event handler must be a templ.ComponentScript, such as templ.JSFuncCall returns")
	case u == css && !v.safeCSS:
		return cleanStyle(v.text), nil
	case u == document:
		return html.EscapeString(v.text), nil
	case u == link && !v.safeURL:
		return v.text, checkURL(v.text)
	case u == links && !v.safeURL:
		return v.text, checkSrcset(v.text)
	}
	return v.text, nil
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
