package jsontree

import (
	"bytes"
	"encoding/json"
	"math"
)

// The functions below return where what starts at i ends. They know the JSON that
// programs and databases write, and leave all else to json.Compact, which takes
// twice as long over GeoJSON as json.Marshal took to make it.

// unrecognized is returned for what is left to json.Compact. It lies beyond any
// data, so every later step fails too.
const unrecognized = math.MaxInt / 2

func byteAt(data []byte, i int) byte {
	if uint(i) < uint(len(data)) {
		return data[i]
	}
	return 0
}

func skipSpaces(data []byte, i int) int {
	for byteAt(data, i) == ' ' {
		i++
	}
	return i
}

func skipValue(data []byte, i, depth int) int {
	i = skipSpaces(data, i)
	switch c := byteAt(data, i); {
	case c == '"':
		return skipString(data, i)
	case (c == '{' || c == '[') && depth < MaxDepth:
		return skipItems(data, i, depth+1)
	case c == '-' || '0' <= c && c <= '9':
		return skipNumber(data, i)
	case c != 0:
		for _, word := range [...]string{"null", "true", "false"} {
			if bytes.HasPrefix(data[i:], []byte(word)) {
				return i + len(word)
			}
		}
	}
	return unrecognized
}

func skipItems(data []byte, i, depth int) int {
	end := byte(']')
	if data[i] == '{' {
		end = '}'
	}
	if byteAt(data, i+1) == end {
		return i + 2
	}
	for {
		if i++; end == '}' {
			if i = skipString(data, skipSpaces(data, i)); byteAt(data, i) != ':' {
				return unrecognized
			}
			i++
		}
		switch i = skipValue(data, i, depth); byteAt(data, i) {
		case ',':
		case end:
			return i + 1
		default:
			return unrecognized
		}
	}
}

func skipString(data []byte, start int) int {
	if byteAt(data, start) != '"' {
		return unrecognized
	}
	escaped := false
	for i := start + 1; i < len(data) && data[i] >= ' '; i++ {
		switch data[i] {
		case '\\':
			escaped = true
			i++
		case '"':
			if escaped && !json.Valid(data[start:i+1]) {
				return unrecognized
			}
			return i + 1
		}
	}
	return unrecognized
}

func skipNumber(data []byte, i int) int {
	if data[i] == '-' {
		i++
	}
	if byteAt(data, i) == '0' {
		i++
	} else {
		i = skipDigits(data, i)
	}
	if byteAt(data, i) == '.' {
		i = skipDigits(data, i+1)
	}
	if byteAt(data, i)|0x20 != 'e' {
		return i
	}
	if sign := byteAt(data, i+1); sign == '+' || sign == '-' {
		i++
	}
	return skipDigits(data, i+1)
}

func skipDigits(data []byte, start int) int {
	i := start
	for byteAt(data, i)-'0' <= 9 {
		i++
	}
	if i == start {
		return unrecognized
	}
	return i
}
