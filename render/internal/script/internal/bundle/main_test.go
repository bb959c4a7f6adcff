package main

import (
	"bytes"
	"io/fs"
	"os"
	"testing"
)

var folder = os.DirFS("../..")

func TestTheScriptIsFresh(t *testing.T) {
	generated, err := fs.ReadFile(folder, output)
	if err != nil {
		t.Fatal(err)
	}
	_, bundle, _ := bytes.Cut(generated, []byte("\n"))
	if first, err := header(folder, bundle); err != nil || !bytes.HasPrefix(generated, first) {
		t.Errorf("%s is stale (%v); run go generate ./render/internal/script", output, err)
	}
}

func TestTheVocabularyIsFresh(t *testing.T) {
	generated, err := fs.ReadFile(folder, vocabularyFile)
	if err != nil {
		t.Fatal(err)
	}
	if want, err := vocabulary(); err != nil || !bytes.Equal(generated, want) {
		t.Errorf("%s is stale (%v); run go generate ./render/internal/script", vocabularyFile, err)
	}
}
