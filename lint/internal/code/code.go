// Package code reads scripts and stylesheets for what they ask of the SDK. It
// knows their languages and the DOM, and nothing of any release.
package code

import (
	"errors"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// MaxSize is the size of the largest code that is read. More is not written by hand.
const MaxSize = 4 << 20

// The reasons why code is passed over.
var (
	ErrSyntax   = errors.New("it does not parse")
	ErrFlow     = errors.New("it has Flow's types")
	ErrMinified = errors.New("it is minified or generated")
	ErrCopy     = errors.New("it is a copy of the SDK")
	ErrTooLarge = errors.New("it is larger than 4 MiB")
	ErrTooDeep  = errors.New("it is nested too deep")
)

// A Name is a word or a string that is written out in full.
type Name struct {
	Text string
	source.Span
}

// A Property is a use of a custom property of CSS.
type Property struct {
	Name
	Set      bool // else it is read
	Optional bool // it is read with a fallback, or as one
}

// Foreign returns why code is not its author's to mend, or nil.
func Foreign(text string) error {
	const head, tail = 400, 400
	opening := text[:min(len(text), head)]
	if strings.Contains(opening, "opyright") || strings.Contains(opening, "OPYRIGHT") {
		opening = strings.ToLower(opening)
	}
	switch {
	case strings.Contains(opening, "all material copyright esri"), strings.Contains(opening, "copyright esri - https://js.arcgis.com"):
		return ErrCopy
	case len(text) > MaxSize:
		return ErrTooLarge
	case strings.Contains(text[max(len(text)-tail, 0):], "# sourceMappingURL="), isMinified(text):
		return ErrMinified
	}
	return nil
}

// ForeignPath is [Foreign] for what the slash-separated path of a file tells.
func ForeignPath(path string) error {
	path = strings.ToLower(path)
	name := path[strings.LastIndexByte(path, '/')+1:]
	switch {
	case name == "calcite.css", name == "calcite.esm.js", strings.HasPrefix(name, "arcgis-map-components."),
		strings.Contains(path, "/@arcgis/"), strings.Contains(path, "/@esri/"), strings.Contains(path, "/arcgis_js_api/"),
		strings.Contains(path, "/esri/themes/"):
		return ErrCopy
	case strings.Contains(name, ".min."), strings.Contains(name, "-min."):
		return ErrMinified
	}
	return nil
}

// isMinified reports whether most of a text is in long lines of dense
// statements. A long line of data has no statements.
func isMinified(text string) bool {
	const long = 300
	dense := 0
	for line := range strings.Lines(text) {
		if len(line) < long || strings.Count(line, " ") > len(line)/12 {
			continue
		}
		if strings.Count(line, ";")+strings.Count(line, "){")+strings.Count(line, "=>") >= max(3, len(line)/400) {
			dense += len(line)
		}
	}
	return dense > len(text)/2
}

// readable returns why a piece of code cannot be handed to a parser, or nil.
func readable(piece *markup.Code) error {
	if err := Foreign(piece.Masked); err != nil || len(piece.Masked) <= markup.MaxDepth {
		return err
	}
	// The parser limits its recursion in statements and expressions, but not in patterns.
	depth := 0
	for i := range len(piece.Masked) {
		switch piece.Masked[i] {
		case '(', '[', '{':
			if depth++; depth > markup.MaxDepth {
				return ErrTooDeep
			}
		case ')', ']', '}':
			depth = max(depth-1, 0)
		}
	}
	return nil
}

// nameAt returns a stretch of a piece, unless a template writes some of it.
func nameAt(piece *markup.Code, start, end int) (Name, bool) {
	text := piece.Masked[start:end]
	return Name{text, source.Span{Start: piece.Start + start, End: piece.Start + end}}, text == piece.Written[start:end]
}

// Plain returns code that no template has a part in, and that starts at an offset.
func Plain(text string, start int) *markup.Code {
	return &markup.Code{Span: source.Span{Start: start, End: start + len(text)}, Written: text, Masked: text}
}

// buffer returns a copy of a text with room for the NUL that the lexers put after it.
func buffer(text string) []byte { return append(make([]byte, 0, len(text)+1), text...) }
