package markup

import "sync"

// A storage hands out elements and attributes from batches. The first batches
// hold an ordinary page, and serve one document after another.
type storage struct {
	firstElements   [64]Element
	firstAttributes [128]Attribute

	elements   []Element
	attributes []Attribute
}

var storages = sync.Pool{New: func() any { return new(storage) }}

func newStorage() *storage {
	s := storages.Get().(*storage)
	s.elements, s.attributes = s.firstElements[:], s.firstAttributes[:]
	return s
}

// keep returns a copy of a draft that shares nothing with it.
func (s *storage) keep(draft *Element) *Element {
	count := len(draft.Attributes)
	if len(s.elements) == 0 {
		s.elements = make([]Element, len(s.firstElements))
	}
	if len(s.attributes) < count {
		s.attributes = make([]Attribute, max(count, len(s.firstAttributes)))
	}
	element := &s.elements[0]
	*element = *draft
	element.Attributes = s.attributes[:count:count]
	copy(element.Attributes, draft.Attributes)
	s.elements, s.attributes = s.elements[1:], s.attributes[count:]
	return element
}

// Recycle lets a later document use this one's memory. Nothing in the document
// may be used afterwards. Calling it is optional.
func (d *Document) Recycle() {
	*d.storage = storage{} // lest the pool keep the file's text alive
	storages.Put(d.storage)
	*d = Document{}
}
