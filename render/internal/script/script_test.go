package script

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"
)

func TestTextCanStandInAScriptElement(t *testing.T) {
	for _, text := range []string{"</script", "<script", "<!--", "DO NOT EDIT", "eval(", "Function(", "import(\""} {
		if strings.Contains(Text(), text) {
			t.Errorf("the script holds %q", text)
		}
	}
}

// Every page with a map carries the script, so it must not grow unnoticed.
func TestGzippedSize(t *testing.T) {
	const limit = 11_600
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	_, err := io.WriteString(w, Text())
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	t.Logf("%d bytes, %d gzipped", len(Text()), zipped.Len())
	if zipped.Len() > limit {
		t.Errorf("that is more than %d", limit)
	}
}
