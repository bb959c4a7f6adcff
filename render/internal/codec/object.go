package codec

import (
	"iter"
	"slices"
	"strings"
)

// An Object is a JSON object in a tree. Its members are in the order of their
// keys, so that the output is always the same, and of two faults the same one is
// reported. With maps, a layer of many graphics took twice as long.
type Object struct{ members []member }

type member struct {
	key   string
	value any
}

// NewObject returns an object with the members of m, which are trees already.
func NewObject(m map[string]any) *Object {
	o := withRoom(len(m))
	for key, value := range m {
		o.members = append(o.members, member{key, value})
	}
	o.sort()
	return o
}

// withRoom spares a small object, such as a point or a graphic, a second allocation.
func withRoom(size int) *Object {
	const few = 3
	if size > few {
		return &Object{make([]member, 0, size)}
	}
	small := new(struct {
		Object
		room [few]member
	})
	small.members = small.room[:0]
	return &small.Object
}

func (o *Object) sort() {
	slices.SortFunc(o.members, func(a, b member) int { return strings.Compare(a.key, b.key) })
}

// Get returns nil if the object is nil, or lacks the key.
func (o *Object) Get(key string) any {
	value, _ := o.lookup(key)
	return value
}

// Has reports whether the object has a member, even a null one.
func (o *Object) Has(key string) bool {
	_, ok := o.lookup(key)
	return ok
}

// All returns the members in the order of their keys. A nil object has none.
func (o *Object) All() iter.Seq2[string, any] {
	return func(yield func(string, any) bool) {
		for i := 0; o != nil && i < len(o.members); i++ {
			if !yield(o.members[i].key, o.members[i].value) {
				return
			}
		}
	}
}

func (o *Object) lookup(key string) (value any, ok bool) {
	for i := 0; o != nil && i < len(o.members); i++ {
		if o.members[i].key == key {
			return o.members[i].value, true
		}
	}
	return nil, false
}

func (o *Object) set(key string, value any) {
	i := 0
	for i < len(o.members) && o.members[i].key < key {
		i++
	}
	if i == len(o.members) || o.members[i].key != key {
		o.members = append(o.members, member{})
		copy(o.members[i+1:], o.members[i:])
	}
	o.members[i] = member{key, value}
}

// fill sets a member that is not there, not even as null.
func (o *Object) fill(key string, value any) {
	if !o.Has(key) {
		o.set(key, value)
	}
}

func (o *Object) remove(key string) {
	o.members = slices.DeleteFunc(o.members, func(m member) bool { return m.key == key })
}

// without returns a copy that lacks a member.
func (o *Object) without(key string) *Object {
	rest := &Object{slices.Clone(o.members)}
	rest.remove(key)
	return rest
}

// MarshalJSON implements [encoding/json.Marshaler].
func (o *Object) MarshalJSON() ([]byte, error) { return Append(nil, o) }
