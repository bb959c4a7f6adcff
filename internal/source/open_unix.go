//go:build unix

package source

import (
	"errors"
	"os"
	"syscall"
)

// open is os.Open without the five system calls that offer a file to the
// network poller, which cost more than reading a small one.
func open(path string) (*os.File, error) {
	for {
		descriptor, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
		if err == nil {
			return os.NewFile(uintptr(descriptor), path), nil
		}
		if !errors.Is(err, syscall.EINTR) {
			return nil, err
		}
	}
}
