package jsontree

import (
	"fmt"
	"unicode/utf8"
)

// Bytes that are not UTF-8 nearly always come from an old shapefile or database
// in Latin-1 or Windows-1252. They are read as such, since a browser would show
// a question mark for each, and the guess is reported.

// Recoded returns the JSON in UTF-8, and what to report if it was not.
func (raw Raw) Recoded() (_ Raw, faults []string) {
	if utf8.Valid(raw.Text) {
		return raw, nil
	}
	raw.Text = []byte(FromWindows1252(string(raw.Text)))
	return raw, NotUTF8("the GeoJSON", FirstBadByte(string(raw.given)))
}

// NotUTF8 returns the report of a guess.
func NotUTF8(what string, offset int) []string {
	const fault = "%s is not UTF-8 at byte offset %d, so such bytes were read as Windows-1252 (Latin-1); convert the data to UTF-8"
	return []string{fmt.Sprintf(fault, what, offset)}
}

// FirstBadByte returns where text stops being UTF-8, or -1.
func FirstBadByte(text string) int {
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

// FromWindows1252 keeps what is UTF-8 already, since a table may hold both.
func FromWindows1252(text string) string {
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
