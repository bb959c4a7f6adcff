package jsontree

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Programs on Windows start a file with this, and encoding/json refuses it.
var byteOrderMark = []byte("\uFEFF")

// Raw is a JSON object that is not parsed, which keeps the order of its keys
// and is faster on megabytes of GeoJSON.
type Raw struct {
	Text  []byte // valid, and on one line
	given []byte // what the user has, in which offsets are counted
}

// ValidRaw is [NewRaw] for an object that is known to be valid, and on one line.
func ValidRaw(text []byte) Raw { return Raw{text, text} }

// A RawLeaf is a [Raw], or a type that embeds one.
type RawLeaf interface{ AsRaw() Raw }

// AsRaw implements [RawLeaf].
func (raw Raw) AsRaw() Raw { return raw }

// NewRaw checks that text is a JSON object.
func NewRaw(at *Path, given []byte) (Raw, error) {
	text := bytes.TrimPrefix(given, byteOrderMark)
	if skipValue(text, 0, 0) != len(text) {
		var compact bytes.Buffer
		if json.Compact(&compact, text) != nil {
			return Raw{}, at.Errorf("is not a JSON object: %s", syntaxFault(given))
		}
		text = compact.Bytes()
	}
	if value := text[skipSpaces(text, 0):]; value[0] != '{' {
		return Raw{}, at.Errorf("is not a JSON object, but %s", KindOf(value))
	}
	return Raw{text, given}, nil
}

// ParseObject returns the user's own JSON object as a tree, in which numbers keep
// their digits. Each fault is a sentence for the browser to report.
func ParseObject(at *Path, given []byte) (doc *Object, faults []string, err error) {
	raw, err := NewRaw(at, given)
	if err != nil {
		return nil, nil, err
	}
	raw, faults = raw.Recoded()
	return raw.Tree(), faults, nil
}

// Parse returns any JSON value as maps and slices, in which numbers keep their digits.
func Parse(text []byte) (any, error) {
	if !json.Valid(bytes.TrimPrefix(text, byteOrderMark)) {
		return nil, errors.New(syntaxFault(text))
	}
	return ParsePlain(bytes.TrimPrefix(text, byteOrderMark))
}

// syntaxFault says why and where text is not valid JSON.
func syntaxFault(given []byte) string {
	text := bytes.TrimPrefix(given, byteOrderMark)
	if len(bytes.TrimSpace(text)) == 0 {
		return "it is empty"
	}
	if bytes.HasPrefix(text, []byte("\xff\xfe")) || bytes.HasPrefix(text, []byte("\xfe\xff")) {
		return "it is in UTF-16, and must be in UTF-8"
	}
	// No JSON holds a NUL, so the error is always about a byte: this one, if the text stops short.
	err := json.Unmarshal(append(slices.Clip(text), 0), new(json.RawMessage))
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return fmt.Sprint(err)
	}
	offset := len(given) - len(text) + max(int(syntax.Offset)-1, 0)
	if offset >= len(given) {
		return fmt.Sprintf("it ends too soon, at byte offset %d", len(given))
	}
	before := bytes.TrimRight(given[:offset], " \t\r\n")
	if closes := given[offset] == ']' || given[offset] == '}'; closes && bytes.HasSuffix(before, []byte(",")) {
		return fmt.Sprintf("it has a trailing comma at byte offset %d", len(before)-1)
	}
	if word, start := wordAround(given, offset); isNonFinite(word) {
		return fmt.Sprintf("%s at byte offset %d is not a JSON number; write null", word, start)
	}
	return fmt.Sprintf("%v, at byte offset %d", syntax, offset)
}

func wordAround(text []byte, offset int) (word string, start int) {
	const inWord = "+-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	start = len(bytes.TrimRight(text[:offset], inWord))
	end := len(text) - len(bytes.TrimLeft(text[offset:], inWord))
	return string(text[start:end]), start
}

func isNonFinite(word string) bool {
	return slices.Contains([]string{"nan", "inf", "infinity"}, strings.ToLower(strings.TrimLeft(word, "+-")))
}
