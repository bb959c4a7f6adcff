package markup

// A storage hands out elements and attributes from batches.
type storage struct {
	elements   []Element
	attributes []Attribute
}

// keep returns a copy of a draft that shares nothing with it.
func (s *storage) keep(draft *Element) *Element {
	const batch = 8 // elements; a larger one wastes more in a small page than it saves in a long one
	count := len(draft.Attributes)
	if len(s.elements) == 0 {
		s.elements = make([]Element, batch)
	}
	if len(s.attributes) < count {
		s.attributes = make([]Attribute, max(count, 2*batch))
	}
	element := &s.elements[0]
	*element = *draft
	element.Attributes = s.attributes[:count:count]
	copy(element.Attributes, draft.Attributes)
	s.elements, s.attributes = s.elements[1:], s.attributes[count:]
	return element
}
