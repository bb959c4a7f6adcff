package report

import (
	"bytes"
	"strings"

	"github.com/aymanbagabas/go-udiff"
	"golang.org/x/text/encoding/unicode"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// Diff returns a result's fixes as a unified diff. patch takes it, unless the
// file is UTF-16 or the lines shown hold what Printable must escape.
func Diff(result lint.Result) string {
	name := Printable(result.File)
	if strings.Contains(name, " ") {
		name += "\t" // ends the name for patch
	}
	var diff strings.Builder
	for line := range strings.Lines(udiff.Unified("a/"+name, "b/"+name, legible(result.Original), legible(result.Fixed))) {
		text := strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r")
		ending := line[len(text):]
		cells := strings.Split(text, "\t")
		for i, cell := range cells {
			// The bytes of other encodings pass as they are, for patch.
			if strings.IndexFunc(cell, isControl) >= 0 {
				cells[i] = escapeControls(cell)
			}
		}
		diff.WriteString(disarm(strings.Join(cells, "\t")) + ending)
	}
	return diff.String()
}

// legible returns a file's text with lines that a diff can tell apart.
func legible(raw []byte) string {
	if bytes.IndexByte(raw, 0) >= 0 {
		order := unicode.LittleEndian
		if raw[0] == 0 {
			order = unicode.BigEndian
		}
		raw, _ = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(raw) // it replaces what it cannot decode
	}
	if bytes.IndexByte(raw, '\n') < 0 {
		return strings.ReplaceAll(string(raw), "\r", "\n")
	}
	return string(raw)
}
