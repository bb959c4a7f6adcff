// Package markup holds the one tree that every dialect is read into.
package markup

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// Hole stands for the computed part of a tag or value. No text holds it.
const Hole = "\x00"

// Block is the tag of what wraps markup without being an element: a template
// definition, or a call with children. What it puts around them is unknown.
const Block = "#block"

// A Document is one file's markup.
type Document struct {
	Text   string
	Traits Traits

	Elements []*Element      // in the order of their start tags
	Comments []source.Span   // the text inside comments of any syntax, in order
	Strays   map[string]bool // the tags of the end tags that close nothing here
	Code     []Code          // its scripts and stylesheets, in order
	Inserts  []int           // where a program may write markup that is not known, in order

	// Configured holds the releases that Go code gives the renderer: "" where
	// it relies on the default, and a Hole where it computes one.
	Configured []string
	Heads      []int // where it calls render.Head

	// Templates holds where each template starts, in a file that declares several.
	Templates []int

	Unread string // why a part of the markup could not be read

	Whole      bool // it has a doctype or an html element
	Templated  bool // a program writes some of it
	PutsLayers bool // it may call live.Put
	Includes   bool // it pulls in markup from elsewhere
}

// Static reports whether the document is a whole page, just as a browser gets it.
func (d *Document) Static() bool { return d.Whole && !d.Templated }

// An Element is a start tag and what is known of its end.
type Element struct {
	Tag        string // in lower case; it may hold a Hole
	Attributes []Attribute
	Arguments  []Argument // of a typed call, besides its attributes
	Parent     *Element
	Branch     *Branch
	Traits     *Traits // of markup in a script, in place of the document's
	Index      int     // in Document.Elements

	Name     source.Span // the tag's name in StartTag
	StartTag source.Span
	EndTag   source.Span // empty if there is none; an Unclosed element's is misspelt
	Content  source.Span // up to its end tag, or to whatever ended it

	SelfClosed bool // with a slash that a browser will ignore
	Unclosed   bool
	OpenAtEnd  bool // Unclosed, and nothing ended it before its file or Block did
	Straddles  bool // it is still open where its Branch ends
	Foreign    bool // inside svg or math
	Spread     bool // it may have any attribute besides its own
	Typed      bool // a call to the renderer, not a tag
	Wrapped    bool // a React component that stands for the tag
}

// Attribute returns the first attribute with this lower-case name, or nil.
func (e *Element) Attribute(name string) *Attribute {
	for i := range e.Attributes {
		if e.Attributes[i].Name == name {
			return &e.Attributes[i]
		}
	}
	return nil
}

// Value returns the value of an attribute, or "" if it is absent.
func (e *Element) Value(name string) string {
	if attribute := e.Attribute(name); attribute != nil {
		return attribute.Value
	}
	return ""
}

// An Attribute is one attribute as it is written.
type Attribute struct {
	Name   string // in lower case
	Value  string // with character references decoded; it may hold Holes
	Syntax Syntax
	Role   Role
	Branch *Branch

	Span      source.Span
	Prefix    int // the length of a framework's sign before the name, such as ":"
	NameEnd   int
	ValueSpan source.Span // without quotes or braces
}

// A Syntax is a way to give an attribute its value.
type Syntax uint8

// The syntaxes of attributes.
const (
	Bare       Syntax = iota // no value, or templ's name?={ condition }
	Text                     // name="text", with or without quotes
	Expression               // templ's name={ expression }
	Field                    // a field of a props struct
	Bound                    // an expression of JavaScript, whose false leaves a boolean off
	Printed                  // one that may be false, which is then written as text
)

// A Role says what a framework makes of an attribute.
type Role uint8

// The roles of attributes. In a listener, the name's span holds the event.
const (
	AsAttribute Role = iota
	AsEither         // it sets the property that is spelt so, if there is one
	AsProperty
	AsListener
	AsCapitalListener // the event's first letter is written as a capital
	AsDeafListener    // the framework hears only HTML's own events here
)

// Listens reports whether the role is a listener's.
func (r Role) Listens() bool { return r >= AsListener }

// NameSpan returns the span of the attribute's name.
func (a *Attribute) NameSpan() source.Span {
	return source.Span{Start: a.Span.Start + a.Prefix, End: a.NameEnd}
}

// Computed reports whether any of the value is unknown.
func (a *Attribute) Computed() bool { return Computed(a.Value) }

// Computed reports whether text holds a Hole.
func Computed(text string) bool { return strings.IndexByte(text, Hole[0]) >= 0 }

// MayEqual reports whether a text that may hold Holes could come out as want.
func MayEqual(text, want string) bool {
	prefix, _, computed := strings.Cut(text, Hole)
	if !computed {
		return text == want
	}
	rest, ok := strings.CutPrefix(want, prefix)
	return ok && strings.HasSuffix(rest, text[strings.LastIndex(text, Hole)+1:])
}

// NameSpans returns where the tag's name is written, if it can be rewritten.
func (e *Element) NameSpans() []source.Span {
	if e.Typed || e.Wrapped {
		return nil
	}
	spans := []source.Span{e.Name}
	if end := e.EndTag; end.End-end.Start >= len("</>")+len(e.Tag) && !e.Unclosed {
		spans = append(spans, source.Span{Start: end.Start + len("</"), End: end.Start + len("</") + len(e.Tag)})
	}
	return spans
}
