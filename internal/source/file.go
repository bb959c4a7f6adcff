// Package source turns a file's bytes into text, and places in that text back
// into lines, columns and the file's own offsets.
package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// MaxSize is the size of the largest file that is read.
const MaxSize = 64 << 20

// The reasons why bytes are not taken as text.
var (
	ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)
	ErrBinary   = errors.New("the file is binary, not text")
)

// A File is a file's bytes and their text.
type File struct {
	Raw  []byte // which must not be changed
	Text string // UTF-8 with no byte-order mark and no NUL

	encoding encoding.Encoding // nil for UTF-8
	mark     int               // the length of the byte-order mark
}

// Decode finds the encoding of raw and decodes it.
func Decode(raw []byte) (*File, error) {
	if len(raw) > MaxSize {
		return nil, ErrTooLarge
	}
	return Adopt(bytes.Clone(raw))
}

// Adopt is [Decode] for bytes that nothing will change, which the text then shares.
func Adopt(raw []byte) (*File, error) {
	if len(raw) > MaxSize {
		return nil, ErrTooLarge
	}
	found, mark := sniff(raw)
	return decode(raw, found, mark)
}

func decode(raw []byte, as encoding.Encoding, mark int) (*File, error) {
	file := &File{Raw: raw, encoding: as, mark: mark}
	text := raw[mark:]
	if file.encoding != nil {
		var err error
		if text, err = file.encoding.NewDecoder().Bytes(text); err != nil {
			return nil, fmt.Errorf("the file cannot be decoded: %w", err)
		}
	}
	if bytes.IndexByte(text, 0) >= 0 {
		return nil, ErrBinary
	}
	file.Text = unsafe.String(unsafe.SliceData(text), len(text))
	return file, nil
}

func sniff(raw []byte) (_ encoding.Encoding, mark int) {
	little := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	big := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch {
	case bytes.HasPrefix(raw, []byte("\xef\xbb\xbf")):
		return nil, 3
	case bytes.HasPrefix(raw, []byte("\xff\xfe")):
		return little, 2
	case bytes.HasPrefix(raw, []byte("\xfe\xff")):
		return big, 2
	case startsWithWideASCII(raw, 0):
		return little, 0
	case startsWithWideASCII(raw, 1):
		return big, 0
	}
	// Valid UTF-8 outranks a declaration, because editors send their buffers
	// as UTF-8 whatever the page declares. ISO-2022-JP is valid UTF-8 too.
	valid := utf8.Valid(raw)
	if valid && bytes.IndexByte(raw, '\x1b') < 0 {
		return nil, 0
	}
	_, name, _ := charset.DetermineEncoding(raw, "")
	if valid && name != "iso-2022-jp" || name == "replacement" {
		return nil, 0
	}
	if strings.HasPrefix(name, "utf-") { // which the bytes belie
		if mostlyUTF8(raw) {
			return nil, 0
		}
		name = "windows-1252"
	}
	declared, _ := charset.Lookup(name)
	return declared, 0
}

// mostlyUTF8 tells UTF-8 with a few damaged bytes from a one-byte encoding.
func mostlyUTF8(raw []byte) bool {
	balance := 0
	for len(raw) > 0 {
		char, size := utf8.DecodeRune(raw)
		if raw = raw[size:]; size > 1 {
			balance++
		} else if char == utf8.RuneError {
			balance--
		}
	}
	return balance > 0
}

// startsWithWideASCII recognizes UTF-16 that has no byte-order mark.
func startsWithWideASCII(raw []byte, low int) bool {
	if len(raw) < 4 || len(raw)%2 != 0 {
		return false
	}
	for i := 0; i < 4; i += 2 {
		if char := raw[i+low]; raw[i+1-low] != 0 || char < '\t' || char > '~' {
			return false
		}
	}
	return true
}
