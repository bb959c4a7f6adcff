package markup

import "github.com/arcgistempl/arcgis-templ/internal/source"

// NativeChange is the attribute that live.NativeChange writes.
const NativeChange = "data-arcgis-templ-change"

// An Argument is a literal in a binding, or in a call to live.Update.
type Argument struct {
	Kind ArgumentKind
	Text string
	Span source.Span // without its quotes

	Value     string      // the text that a SetProperty is given, or "" if it is no literal text
	ValueSpan source.Span // with its quotes
	Count     int         // how many arguments follow a Clause
}

// An ArgumentKind says what an Argument names.
type ArgumentKind uint8

// The kinds of argument.
const (
	BoundField    ArgumentKind = iota // the id of a form field
	BoundEvent                        // an event of the element
	BoundProperty                     // a path into the element
	UpdatedID                         // the id of an update's target, which comes first
	SetProperty                       // a property of that target
	Clause                            // a where clause
)
