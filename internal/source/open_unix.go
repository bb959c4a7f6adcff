//go:build unix

package source

import (
	"errors"
	"io"
	"syscall"
)

// A descriptor is an open file. An os.File would cost more than reading a small
// one does, for its finalizer and the system calls that offer it to the network poller.
type descriptor int

// open also returns the size of a regular file, and 0 for any other.
func open(path string) (file descriptor, size int64, err error) {
	number, err := uninterrupted(func() (int, error) { return syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0) })
	if err != nil {
		return 0, 0, err
	}
	var status syscall.Stat_t
	if syscall.Fstat(number, &status) == nil && status.Mode&syscall.S_IFMT == syscall.S_IFREG {
		size = status.Size
	}
	return descriptor(number), size, nil
}

func (d descriptor) Read(buffer []byte) (int, error) {
	count, err := uninterrupted(func() (int, error) { return syscall.Read(int(d), buffer) })
	if count == 0 && err == nil {
		err = io.EOF
	}
	return max(count, 0), err
}

func (d descriptor) Close() error { return syscall.Close(int(d)) }

func uninterrupted(call func() (int, error)) (int, error) {
	for {
		if result, err := call(); !errors.Is(err, syscall.EINTR) {
			return result, err
		}
	}
}
