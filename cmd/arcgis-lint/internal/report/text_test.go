package report

import (
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
)

func TestTheUnderlineSitsUnderTheFault(t *testing.T) {
	result := lint.Result{File: "a.html", Diagnostics: []lint.Diagnostic{{
		Line: 12, Column: 5, Severity: lint.Warning, Rule: "rule", Message: "message",
		Excerpt: lint.Excerpt{Before: "\t地e\u0301\x1b ", Fault: "図x", After: ">"},
	}}}
	const want = "a.html:12:5: warning: message [rule]\n" +
		"  12 |     地e\u0301\\x1b 図x>\n" +
		"     |             ^^^\n" +
		"0 errors and 1 warning in 1 file\n"
	for _, colour := range []bool{false, true} {
		var out strings.Builder
		writer := New("text", &out, io.Discard, Options{Colour: colour})
		err := writer.Add(result)
		if _, closeErr := writer.Close(); err != nil || closeErr != nil {
			t.Fatal(err, closeErr)
		}
		plain := regexp.MustCompile("\x1b\\[[0-9;]+m").ReplaceAllString(out.String(), "")
		if plain != want || (plain != out.String()) != colour {
			t.Errorf("with colour %t:\n%s", colour, out.String())
		}
	}
}
