package code

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// The parser does not promise that its nodes' bytes are slices of the input.
func TestNodesKeepTheirPlaces(t *testing.T) {
	const start = 7
	const text = "import 'one'; const é = document.querySelector(`two`), {three} = é;\r\n" +
		"é.four = 1; Object.assign(é, {five: 1, 'six': 1}); é.addEventListener('seven', f); é.setAttribute('eight', false)"
	script, err := ReadScript(Plain(text, start), "")
	if err != nil {
		t.Fatal(err)
	}
	names := []Name{script.Modules[0].Name, script.Selectors[0], script.Listeners[0].Name, script.Attributes[0].Name, script.Attributes[0].Value.Name}
	for _, member := range script.Members {
		names = append(names, member.Name)
	}
	var got []string
	for _, name := range names {
		if got = append(got, name.Text); text[name.Start-start:name.End-start] != name.Text {
			t.Errorf("%q is said to be at %v", name.Text, name.Span)
		}
	}
	want := []string{"one", "two", "seven", "eight", "false", "three", "four", "addEventListener", "setAttribute", "five", "six"}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatIsPassedOver(t *testing.T) {
	const deep = 200_000
	for name, test := range map[string]struct {
		text string
		want error
	}{
		"broken":     {"f(;", ErrSyntax},
		"minified":   {strings.Repeat("function a(b){return b+1};", 40), ErrMinified},
		"mapped":     {"f()\n//# sourceMappingURL=a.js.map\n", ErrMinified},
		"copied":     {"/*! All material copyright ESRI */\nf()", ErrCopy},
		"large":      {strings.Repeat("f()\n", MaxSize/4+1), ErrTooLarge},
		"pattern":    {"let " + strings.Repeat("[", deep), ErrTooDeep},
		"chain":      {"a" + strings.Repeat("\n.b", deep), ErrSyntax},
		"chains":     {strings.Repeat("(", 50) + "a" + strings.Repeat(strings.Repeat("\n.b", 800)+")", 50), ErrTooDeep},
		"sums":       {strings.Repeat("(", 50) + "a" + strings.Repeat(strings.Repeat(" && b", 800)+")", 50), ErrTooDeep},
		"branches":   {strings.Repeat("if (a) b\nelse ", deep) + "c", ErrSyntax},
		"operators":  {strings.Repeat("new ", deep) + "a", ErrSyntax},
		"data":       {"const points = [" + strings.Repeat(`{"x":1,"y":2},`, 1000) + "];", nil},
		"a function": {"if (a) return", nil},
	} {
		if _, err := ReadScript(Plain(test.text, 0), ""); !errors.Is(err, test.want) {
			t.Errorf("%s: got %v, want %v", name, err, test.want)
		}
	}
	for text, want := range map[string]error{
		"a { b: c": ErrSyntax, "a { b: c(d }": ErrSyntax, "}": ErrSyntax, strings.Repeat("a{b:c;d:e}", 40): ErrMinified,
		strings.Repeat("a {\n", deep): ErrTooDeep, "a { b: url(" + strings.Repeat("A", 1000) + ") }": nil,
	} {
		if _, err := ReadStyle(Plain(text, 0), ""); !errors.Is(err, want) {
			t.Errorf("%.20s: got %v, want %v", text, err, want)
		}
	}
}

func TestSubjects(t *testing.T) {
	for selector, want := range map[string][]Subject{
		"A-b":                    {{Tag: "a-b"}},
		"a-b > #c.d":             {{ID: "c"}},
		"a-b c-d#e[f='g h'] ":    {{Tag: "c-d", ID: "e"}},
		"a-b:not(c-d, #e), .f-g": {{Tag: "a-b"}, {}},
		"a-b :is(c-d)":           {{}},
		"a-b *":                  {{}},
	} {
		if got := Subjects(selector); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v, want %v", selector, got, want)
		}
	}
}

func TestWhatATemplateWritesIsNotKnown(t *testing.T) {
	piece := &markup.Code{Written: `addEventListener("a{{.}}", f); addEventListener("b", {{.}})`, Masked: `addEventListener("a_____", f); addEventListener("b", _____)`}
	script, err := ReadScript(piece, "")
	if err != nil || len(script.Listeners) != 1 || script.Listeners[0].Text != "b" {
		t.Errorf("got %v, %v", script, err)
	}
}
