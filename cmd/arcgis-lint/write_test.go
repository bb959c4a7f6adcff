package main

import (
	"cmp"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
)

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestFixKeepsModeAndLinks(t *testing.T) {
	enter(t, map[string]string{"real/page.html": faulty})
	if err := cmp.Or(os.Chmod("real/page.html", 0o750), os.Symlink("real/page.html", "link.html")); err != nil {
		t.Skip(err)
	}
	if got := command("", "--diff", "real"); got.status != exitFindings || contentOf(t, "link.html") != faulty ||
		got.out != "--- a/real/page.html\n+++ b/real/page.html\n@@ -1 +1 @@\n-"+faulty+"+"+mended {
		t.Errorf("--diff: %+v", got)
	}
	if got := command("", "--fix"); got.status != exitClean || contentOf(t, "real/page.html") != mended {
		t.Errorf("--fix: %+v", got)
	}
	link, _ := os.Lstat("link.html")
	file, _ := os.Stat("real/page.html")
	if entries, _ := os.ReadDir("real"); link.Mode()&fs.ModeSymlink == 0 || file.Mode() != 0o750 || len(entries) != 1 {
		t.Errorf("the link is %v, the file %v, and the folder holds %v", link.Mode(), file.Mode(), entries)
	}
}

func TestFixLeavesWhatIsReadOnlyOrOutsideTheProject(t *testing.T) {
	enter(t, map[string]string{"site/.git/HEAD": "", "site/locked.html": faulty, "site/open.html": faulty, "other/page.html": faulty})
	if err := cmp.Or(os.Chmod("site/locked.html", 0o444), os.Symlink("../other/page.html", "site/link.html"), os.Symlink("../other", "site/folder")); err != nil {
		t.Skip(err)
	}
	got := command("", "--fix", "site", "site/folder/page.html")
	said := got.out + got.err
	if got.status != exitTrouble || strings.Count(said, "leads out of the project") != 2 || !strings.Contains(said, "read-only") {
		t.Errorf("%+v", got)
	}
	for path, want := range map[string]string{"site/locked.html": faulty, "other/page.html": faulty, "site/open.html": mended} {
		if content := contentOf(t, path); content != want {
			t.Errorf("%s holds %s", path, content)
		}
	}
}

func TestAFailedWriteLosesNothing(t *testing.T) {
	const edited = "saved by an editor meanwhile"
	enter(t, map[string]string{"page.html": edited})
	linter, _ := lint.New(lint.Options{})
	c := checker{arguments: &arguments{fix: true}, linter: linter}
	result, err := c.settle(lint.Result{File: "page.html", Original: []byte(faulty), Fixed: []byte(mended)})
	if err != nil || result.Err == nil || len(result.Diagnostics) != 1 || contentOf(t, "page.html") != edited {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestAnUpgradeListsWhatIsLeft(t *testing.T) {
	enter(t, map[string]string{"page.html": `<!doctype html><script src="https://js.arcgis.com/4.33/"></script>
<arcgis-map><arcgis-zoom position="top-left"></arcgis-zoom><arcgis-home position="manual"></arcgis-home></arcgis-map>`})
	got := command("", "--sdk", "5.1", "--fix")
	for _, want := range []string{"change its loader tags", "place the element with CSS", "Fixed 1 file; left: 1 error and 1 warning"} {
		if !strings.Contains(got.out, want) || !strings.Contains(contentOf(t, "page.html"), `<arcgis-zoom slot="top-left">`) {
			t.Errorf("no %q in %+v", want, got)
		}
	}
}
