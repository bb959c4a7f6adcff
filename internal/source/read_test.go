//go:build unix

package source

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestReadFileReadsAllOfAFileOrAPipe(t *testing.T) {
	for _, size := range []int{0, 1, 511, 512, 200_000} {
		want, folder := bytes.Repeat([]byte("a"), size), t.TempDir()
		file, pipe := filepath.Join(folder, "file"), filepath.Join(folder, "pipe")
		if err := errors.Join(os.WriteFile(file, want, 0o600), syscall.Mkfifo(pipe, 0o600)); err != nil {
			t.Fatal(err)
		}
		written := make(chan error, 1)
		go func() { written <- os.WriteFile(pipe, want, 0o600) }()
		for _, path := range []string{file, pipe} {
			if got, err := ReadFile(path); err != nil || !bytes.Equal(got, want) {
				t.Fatalf("%s of %d bytes: got %d, %v", filepath.Base(path), size, len(got), err)
			}
		}
		if err := <-written; err != nil {
			t.Error(err)
		}
	}
}

func TestDecodeKeepsNoHoldOnItsInput(t *testing.T) {
	raw := []byte("<p>")
	file, err := Decode(raw)
	if clear(raw); err != nil || file.Text != "<p>" {
		t.Errorf("got %+v, %v", file, err)
	}
}
