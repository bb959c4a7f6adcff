package script

import (
	"strings"
	"testing"
)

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
