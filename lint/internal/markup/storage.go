package markup

import "sync"

// A storage hands out elements and attributes from batches.
type storage struct {
	first      *firstBatches // nil for a lasting document
	elements   []Element
	attributes []Attribute
}

// firstBatches hold an ordinary page, and serve one document after another.
type firstBatches struct {
	elements   [64]Element
	attributes [128]Attribute
}

var spareBatches = sync.Pool{New: func() any { return new(firstBatches) }}

func newStorage(lasting bool) storage {
	if lasting {
		return storage{}
	}
	first := spareBatches.Get().(*firstBatches)
	return storage{first, first.elements[:], first.attributes[:]}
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

// Recycle lets a later document use this one's memory. Nothing in the document
// may be used afterwards. Calling it is optional.
func (d *Document) Recycle() {
	if first := d.storage.first; first != nil {
		*first = firstBatches{} // lest the pool keep the file's text alive
		spareBatches.Put(first)
	}
	*d = Document{}
}

// Borrow returns a document with the same elements, whose own fields may be
// changed, and which may be recycled, without harm to this one.
func (d *Document) Borrow() *Document {
	borrowed := *d
	borrowed.storage = storage{}
	return &borrowed
}
