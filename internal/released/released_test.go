package released

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// digests holds the SHA-256 of each release's fixtures. Add a line for a new
// release, and never change one: a test that fails here has found a break.
var digests = map[string]string{
	"36a6b5c": "959d597de9c9bc9102e421244817d373873c05fe227b670aa4e89b08debebacc",
}

func eachRelease(t *testing.T, test func(t *testing.T, commit string)) {
	t.Helper()
	for commit := range digests {
		t.Run(commit, func(t *testing.T) {
			t.Chdir(filepath.Join("../../testdata/released", commit))
			test(t, commit)
		})
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestFixturesAreNeverEdited(t *testing.T) {
	eachRelease(t, func(t *testing.T, commit string) {
		t.Helper()
		hash := sha256.New()
		err := fs.WalkDir(os.DirFS("."), ".", func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				fmt.Fprintf(hash, "%s\x00%s\x00", path, read(t, path))
			}
			return err
		})
		if got := fmt.Sprintf("%x", hash.Sum(nil)); err != nil || got != digests[commit] {
			t.Errorf("the fixtures have the digest %s (%v); restore them", got, err)
		}
	})
}

func TestConfigAndIgnoreCommentsMeanTheSame(t *testing.T) {
	eachRelease(t, func(t *testing.T, _ string) {
		t.Helper()
		want := string(read(t, "findings.txt"))
		t.Chdir("project")
		linter, err := lint.New(lint.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		for result := range linter.CheckPaths(".") {
			if result.Err != nil {
				t.Errorf("%s: %v", result.File, result.Err)
			}
			for _, d := range result.Diagnostics {
				fmt.Fprintf(&got, "%s:%d %s %s\n", d.File, d.Line, d.Severity, d.Rule)
			}
		}
		if got.String() != want {
			t.Errorf("got\n%swant\n%s", got.String(), want)
		}
	})
}

func TestSavedMapOpensWhole(t *testing.T) {
	eachRelease(t, func(t *testing.T, _ string) {
		t.Helper()
		stored := read(t, "definition.json")
		var definition layers.Definition
		if err := json.Unmarshal(stored, &definition); err != nil {
			t.Fatal(err)
		}
		saved, err := json.Marshal(definition)
		if err != nil {
			t.Fatal(err)
		}
		var got, want map[string]any
		if json.Unmarshal(saved, &got) != nil || json.Unmarshal(stored, &want) != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("saved again, it is %s", saved)
		}
	})
}
