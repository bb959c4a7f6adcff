package markup

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// Code is a script or a stylesheet: a whole file, an element's content, or a
// script or css block of templ's.
type Code struct {
	source.Span
	Language Language
	Element  *Element // nil unless it is an element's content

	// Written is the span's text. Masked is the same with template actions
	// hidden: by underscores where they write something, and else by spaces.
	Written, Masked string
}

// A Language is what code is written in. The zero Language is that of a
// fragment, such as an attribute's value.
type Language uint8

// The languages of code.
const (
	Script Language = iota + 1
	Stylesheet
)

// AddCode records code. masked is the span's text with its actions hidden.
func (b *Builder) AddCode(language Language, span source.Span, masked string, element *Element) {
	if strings.TrimSpace(masked) != "" {
		b.Document.Code = append(b.Document.Code, Code{span, language, element, span.Of(b.Document.Text), masked})
	}
}

// AddContent records an element's content, if a browser takes it for code.
func (b *Builder) AddContent(element *Element, span source.Span, masked string) {
	switch kind := strings.ToLower(strings.TrimSpace(element.Value("type"))); {
	case element.Tag == "style" && (kind == "" || kind == "text/css") && element.Attribute("lang") == nil:
		b.AddCode(Stylesheet, span, masked, element)
	case element.Tag == "script" && element.Attribute("src") == nil && element.Runs():
		b.AddCode(Script, span, masked, element)
	}
}

// Runs reports whether a script element's type is JavaScript.
func (e *Element) Runs() bool {
	kind := strings.ToLower(strings.TrimSpace(e.Value("type")))
	return kind == "" || kind == "module" || strings.Contains(kind, "javascript") || strings.Contains(kind, "ecmascript")
}
