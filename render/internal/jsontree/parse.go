package jsontree

import (
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"
)

// ParseValid is [ParsePlain] with an [Object] for each map, for text that is known to be valid.
// By way of encoding/json, a preview of GeoJSON took half as long again.
func ParseValid(text []byte) any {
	p := parser{text: string(text) + " "} // The space ends a number.
	return p.value()
}

// Tree parses the object.
func (raw Raw) Tree() *Object { return ParseValid(raw.Text).(*Object) }

type parser struct {
	text string // what is left

	// These hold the parts of the values that are open.
	items   []any
	members []Member
}

// next returns the first byte of the next value or closing bracket.
func (p *parser) next() byte {
	for {
		switch c := p.text[0]; c {
		case ' ', ',', ':', '\t', '\r', '\n':
			p.text = p.text[1:]
		default:
			return c
		}
	}
}

func (p *parser) take(length int) (taken string) {
	taken, p.text = p.text[:length], p.text[length:]
	return taken
}

func (p *parser) value() any {
	switch p.next() {
	case '{':
		return p.object()
	case '[':
		return p.list()
	case '"':
		return p.string()
	}
	switch word := p.take(strings.IndexAny(p.text, ",}] \t\r\n")); word {
	case "null":
		return nil
	case "true", "false":
		return word == "true"
	default:
		return json.Number(word)
	}
}

func (p *parser) list() []any {
	start := len(p.items)
	for p.take(1); p.next() != ']'; {
		item := p.value()
		p.items = append(p.items, item)
	}
	p.take(1)
	list := append([]any{}, p.items[start:]...)
	p.items = p.items[:start]
	return list
}

func (p *parser) object() *Object {
	start := len(p.members)
	for p.take(1); p.next() != '}'; {
		member := Member{p.string(), p.value()}
		p.members = append(p.members, member)
	}
	p.take(1)
	// Of two members with one key, the last counts.
	members := p.members[start:]
	slices.Reverse(members)
	slices.SortStableFunc(members, func(a, b Member) int { return strings.Compare(a.Key, b.Key) })
	members = slices.CompactFunc(members, func(a, b Member) bool { return a.Key == b.Key })
	o := WithRoom(len(members))
	o.Members, p.members = append(o.Members, members...), p.members[:start]
	return o
}

func (p *parser) string() string {
	end, isPlain := 1, true
	for ; p.text[end] != '"'; end++ {
		if p.text[end] == '\\' {
			end, isPlain = end+1, false
		}
	}
	quoted := p.take(end + 1)
	if isPlain && utf8.ValidString(quoted) {
		return quoted[1:end]
	}
	var text string
	_ = json.Unmarshal([]byte(quoted), &text) // It is valid.
	return text
}
