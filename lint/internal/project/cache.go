package project

import (
	"io/fs"
	"os"
	"sync"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// A once computes the value of each key one time, however many goroutines ask.
type once[T any] struct{ values sync.Map }

func (o *once[T]) get(key string, compute func() T) T {
	value, known := o.values.Load(key)
	if !known {
		value, _ = o.values.LoadOrStore(key, sync.OnceValue(compute))
	}
	return value.(func() T)()
}

// peek returns a key's value if someone has asked for it.
func (o *once[T]) peek(key string) (value T, known bool) {
	if compute, known := o.values.Load(key); known {
		return compute.(func() T)(), true
	}
	return value, false
}

func (o *once[T]) clear() { o.values.Clear() }

// A stamped keeps what was made of each file until the file changes.
type stamped[T any] struct{ entries sync.Map }

type stampedEntry[T any] struct {
	info    fs.FileInfo
	variant string
	value   T
}

// get returns what parse makes of a file. variant names whatever else that depends on.
func (s *stamped[T]) get(path, variant string, parse func([]byte) (T, error)) (value T, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return value, source.Cause(err)
	}
	if stored, known := s.entries.Load(path); known {
		entry := stored.(stampedEntry[T])
		if entry.variant == variant && entry.info.Size() == info.Size() && entry.info.ModTime().Equal(info.ModTime()) {
			return entry.value, nil
		}
	}
	raw, err := source.ReadFile(path)
	if err != nil {
		return value, err
	}
	if value, err = parse(raw); err == nil {
		s.entries.Store(path, stampedEntry[T]{info, variant, value})
	}
	return value, err
}
