package translate

import (
	"errors"
	"strings"
	"testing"
)

func TestEachNameLeadsBackToItsSource(t *testing.T) {
	const source = "// größe 🗺\ntype A<T> = { a: T };\nconst s = 'é🗺', first: A<1> = one!.second as B;\n" +
		"/* \u2028 */ @mark class C { third = <p title='🗺' fourth={`a\nb${x.fifth}`}>é {y.sixth}</p> }\n"
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		source := strings.ReplaceAll(source, "\n", ending)
		script, err := ToJavaScript(source, Options{Types: true, JSX: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{"first", "second", "third", "fourth", "fifth", "sixth"} {
			if got, want := script.Origin(strings.Index(script.Text, name)), strings.Index(source, name); got != want {
				t.Errorf("%q: %s is at %d, not %d", ending, name, want, got)
			}
		}
		if origin := script.Origin(0); origin != -1 {
			t.Errorf("esbuild's own helper has the origin %d", origin)
		}
	}
}

func TestAnErrorHasItsPlace(t *testing.T) {
	const source = "const é = 1;\r\nlet ü = );"
	_, err := ToJavaScript(source, Options{Types: true})
	if failure, _ := errors.AsType[*Error](err); failure == nil || failure.Offset != strings.Index(source, ")") {
		t.Errorf("got %#v", err)
	}
}

func TestAPragmaChangesNothing(t *testing.T) {
	for _, pragma := range []string{"@jsx h", "@jsxRuntime automatic", "@jsxImportSource preact"} {
		if script, err := ToJavaScript("/** "+pragma+" */ <a />", Options{JSX: true}); err != nil || !strings.HasPrefix(script.Text, JSXObject) {
			t.Errorf("%s: %+v, %v", pragma, script, err)
		}
	}
}
