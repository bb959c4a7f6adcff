package released

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// digests holds the SHA-256 of each release's fixtures. Add a line for a new
// release, and never change one: a test that fails here has found a break.
var digests = map[string]string{
	"36a6b5c": "959d597de9c9bc9102e421244817d373873c05fe227b670aa4e89b08debebacc",
	"4c7e2bc": "6d63fe3cb0d24b3364d96cd354505a0d36dd5026cb9e965f225f800640fe5207",
	"4dd41cd": "3cd22979fee9a3c7cb43efc7d2eb2965ba4f3738a92b2a4776c34105c155b9ef",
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

func savedLayers(t *testing.T, commit string) []layers.Layer {
	t.Helper()
	var definition layers.Definition
	if err := json.Unmarshal(read(t, filepath.Join("../../testdata/released", commit, "definition.json")), &definition); err != nil {
		t.Fatal(err)
	}
	return definition.Layers
}

func TestSavedValuesLoadWhereTheyWerePut(t *testing.T) {
	saved := savedLayers(t, "4c7e2bc")
	wells, springs := saved[1].(layers.GeoJSON), saved[2].(layers.CSV)
	if wells.Cluster == nil || wells.Cluster.MaxScale != layers.NoLimit || len(wells.PopupTemplate.Actions) != 1 || wells.Extra != nil {
		t.Errorf("typed fields became %+v", wells)
	}
	if springs.TimeInfo == nil || springs.Cluster != nil || springs.Extra["featureReduction"] == nil {
		t.Errorf("a field beside Extra became %+v", springs)
	}
	notes := saved[3].(layers.Group).Layers[2].(layers.Graphics)
	if notes.Extra["renderer"] == nil || notes.Graphics[0].PopupTemplate.Extra["markupFields"] == nil {
		t.Errorf("keys of Extra that later got fields became %+v", notes)
	}
}

func TestSavedMarkupAndGraphicsRenderersLoadAsFields(t *testing.T) {
	saved := savedLayers(t, "4dd41cd")
	wells, crews, plans := saved[0].(layers.GeoJSON), saved[1].(layers.Graphics), saved[2].(layers.Group)
	for name, popup := range map[string]*layers.PopupTemplate{
		"notes": wells.PopupTemplate, "summary": wells.Cluster.PopupTemplate, "link": crews.Graphics[0].PopupTemplate,
	} {
		if !slices.Equal(popup.Markup, []string{name}) || popup.Extra != nil {
			t.Errorf("the popup with markup in %s became %+v", name, popup)
		}
	}
	if renderer, _ := crews.Renderer.(layers.UniqueValueRenderer); len(renderer.Values) != 1 || renderer.Values[0].Value != true || crews.Extra != nil {
		t.Errorf("a layer with a renderer became %+v", crews)
	}
	typed, extra := plans.Layers[0].(layers.Graphics), plans.Layers[1].(layers.Graphics)
	if _, ok := typed.Renderer.(layers.SimpleRenderer); !ok || typed.Extra != nil {
		t.Errorf("in a group, it became %+v", typed)
	}
	if extra.Renderer != nil || extra.Extra["renderer"] == nil || extra.Graphics[0].PopupTemplate.Extra["markupFields"] == nil {
		t.Errorf("the same keys in Extra became %+v", extra)
	}
}
