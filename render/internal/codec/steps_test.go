package codec

import (
	"bytes"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func TestCheckingChangesNothing(t *testing.T) {
	const adaptable = `[{"type":"group","minScale":-1,"layers":[{"type":"geojson","id":"a"},{"type":"feature","source":[],
		"popupTemplate":{"content":[{"text":"a"}]},"renderer":{"type":"class-breaks","field":"n",
		"classBreakInfos":[{"maxValue":1,"symbol":{"type":"simple-line","color":"rgb(1 2 3)"}}]}}]}]`
	tree, err := parseTree([]byte(adaptable))
	if err != nil {
		t.Fatal(err)
	}
	written := func() []byte {
		text, err := Append(nil, tree)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	before := written()
	if err := checkLayers(Root(""), tree, map[string]string{}); err != nil || !bytes.Equal(written(), before) {
		t.Errorf("checking gave %v, and left %s", err, written())
	}
	if eachObject(tree, adaptLayer); bytes.Equal(written(), before) {
		t.Error("the sample has nothing to adapt")
	}
}

func TestEveryByteIsReadAsWindows1252(t *testing.T) {
	for b := range 256 {
		want := charmap.Windows1252.DecodeByte(byte(b))
		if want == '\uFFFD' {
			want = rune(b) // Browsers read the five unassigned bytes so.
		}
		if got := fromWindows1252(string([]byte{byte(b)})); got != string(want) {
			t.Errorf("%#x became %q, want %q", b, got, want)
		}
	}
}
