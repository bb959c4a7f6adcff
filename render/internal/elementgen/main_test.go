package main

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/components"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generate("../..", typedReleases())
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range files {
		if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is stale; run go generate ./render (%v)", path, err)
		}
	}
}

// generateInto runs the generator over one release, and returns the comment on each exported name.
func generateInto(t *testing.T, root, name string) map[string]string {
	t.Helper()
	release, err := components.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	files, err := generate(root, []*components.Release{release})
	if err != nil {
		t.Fatal(err)
	}
	docs := map[string]string{}
	for path, content := range files {
		if strings.HasSuffix(path, ".ledger") {
			if err := os.WriteFile(path, content, 0o600); err != nil {
				t.Fatal(err)
			}
		} else if !strings.HasSuffix(path, "_test.go") {
			collect(t, content, docs)
		}
	}
	return docs
}

func collect(t *testing.T, source []byte, docs map[string]string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "", source, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	add := func(name string, doc *ast.CommentGroup) {
		key := file.Name.Name + "." + name
		if _, twice := docs[key]; twice {
			t.Errorf("%s is declared twice", key)
		}
		docs[key] = doc.Text()
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			if node.Recv == nil {
				add(node.Name.Name, node.Doc)
			}
			return false
		case *ast.ValueSpec:
			add(node.Names[0].Name, node.Doc)
		case *ast.TypeSpec:
			add(node.Name.Name, nil)
			if props, ok := node.Type.(*ast.StructType); ok {
				for _, field := range props.Fields.List {
					add(node.Name.Name+"."+field.Names[0].Name, field.Doc)
				}
			}
		}
		return true
	})
}

// Going from 4.33 to 5.1 is a real case of elements, fields, values and events being dropped.
func TestRegeneratingNeverRemovesAName(t *testing.T) {
	root := t.TempDir()
	dir := filepath.Join(root, "internal", "elementgen")
	if err := os.MkdirAll(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	for _, target := range targets {
		if err := os.WriteFile(filepath.Join(dir, target.name+".ledger"), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	before, after := generateInto(t, root, "4.33"), generateInto(t, root, "5.1")
	for name := range before {
		if _, ok := after[name]; !ok {
			t.Errorf("%s was removed", name)
		}
	}
	for name, want := range map[string]bool{
		"arcgis.Placement": true, "arcgis.ZoomProps.Position": true, "arcgis.ZoomPositionTopLeft": true,
		"calcite.Modal": true, "calcite.EventModalOpen": true,
		"arcgis.Map": false, "arcgis.MapProps.Zoom": false, "arcgis.MapProps.HideAttribution": false, "arcgis.EventViewClick": false,
	} {
		if doc, ok := after[name]; !ok || strings.Contains(doc, "Deprecated: ") != want {
			t.Errorf("%s: declared %v, with the comment %q", name, ok, doc)
		}
	}
}

func TestACommentSaysWhatItsNameTakes(t *testing.T) {
	docs := map[string]string{}
	for _, name := range []string{"arcgis/elements", "arcgis/events", "arcgis/names", "calcite/elements"} {
		content, err := os.ReadFile("../../" + name + "_gen.go")
		if err != nil {
			t.Fatal(err)
		}
		collect(t, content, docs)
	}
	for name, want := range map[string]string{
		"arcgis.MapProps.Zoom":             "Zoom is the attribute zoom: a number. Releases: 4.30 to 5.1.",
		"arcgis.MapProps.Center":           "center: a list of numbers.",
		"arcgis.MapProps.Basemap":          "such as [BasemapTopoVector]",
		"arcgis.MapProps.HideAttribution":  "a boolean. The default is false. Releases: 5.0 to 5.1.",
		"arcgis.ViewPopoverProps.Closable": "The default is true",
		"calcite.ButtonProps.Scale":        `one of "l", "m" or "s". The default is "m".`,
		"arcgis.SlotTopLeft":               "[Map]",
		"arcgis.EventViewClick":            "is fired by",
	} {
		if doc := strings.Join(strings.Fields(docs[name]), " "); !strings.Contains(doc, want) {
			t.Errorf("%s has the comment %q; want it to hold %q", name, doc, want)
		}
	}
}

func TestANewcomerCannotTakeAName(t *testing.T) {
	names, err := parseLedger("enum\tcalcite-input\tmode\t\tInputMode\n")
	if err != nil {
		t.Fatal(err)
	}
	for want, got := range map[string]string{
		"InputModeElement": names.add(key{kind: elementKind, tag: "calcite-input-mode"}, "InputMode", ""),
		"InputMode":        names.add(key{kind: enumKind, tag: "calcite-input", property: "mode"}, "Other", ""),
		"SlotField":        names.add(key{kind: fieldKind, tag: "calcite-input", property: "slot"}, "Slot", "string"),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestABrokenLedgerIsAnError(t *testing.T) {
	if _, err := parseLedger("# header\nelement arcgis-map Map\n"); err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("got %v", err)
	}
	if _, err := generate(t.TempDir(), typedReleases()); err == nil {
		t.Error("a missing ledger was taken for an empty one")
	}
}
