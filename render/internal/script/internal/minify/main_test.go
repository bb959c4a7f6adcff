package main

import (
	"bytes"
	"io/fs"
	"os"
	"testing"
)

func TestTheScriptIsFresh(t *testing.T) {
	folder := os.DirFS("../..")
	source, err := join(folder)
	if err != nil {
		t.Fatal(err)
	}
	generated, err := fs.ReadFile(folder, output)
	if err != nil {
		t.Fatal(err)
	}
	if _, minified, _ := bytes.Cut(generated, []byte("\n")); !bytes.HasPrefix(generated, header(source, minified)) {
		t.Errorf("%s is stale; run go generate ./render/internal/script", output)
	}
}
