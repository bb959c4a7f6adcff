package render_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func goCommand(t *testing.T, args ...string) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "go", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("go %s: %v\n%s", strings.Join(args, " "), err, out)
	}
	return string(out)
}

func TestRenderingLinksNeitherTheLinterNorPictures(t *testing.T) {
	packages := strings.Fields(goCommand(t, "list", "-deps", "./testdata/programs/typed"))
	if !slices.Contains(packages, "github.com/arcgistempl/arcgis-templ/render/arcgis") {
		t.Fatalf("the program links %q", packages)
	}
	unwanted := regexp.MustCompile(`arcgis-templ/(lint|cmd|render/picture)|orb|srwiley|goquery|cascadia|esbuild|^golang.org/x/|templ/(parser|lsp|runtime)`)
	for _, path := range packages {
		if unwanted.MatchString(path) {
			t.Errorf("a program that only renders links %s", path)
		}
	}
}

// With -v, this also prints what the renderer adds to a binary.
func TestUnusedElementsAreNotLinked(t *testing.T) {
	dir := t.TempDir()
	build := func(program string, flags ...string) (path string, size int64) {
		path = filepath.Join(dir, program+".exe")
		goCommand(t, slices.Concat([]string{"build", "-o", path}, flags, []string{"./testdata/programs/" + program})...)
		info, err := os.Stat(path)
		if err != nil {
			t.Fatal(err)
		}
		return path, info.Size()
	}
	if testing.Verbose() {
		_, plain := build("plain", "-ldflags=-s -w")
		_, typed := build("typed", "-ldflags=-s -w")
		t.Logf("stripped: %d kB with templ alone; the renderer adds %d kB", plain/1000, (typed-plain)/1000)
	}
	path, _ := build("typed")
	var linked []string
	for _, match := range regexp.MustCompile(`render/(?:arcgis|calcite)\.\(?\*?(?:element|kind)(\w+)`).FindAllStringSubmatch(goCommand(t, "tool", "nm", path), -1) {
		linked = append(linked, match[1])
	}
	slices.Sort(linked)
	if linked = slices.Compact(linked); !slices.Equal(linked, []string{"Button", "Map"}) {
		t.Errorf("a program that renders a Button and a Map links %q", linked)
	}
}
