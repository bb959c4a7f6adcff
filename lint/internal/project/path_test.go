package project

import (
	"path/filepath"
	"testing"
)

func TestAbsAgreesWithTheLibrary(t *testing.T) {
	w := NewWorkspace()
	for _, path := range []string{"", ".", "..", "a", "a/b.html", "./a", "../a", "a/../b", "a//b", "a/", "a/.", ".hidden/a", "a/.b", "/", "/a/b", "/a/../b", "//a"} {
		if want, _ := filepath.Abs(path); w.Abs(path) != want {
			t.Errorf("%q: got %q, want %q", path, w.Abs(path), want)
		}
	}
}
