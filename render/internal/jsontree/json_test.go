package jsontree

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func addSamples(f *testing.F) {
	f.Helper()
	for _, value := range []string{
		`0`, `-0`, `01`, `-`, `1.`, `.5`, `1.5e`, `1E+2`, `-1.25e-7`, `1e21`, `1e-6`, `+1`, `1 2`, `NaN`, `null`, `nul`, `truefalse`, `false`,
		`""`, `"`, `"\"`, `"\\"`, `"\x"`, `"\u12"`, `"\u2028\u003c"`, "\"\n\"", "\"\x00\"", "\"\xff\"", "\"\u2028é\x7f\"", `"'<&>"`,
		`[]`, `[ ]`, `[1,]`, `[,1]`, `[1, [2]]`, `[1}`, "[\n1]", `{}`, `{"a"}`, `{"a":}`, `{"a":1,}`, `{a:1}`, `{"a":1]`, `{"b": 1, "<": [true]}`, `{"a" :1}`,
		``, `1}{"a":1`, strings.Repeat("[", 200) + strings.Repeat("]", 200),
	} {
		f.Add([]byte(value))
		f.Add([]byte(`{"a":` + value + `}`))
	}
}

func FuzzRawIsJudgedAsEncodingJSONDoes(f *testing.F) {
	addSamples(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		raw, err := NewRaw(Root(""), data)
		data = bytes.TrimPrefix(data, byteOrderMark)
		if want := json.Valid(data) && bytes.TrimSpace(data)[0] == '{'; want != (err == nil) {
			t.Fatalf("%q: the error is %v", data, err)
		}
		if err == nil && (!json.Valid(raw.Text) || bytes.ContainsAny(raw.Text, "\x00\r\n")) {
			t.Errorf("%q became %q", data, raw.Text)
		}
	})
}

func treeOf(parsed any) any {
	switch parsed := parsed.(type) {
	case []any:
		for i, item := range parsed {
			parsed[i] = treeOf(item)
		}
	case map[string]any:
		o := NewObject(parsed)
		for i, each := range o.Members {
			o.Members[i].Value = treeOf(each.Value)
		}
		return o
	}
	return parsed
}

func FuzzAppendWritesWhatEncodingJSONDoes(f *testing.F) {
	addSamples(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		var parsed any
		if json.Unmarshal(data, &parsed) != nil {
			parsed = map[string]any{string(data): string(data), "length": len(data)}
		}
		want, err := json.Marshal(parsed)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Append(nil, treeOf(parsed)); !bytes.Equal(got, want) || err != nil {
			t.Errorf("got %s, %v\nwant %s", got, err, want)
		}
	})
}

func TestEveryByteIsReadAsWindows1252(t *testing.T) {
	for b := range 256 {
		want := charmap.Windows1252.DecodeByte(byte(b))
		if want == '\uFFFD' {
			want = rune(b) // Browsers read the five unassigned bytes so.
		}
		if got := FromWindows1252(string([]byte{byte(b)})); got != string(want) {
			t.Errorf("%#x became %q, want %q", b, got, want)
		}
	}
}

func FuzzValidTextIsParsedAsEncodingJSONDoes(f *testing.F) {
	f.Add([]byte(` {"b":[1.0,-2e3,[],{},null,true,false ],"a":"\"\\\ud800é","b\n":{"x":1,"x":2},"":"` + "\xff" + `"} `))
	f.Add([]byte(`7`))
	f.Fuzz(func(t *testing.T, text []byte) {
		if !json.Valid(text) {
			return
		}
		want, err := ParsePlain(text)
		if got := Plain(ParseValid(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %v, want %v, %v", got, want, err)
		}
	})
}
