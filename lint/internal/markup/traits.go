package markup

// Traits says how a file's dialect differs from HTML. Its reader sets them, so
// that nothing else needs to know the dialects by name.
type Traits struct {
	OnlyCode bool // the file is a script or a stylesheet, and any elements are inside it

	// Compiled is set where a framework builds the elements itself. Tags may close
	// themselves there, and HTML's parser moves nothing.
	Compiled bool

	// BindsProperties is set where an attribute that is computed, or spelt as a
	// property is, sets the property.
	BindsProperties bool

	// HasDirectives is set where the project's own code gives a meaning to
	// attributes and events of any name.
	HasDirectives bool

	Balanced bool // each element ends in the template where it starts
	EmbedsGo bool // Go may stand between elements and between attributes
	Quoted   bool // the markup is in a string that a quote would end
}

// TraitsOf returns the traits that hold for an element.
func (d *Document) TraitsOf(element *Element) *Traits {
	if element.Traits != nil {
		return element.Traits
	}
	return &d.Traits
}
