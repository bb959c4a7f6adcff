package emit

import (
	"cmp"
	"errors"
	"fmt"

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

// write appends an attribute, and reports whether a parser will read text back from it.
func (t *Tag) write(name, text string) bool {
	buf := append(append(append(t.buf, ' '), name...), '=', '"')
	copied := 0
	for i := range len(text) {
		if c := text[i]; c > '>' {
			continue
		} else if reference := references[c]; reference != "" {
			buf = append(append(buf, text[copied:i]...), reference...)
			copied = i + 1
		} else if c == 0 {
			return false
		}
	}
	t.buf = append(append(buf, text[copied:]...), '"')
	return true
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
