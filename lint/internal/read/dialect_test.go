package read

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheHookSelectsWhatIsRead(t *testing.T) {
	hooks, err := os.ReadFile("../../../.pre-commit-hooks.yaml")
	if err != nil {
		t.Fatal(err)
	}
	pattern := func(key string) *regexp.Regexp {
		return regexp.MustCompile(string(regexp.MustCompile(key + `: &\w+ (.*)`).FindSubmatch(hooks)[1]))
	}
	files, exclude := pattern("files"), pattern("exclude")
	extensions := slices.Concat(slices.Collect(maps.Keys(byEnding)), slices.Collect(maps.Keys(unread)), []string{".yaml", ".css"})
	for _, outer := range extensions {
		for _, inner := range append(extensions, "") {
			for _, name := range []string{"web/a" + inner + outer, strings.ToUpper("a" + inner + outer)} {
				_, refusal := DialectOf(name)
				if selected := files.MatchString(name) && !exclude.MatchString(name); selected != (refusal == nil) {
					t.Errorf("%s: the hook selects it: %t; the command says %v", name, selected, refusal)
				}
			}
		}
	}
}
