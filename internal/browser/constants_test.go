package browser

import (
	"os"
	"regexp"
	"slices"
	"testing"
)

// submatches returns the first group of each match in a file, sorted.
func submatches(t *testing.T, path, pattern string) (found []string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, match := range regexp.MustCompile(pattern).FindAllSubmatch(text, -1) {
		found = append(found, string(match[1]))
	}
	slices.Sort(found)
	return found
}

// No manifest lists these sets, so the constants are held to the tables by which the SDK reads REST JSON.
func TestConstantsOfLayersAreTheSDKs(t *testing.T) {
	if missing != nil {
		t.Skip(missing)
	}
	for _, set := range []struct{ ours, constant, module, entry string }{
		{"features.go", `\bField\w+ += "(.+?)"`, "fieldType.js", `esriFieldType\w+:"(.+?)"`},
		{"label.go", `\bLabel\w+ += "(.+?)"`, "LabelClass.js", `esriServer\w+Placement\w+:"(.+?)"`},
	} {
		got := submatches(t, "../../render/layers/"+set.ours, set.constant)
		for _, release := range releases {
			want := submatches(t, "sdk/"+release+"/node_modules/@arcgis/core/layers/support/"+set.module, set.entry)
			if len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s has %q\nand release %s has %q", set.ours, got, release, want)
			}
		}
	}
}
