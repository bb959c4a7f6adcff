package script

import (
	"strings"
	"testing"
)

func TestTextCanStandInAScriptElement(t *testing.T) {
	for _, text := range []string{"</script", "<script", "<!--", "DO NOT EDIT", "eval(", "Function(", "import(\""} {
		if strings.Contains(Text(), text) {
			t.Errorf("the script holds %q", text)
		}
	}
}
