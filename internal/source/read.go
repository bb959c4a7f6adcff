package source

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
)

// ReadFile returns a file's bytes, unless there are more than [MaxSize].
// Its errors do not repeat the path.
func ReadFile(path string) ([]byte, error) {
	file, err := open(path)
	if err != nil {
		return nil, Cause(err)
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, Cause(err)
	}
	if info.Size() > MaxSize {
		return nil, ErrTooLarge
	}
	// The size is only a hint: a pipe has none.
	buffer := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := buffer.ReadFrom(io.LimitReader(file, MaxSize+1)); err != nil {
		return nil, Cause(err)
	}
	if buffer.Len() > MaxSize {
		return nil, ErrTooLarge
	}
	return buffer.Bytes(), nil
}

// Load reads and decodes a file.
func Load(path string) (*File, error) {
	raw, err := ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Decode(raw)
}

// Cause strips the operation and path from a file system's error.
func Cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
