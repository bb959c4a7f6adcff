package source

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"slices"
)

// ReadFile returns a file's bytes, unless there are more than [MaxSize].
// Its errors do not repeat the path.
func ReadFile(path string) ([]byte, error) {
	file, size, err := open(path)
	if err != nil {
		return nil, Cause(err)
	}
	defer file.Close()
	if size > MaxSize {
		return nil, ErrTooLarge
	}
	// The size is only a hint: a pipe has none, and a file may grow.
	raw := make([]byte, 0, size+1)
	for {
		count, err := file.Read(raw[len(raw):cap(raw)])
		switch raw = raw[:len(raw)+count]; {
		case len(raw) > MaxSize:
			return nil, ErrTooLarge
		case errors.Is(err, io.EOF), size > 0 && int64(len(raw)) == size: // there was room for a byte more
			return raw, nil
		case err != nil:
			return nil, Cause(err)
		case len(raw) == cap(raw):
			raw = slices.Grow(raw, len(raw)+bytes.MinRead)
		}
	}
}

// Load reads and decodes a file.
func Load(path string) (*File, error) {
	raw, err := ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Adopt(raw)
}

// Cause strips the operation and path from a file system's error.
func Cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
