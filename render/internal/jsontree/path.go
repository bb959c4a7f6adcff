package jsontree

import (
	"bytes"
	"fmt"
)

// MaxDepth stops a value that contains itself.
const MaxDepth = 100

// A Path says where a value is, as in layers[2].renderer. It is a linked list
// so that the text is built only for an error. A busy loop moves one Path
// along, which can stay on the stack, so keep its text and never the Path.
type Path struct {
	parent *Path
	key    string
	index  int
	depth  int
}

// Root returns a path that starts with name.
func Root(name string) *Path { return &Path{key: name, index: -1} }

// Key returns the path of an object's member.
func (p *Path) Key(key string) *Path { return &Path{p, key, -1, p.depth + 1} }

// Index returns the path of a list's item.
func (p *Path) Index(i int) *Path { return &Path{p, "", i, p.depth + 1} }

// MoveToKey makes the path that of another member of the same object.
func (p *Path) MoveToKey(key string) { p.key = key }

// MoveToIndex makes the path that of another item of the same list.
func (p *Path) MoveToIndex(i int) { p.index = i }

// LastKey returns the key that the path ends in.
func (p *Path) LastKey() string { return p.key }

func (p *Path) String() string { return string(p.appendTo(nil)) }

// appendTo copies each key. Returning one would move every Path to the heap.
func (p *Path) appendTo(text []byte) []byte {
	switch {
	case p.parent == nil:
		return append(text, p.key...)
	case p.index >= 0:
		return fmt.Appendf(p.parent.appendTo(text), "[%d]", p.index)
	}
	return bytes.TrimPrefix(append(append(p.parent.appendTo(text), '.'), p.key...), []byte("."))
}

// Errorf returns an error that starts with the path.
func (p *Path) Errorf(format string, args ...any) error {
	err := fmt.Errorf(format, args...)
	if at := p.String(); at != "" {
		return fmt.Errorf("%s: %w", at, err)
	}
	return err
}

// CheckDepth refuses a path that is deeper than [MaxDepth].
func (p *Path) CheckDepth() error {
	if p.depth <= MaxDepth {
		return nil
	}
	for p.depth > 3 {
		p = p.parent
	}
	return p.Errorf("is nested more than %d deep; does it contain itself?", MaxDepth)
}
