package script

import (
	"bytes"
	"reflect"
)

// Present stands for an attribute with no value. HTML cannot carry a NUL, so
// no text that could be written is mistaken for it.
const Present = "\x00present"

// ResolvePresent returns what a property is when its attribute has no value,
// if value is [Present], and otherwise value itself.
func ResolvePresent(property string, value any) any {
	v := reflect.Indirect(reflect.ValueOf(value))
	switch {
	case v.Kind() != reflect.String || v.String() != Present:
		return value
	case property == "value":
		return ""
	}
	return true
}

// dropPresent makes [Present] empty text in the JSON that starts at data[start].
// Looking once at the end costs less than looking at each string of a large layer.
func dropPresent(data []byte, start int) []byte {
	const escaped = `\u0000present`
	for {
		i := bytes.Index(data[start:], []byte(escaped))
		if i < 0 {
			return data
		}
		start += i
		if backslashes := start - len(bytes.TrimRight(data[:start], `\`)); backslashes%2 == 1 {
			start++ // This is text that only looks like the escape.
			continue
		}
		data = append(data[:start], data[start+len(escaped):]...)
	}
}
