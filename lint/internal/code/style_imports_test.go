package code

import (
	"slices"
	"testing"
)

func TestImportsOfStyles(t *testing.T) {
	const start = 3
	const text = `@import "a"; @IMPORT URL( b ) layer(x); @import url( 'c?d' ) supports(content: "x"); @import 'e', "f";
		@use "g" with ($x: "x"); @forward "h" as x-*; @import (css, once) "i";`
	style, err := ReadStyle(Plain(text, start), "")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, name := range style.Modules {
		got = append(got, text[name.Start-start:name.End-start])
	}
	if want := []string{"a", "b", "c?d", "e", "f", "g", "h", "i"}; !slices.Equal(got, want) || !slices.Equal(style.Imports, want) {
		t.Errorf("got %q and %q, want %q", got, style.Imports, want)
	}
}
