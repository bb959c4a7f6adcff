package markup

import "github.com/arcgistempl/arcgis-templ/internal/source"

// NativeChange is the attribute that live.NativeChange writes.
const NativeChange = "data-arcgis-templ-change"

// An Argument is a literal in a typed call that is no attribute.
type Argument struct {
	Kind ArgumentKind
	Text string
	Span source.Span // without its quotes

	Value     string      // the literal text of a SetProperty; for an EmptyValue, how the file would write render.Present
	ValueSpan source.Span // with its quotes
	Count     int         // how many arguments follow a Clause
}

// An ArgumentKind says what an Argument names.
type ArgumentKind uint8

// The kinds of argument.
const (
	BoundField      ArgumentKind = iota // the id of a form field
	BoundEvent                          // an event of the element
	BoundProperty                       // a path into the element
	UpdatedID                           // the id of an update's target, which comes first
	SetProperty                         // a property of that target
	Clause                              // a where clause
	UpdatedLayer                        // a layer of that target
	BoundLayer                          // a layer of the element itself
	ReferencedLayer                     // a layer of the element's map, in a layers.Ref
	BindingFunction                     // the function of package live that makes a binding
	EmptyValue                          // the field Value, given as ""
)
