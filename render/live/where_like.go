package live

import (
	"errors"
	"strings"
	"unicode"
)

// A Pattern is an argument of [Where] or [Filter] that stands after LIKE.
type Pattern struct{ text string }

// Contains returns an argument for LIKE ? that matches values with this text
// anywhere in them. In the text, % and _ stand for themselves. Empty text
// matches every feature, as an empty search box does.
//
// The browser tells upper case from lower, and so do some services. To ignore
// case, write "LOWER(name) LIKE LOWER(?)".
func Contains(text string) Pattern { return Pattern{text} }

func (w *whereWriter) pattern(space string, p Pattern) error {
	if _, err := valueOf(p.text); err != nil {
		return err
	}
	function := ""
	if w.isInCaseFunction() {
		function, space = w.takeCaseFunction()
	}
	if !w.behind(0).Is("LIKE") {
		return errors.New("live.Contains belongs in LIKE ?, LIKE LOWER(?) or LIKE UPPER(?)")
	}
	// An ESCAPE of the clause's own would not be the one that the text is written for.
	if w.ahead(0).Is("ESCAPE") && strings.HasPrefix(w.ahead(1).Text, "'") {
		w.rest = w.rest[2:]
	}
	if p.text == "" {
		w.settle(true)
		return nil
	}
	// Most searches need no ESCAPE, and so do not depend on a service having it.
	// SQL Server reads [ as a wildcard, and PostgreSQL escapes with \ unless told otherwise.
	text, escape := p.text, ""
	if strings.ContainsAny(text, `%_[\`) {
		// Oracle lets only a wildcard or the mark itself follow the mark, so a [ must be the mark.
		mark := "!"
		if strings.Contains(text, "[") {
			mark = "["
		}
		text, escape = strings.NewReplacer(mark, mark+mark, "%", mark+"%", "_", mark+"_").Replace(text), " ESCAPE "+literal(mark)
	}
	w.write(space, withCase(function, "%"+text+"%")+escape)
	return nil
}

// isInCaseFunction reports whether the placeholder just taken is in LIKE UPPER(?) or LIKE LOWER(?).
func (w *whereWriter) isInCaseFunction() bool {
	return w.behind(2).Is("LIKE") && w.behind(1).Is("UPPER", "LOWER") && w.behind(0).Is("(") && w.ahead(0).Is(")")
}

func (w *whereWriter) takeCaseFunction() (name, space string) {
	w.take()
	w.unwrite()
	function := w.unwrite()
	return strings.ToUpper(function.Text), function.Space
}

// withCase returns a literal of text after UPPER, LOWER or no function. Release
// 4.33 takes only a literal after LIKE, so the function is applied here. The script
// applies it if the text has a letter that Go would change otherwise than the browser.
func withCase(function, text string) string {
	lacksOneCapital := func(r rune) bool { return unicode.IsLower(r) && unicode.ToUpper(r) == r } // such as ß
	switch {
	case function == "":
		return literal(text)
	case function == "UPPER" && !strings.ContainsFunc(text, lacksOneCapital):
		return literal(strings.ToUpper(text))
	case function == "LOWER" && !strings.ContainsAny(text, "İΣ"):
		return literal(strings.ToLower(text))
	}
	return function + "(" + literal(text) + ")"
}
