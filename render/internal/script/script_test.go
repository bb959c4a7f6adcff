package script

import (
	"io/fs"
	"slices"
	"strings"
	"testing"
)

func TestEveryFileIsAPart(t *testing.T) {
	names, err := fs.Glob(sources, "js/*.js")
	if err != nil {
		t.Fatal(err)
	}
	for i, name := range names {
		names[i] = strings.TrimSuffix(strings.TrimPrefix(name, "js/"), ".js")
	}
	if want := slices.Sorted(slices.Values(parts)); !slices.Equal(names, want) {
		t.Errorf("the files are %v, and the parts %v", names, want)
	}
}

func TestTextCanStandInAScriptElement(t *testing.T) {
	for _, text := range []string{"</script", "<script", "<!--", "@type {(", "eval(", "Function(", "import(\""} {
		if strings.Contains(Text(), text) {
			t.Errorf("the script holds %q", text)
		}
	}
}

func TestCastsAreNotTakenForComments(t *testing.T) {
	for line, want := range map[string]bool{"/** @type {A} */": true, "/** @type {A} */ (a),": false, "/** @type {A} */ (a) /** b */": false} {
		if isDocComment(line) != want {
			t.Errorf("isDocComment(%q) is %t", line, !want)
		}
	}
}
