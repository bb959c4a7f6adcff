package read

import (
	"errors"
	"fmt"
	"go/ast"
	"strings"

	"github.com/a-h/parse"
	templ "github.com/a-h/templ/parser/v2"

	"github.com/arcgistempl/arcgis-templ/lint/internal/lazy"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// A Cache keeps what was parsed of one file from one reading to the next, so
// that an edit costs only the template it is in. It forgets what a reading
// does not use. It is not safe for concurrent use.
type Cache struct {
	parts       memo[*templ.TemplateFile]
	expressions memo[ast.Expr]
}

type memo[T any] struct{ previous, current map[string]T }

func (m *memo[T]) begin() { m.previous, m.current = m.current, make(map[string]T, len(m.current)) }

func (m *memo[T]) get(text string, compute func(string) (T, error)) (T, error) {
	value, known := m.current[text]
	if known {
		return value, nil
	}
	// The copy keeps the key from holding on to a whole old version of the file.
	text = strings.Clone(text)
	if value, known = m.previous[text]; !known {
		var err error
		if value, err = compute(text); err != nil {
			return value, err
		}
	}
	m.current[text] = value
	return value, nil
}

// A part is a parsed stretch of a file. Adding shift to one of its indexes
// gives an offset in the file.
type part struct {
	file  *templ.TemplateFile
	shift int
}

const packageClause = "package p\n"

var (
	loneCR     = lazy.Pattern(`\r([^\n]|$)`)
	hasPackage = lazy.Pattern(`(?m)^\s*package\s`)
)

// parseTempl parses each template of a file on its own.
func parseTempl(text string, cache *Cache) ([]part, error) {
	for strings.Contains(text, "\r") && loneCR().MatchString(text) {
		text = loneCR().ReplaceAllString(text, "\n$1")
	}
	if err := checkDepth(text); err != nil {
		return nil, err
	}
	var parts []part
	for start := 0; start < len(text); {
		end := nextTemplate(text, start)
		prefix := packageClause
		if start == 0 {
			if prefix = ""; !hasPackage().MatchString(text[:end]) && strings.TrimSpace(text) != "" {
				return nil, &SyntaxError{0, "a templ file must start with a package clause"}
			}
		}
		file, err := cache.parts.get(prefix+text[start:end], parsePart)
		if err != nil && end < len(text) {
			// The line that looked like a template's first may be text inside one.
			end = len(text)
			file, err = cache.parts.get(prefix+text[start:], parsePart)
		}
		shift := start - len(prefix)
		if err != nil {
			return nil, syntaxError(err, shift, start, end)
		}
		parts = append(parts, part{file, shift})
		start = end
	}
	return parts, nil
}

// checkDepth guards templ's parser, which recurses and has no limit of its own.
func checkDepth(text string) error {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{':
			if depth++; depth > markup.MaxDepth {
				return markup.ErrTooDeep
			}
		case '}':
			depth = max(depth-1, 0)
		}
	}
	if _, deep := Skim(text, nil); !deep {
		return nil
	}
	_, err := readHTML(text, Options{Dialect: Rendered})
	return err
}

// nextTemplate returns the start of the next line that templ takes for a
// template's first, or the end of the text.
func nextTemplate(text string, from int) int {
	for {
		length := strings.Index(text[from:], "\ntempl ")
		if length < 0 {
			return len(text)
		}
		from += length + 1
		if line, _, _ := strings.Cut(text[from:], "\n"); strings.Contains(line, "(") {
			return from
		}
	}
}

func parsePart(text string) (file *templ.TemplateFile, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("templ's parser failed: %v", cause)
		}
	}()
	return templ.ParseString(text)
}

var positionInMessage = lazy.Pattern(`: line \d+, col \d+`)

func syntaxError(err error, shift, start, end int) error {
	offset, message := start, err.Error()
	if notFound, ok := errors.AsType[templ.UntilNotFoundError](err); ok {
		err = notFound.ParseError
	}
	if parseError, ok := errors.AsType[parse.ParseError](err); ok {
		offset, message = min(max(parseError.Pos.Index+shift, start), end), parseError.Msg
	}
	// A wrapped error's position counts from the start of its part.
	return &SyntaxError{offset, "templ cannot parse this: " + positionInMessage().ReplaceAllString(message, "")}
}
