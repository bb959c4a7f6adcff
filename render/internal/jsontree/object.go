// Package jsontree holds JSON as objects, slices and scalars, and reads and writes it.
//
// It exists because encoding/json cannot say where in a document a fault is,
// and would scan megabytes of GeoJSON a second time.
package jsontree

import (
	"iter"
	"slices"
	"strings"
)

// An Object is a JSON object in a tree. Its members are in the order of their
// keys, so that the output is always the same, and of two faults the same one is
// reported. With maps, a layer of many graphics took twice as long.
type Object struct{ Members []Member }

// A Member is a key of an [Object], with its value.
type Member struct {
	Key   string
	Value any
}

// NewObject returns an object with the members of m, which are trees already.
func NewObject(m map[string]any) *Object {
	o := WithRoom(len(m))
	for key, value := range m {
		o.Members = append(o.Members, Member{key, value})
	}
	o.sort()
	return o
}

// WithRoom spares a small object, such as a point or a graphic, a second allocation.
func WithRoom(size int) *Object {
	const few = 3
	if size > few {
		return &Object{make([]Member, 0, size)}
	}
	small := new(struct {
		Object
		room [few]Member
	})
	small.Members = small.room[:0]
	return &small.Object
}

func (o *Object) sort() {
	slices.SortFunc(o.Members, func(a, b Member) int { return strings.Compare(a.Key, b.Key) })
}

// Get returns nil if the object is nil, or lacks the key.
func (o *Object) Get(key string) any {
	value, _ := o.Lookup(key)
	return value
}

// Has reports whether the object has a member, even a null one.
func (o *Object) Has(key string) bool {
	_, ok := o.Lookup(key)
	return ok
}

// All returns the members in the order of their keys. A nil object has none.
func (o *Object) All() iter.Seq2[string, any] {
	return func(yield func(string, any) bool) {
		for i := 0; o != nil && i < len(o.Members); i++ {
			if !yield(o.Members[i].Key, o.Members[i].Value) {
				return
			}
		}
	}
}

// Lookup returns a member, and whether it is there.
func (o *Object) Lookup(key string) (value any, ok bool) {
	for i := 0; o != nil && i < len(o.Members); i++ {
		if o.Members[i].Key == key {
			return o.Members[i].Value, true
		}
	}
	return nil, false
}

// Set adds or replaces a member.
func (o *Object) Set(key string, value any) {
	i := 0
	for i < len(o.Members) && o.Members[i].Key < key {
		i++
	}
	if i == len(o.Members) || o.Members[i].Key != key {
		o.Members = append(o.Members, Member{})
		copy(o.Members[i+1:], o.Members[i:])
	}
	o.Members[i] = Member{key, value}
}

// Fill sets a member that is not there, not even as null.
func (o *Object) Fill(key string, value any) {
	if !o.Has(key) {
		o.Set(key, value)
	}
}

// Remove takes a member out, if it is there.
func (o *Object) Remove(key string) {
	o.Members = slices.DeleteFunc(o.Members, func(m Member) bool { return m.Key == key })
}

// Without returns a copy that lacks a member.
func (o *Object) Without(key string) *Object {
	rest := &Object{slices.Clone(o.Members)}
	rest.Remove(key)
	return rest
}

// MarshalJSON implements [encoding/json.Marshaler].
func (o *Object) MarshalJSON() ([]byte, error) { return Append(nil, o) }

// EachObject visits an object, or the objects of a list.
func EachObject(tree any, visit func(*Object)) {
	switch tree := tree.(type) {
	case *Object:
		visit(tree)
	case []any:
		for _, item := range tree {
			if m, ok := item.(*Object); ok {
				visit(m)
			}
		}
	}
}

// HasAny reports whether one of these members is there, and not [Empty].
func (o *Object) HasAny(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return !Empty(o.Get(key)) })
}
