package codec

import (
	"fmt"
	"unicode/utf8"
)

// Bytes that are not UTF-8 nearly always come from an old shapefile or database
// in Latin-1 or Windows-1252. They are read as such, since a browser would show
// a question mark for each, and the guess is reported.

// recodeFeatures mends the text of a layer's features, and lists under "faults"
// what the script is to report.
func recodeFeatures(layer *Object) {
	var faults []string
	if raw, ok := layer.Get("data").(rawJSON); ok {
		raw, faults = raw.recoded()
		layer.set("data", raw)
	}
	for _, key := range [...]string{"source", "graphics"} {
		graphics, _ := layer.Get(key).([]any)
		for i, item := range graphics {
			graphic, _ := item.(*Object)
			name, offset := recodeAttributes(graphic)
			// One report is enough for a whole table in the wrong encoding.
			if offset >= 0 && faults == nil {
				faults = notUTF8(fmt.Sprintf("the attribute %q of %s[%d]", name, key, i), offset)
			}
		}
	}
	if faults != nil {
		layer.set("faults", faults)
	}
}

func (raw rawJSON) recoded() (_ rawJSON, faults []string) {
	if utf8.Valid(raw.text) {
		return raw, nil
	}
	raw.text = []byte(fromWindows1252(string(raw.text)))
	return raw, notUTF8("the GeoJSON", firstBadByte(string(raw.given)))
}

// recodeAttributes returns where the first bad byte was, or an offset of -1.
func recodeAttributes(graphic *Object) (name string, offset int) {
	attributes, ok := graphic.Get("attributes").(*Object)
	offset = -1
	for i := 0; ok && i < len(attributes.members); i++ {
		each := &attributes.members[i]
		if bad := recodeValue(&each.value); offset < 0 && bad >= 0 {
			name, offset = each.key, bad
		}
	}
	return name, offset
}

// recodeValue returns the offset of the bad byte in the first text that has one, or -1.
func recodeValue(value *any) (offset int) {
	offset = -1
	visit := func(part *any) {
		if bad := recodeValue(part); offset < 0 {
			offset = bad
		}
	}
	switch v := (*value).(type) {
	case string:
		if !utf8.ValidString(v) {
			*value, offset = fromWindows1252(v), firstBadByte(v)
		}
	case []any:
		for i := range v {
			visit(&v[i])
		}
	case *Object:
		for i := range v.members {
			visit(&v.members[i].value)
		}
	}
	return offset
}

func notUTF8(what string, offset int) []string {
	const fault = "%s is not UTF-8 at byte offset %d, so such bytes were read as Windows-1252 (Latin-1); convert the data to UTF-8"
	return []string{fmt.Sprintf(fault, what, offset)}
}

func firstBadByte(text string) int {
	for i, r := range text {
		if isBadByte(r, text[i:]) {
			return i
		}
	}
	return -1
}

// isBadByte tells a byte that could not be decoded from a real U+FFFD.
func isBadByte(r rune, rest string) bool {
	_, size := utf8.DecodeRuneInString(rest)
	return r == utf8.RuneError && size == 1
}

// windows1252 holds the bytes from 0x80 to 0x9F, where the encoding differs from
// Unicode. A program that only renders does not link x/text for these.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

// fromWindows1252 keeps what is UTF-8 already, since a table may hold both.
func fromWindows1252(text string) string {
	recoded := make([]byte, 0, len(text)+len(text)/8)
	for i, r := range text {
		if isBadByte(r, text[i:]) {
			if r = rune(text[i]); r < 0xA0 {
				r = windows1252[r-0x80]
			}
		}
		recoded = utf8.AppendRune(recoded, r)
	}
	return string(recoded)
}
