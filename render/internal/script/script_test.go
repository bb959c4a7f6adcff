package script

import (
	"regexp"
	"testing"
)

func TestTextCanStandInAScriptElement(t *testing.T) {
	if found := regexp.MustCompile(`</?script|<!--|DO NOT EDIT|\b(eval|Function)\(|import\("`).FindString(Text()); found != "" {
		t.Errorf("the script holds %q", found)
	}
}
