package markup

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/translate"
)

// Code is a script or a stylesheet: a whole file, an element's content, or a
// script or css block of templ's.
type Code struct {
	source.Span
	Language Language
	Notation Notation
	Element  *Element // nil unless it is an element's content

	// Translation is set for a script that is no plain JavaScript, if its reader had to parse it.
	Translation *translate.Script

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

// A Notation says what code may hold besides its language.
type Notation struct {
	Types, JSX   bool
	Preprocessed bool // by Sass or Less
	Indented     bool // with no braces or semicolons
}

// AddCode records code, and returns it, or nil if it is empty. masked is the span's text with its actions hidden.
func (b *Builder) AddCode(language Language, span source.Span, masked string, element *Element) *Code {
	if strings.TrimSpace(masked) == "" {
		return nil
	}
	b.Document.Code = append(b.Document.Code, Code{Span: span, Language: language, Element: element, Written: span.Of(b.Document.Text), Masked: masked})
	return &b.Document.Code[len(b.Document.Code)-1]
}

// AddContent is AddCode for an element's content. It returns nil unless a browser takes that for code.
func (b *Builder) AddContent(element *Element, span source.Span, masked string) *Code {
	switch kind := strings.ToLower(strings.TrimSpace(element.Value("type"))); {
	case element.Tag == "style" && (kind == "" || kind == "text/css") && element.Attribute("lang") == nil:
		return b.AddCode(Stylesheet, span, masked, element)
	case element.Tag == "script" && element.Attribute("src") == nil && element.Runs():
		return b.AddCode(Script, span, masked, element)
	}
	return nil
}

// Runs reports whether a script element's type is JavaScript.
func (e *Element) Runs() bool {
	kind := strings.ToLower(strings.TrimSpace(e.Value("type")))
	return kind == "" || kind == "module" || strings.Contains(kind, "javascript") || strings.Contains(kind, "ecmascript")
}
