package emit

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
)

var errNUL = errors.New("holds a NUL character, which HTML cannot carry")

// writeValue puts a checked value in the tag, or in its payload.
func (t *Tag) writeValue(by source, to destination, v value) {
	switch v.form {
	case absent:
	case off:
		t.claim(to.attribute, by)
	case on:
		t.claim(to.attribute, by)
		t.buf = append(append(t.buf, ' '), to.attribute...)
	case text:
		t.attribute(by, to.attribute, v.text)
	case handler:
		t.handlers = append(t.handlers, v.script)
		t.attribute(by, to.attribute, callOf(v.script))
	case object:
		t.claim(cmp.Or(to.attribute, to.property), by)
		if t.scripted = true; t.payload.Props == nil {
			t.payload.Props = map[string]any{}
		}
		t.payload.Props[to.property] = v.object
	}
}

// claim fails unless by is the first to set name.
func (t *Tag) claim(name string, by source) {
	if !t.extras {
		return
	}
	for _, earlier := range t.claims {
		if earlier.name == name {
			t.fail(by, fmt.Errorf("clashes with %s, which is set too", earlier.by))
			return
		}
	}
	t.claims = append(t.claims, claim{name, by})
}

func (t *Tag) attribute(by source, name, text string) {
	if t.extras {
		t.claim(name, by)
	}
	if !t.write(name, text) {
		t.fail(by, errNUL)
	}
}

// A parser would turn a raw carriage return into a line feed.
var references = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&#34;", '\'': "&#39;", '\r': "&#13;"}

// The bytes that cannot stand as they are between each kind of quote.
var (
	inSingleQuotes = [256]bool{0: true, '&': true, '<': true, '>': true, '\'': true, '\r': true}
	inDoubleQuotes = [256]bool{0: true, '&': true, '<': true, '>': true, '\'': true, '\r': true, '"': true}
)

// write appends an attribute, and reports whether a parser will read text back from it.
func (t *Tag) write(name, text string) bool {
	buf := append(append(append(t.buf, ' '), name...), '=', '"')
	if plainPrefix(text, &inDoubleQuotes) == len(text) {
		t.buf = append(append(buf, text...), '"')
		return true
	}
	t.buf = append(appendEscaped(buf, text, &inDoubleQuotes), '"')
	return !strings.Contains(text, "\x00")
}

func appendEscaped[T string | []byte](buf []byte, text T, special *[256]bool) []byte {
	for {
		i := plainPrefix(text, special)
		if buf = append(buf, text[:i]...); i == len(text) {
			return buf
		}
		buf, text = append(buf, references[text[i]]...), text[i+1:]
	}
}

func plainPrefix[T string | []byte](text T, special *[256]bool) int {
	for i := range len(text) {
		if special[text[i]] {
			return i
		}
	}
	return len(text)
}

func (t *Tag) writeNumbers(f *plannedField, numbers ...float64) {
	buf := append(append(append(t.buf, ' '), f.member.Attribute...), '=', '"')
	for _, number := range numbers {
		var err error
		if buf, err = attrs.AppendNumber(buf, number); err != nil {
			t.fail(source{name: f.Name}, err)
		}
		buf = append(buf, ',')
	}
	buf[len(buf)-1] = '"'
	t.buf = buf
}
