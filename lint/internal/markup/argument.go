package markup

import "github.com/arcgistempl/arcgis-templ/internal/source"

// NativeChange is the attribute that live.NativeChange writes.
const NativeChange = "data-arcgis-templ-change"

// An Argument is a value in a typed call that is no attribute.
type Argument struct {
	Kind ArgumentKind
	Text string
	Span source.Span // without its quotes

	// Sources stands in for the Text of an id that is no literal.
	Sources []Source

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
	OwnID                               // the element's id, where that is no literal
	OwnLayers                           // all the layers of a map
)

// A Source is where Go code gets an id: a text, which may hold Holes, or else a name.
type Source struct {
	Text           string
	Function, Name string // the function is the one that the name is used in
}
