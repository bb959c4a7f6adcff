//go:build linux

package e2e

import (
	"bytes"
	"flag"
	"fmt"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

var ownPages = flag.String("pages", "", "race the peers on this `folder`, in place of the invented site")

// site writes 150 pages in 50 folders, shaped like public ones: three releases,
// long inline scripts, linked stylesheets with a dead property, and some partials.
func site(b *testing.B) string {
	b.Helper()
	if *ownPages != "" {
		return *ownPages
	}
	current, old, partial := read(b, "testdata/page.html"), read(b, "testdata/site/old.html"), read(b, "testdata/site/partial.html")
	releases := [][]string{
		{"RELEASE", "4.31", "CALCITE", "2.13.2", "COMPONENTS", "https://js.arcgis.com/map-components/4.31/arcgis-map-components.esm.js"},
		{"RELEASE", "4.33", "CALCITE", "3.2.1", "COMPONENTS", "https://js.arcgis.com/4.33/map-components/"},
	}
	files := map[string]string{".git/HEAD": ""}
	for i := range 150 {
		text := []string{current, old, partial, current, old}[i%5]
		if i%10 == 0 {
			text = strings.Replace(text, " collapsible", ` collapsible="false"`, 1)
		}
		if text == old && i%4 == 0 {
			files[fmt.Sprintf("%d/theme.css", i/3)] = read(b, "testdata/site/theme.css")
		}
		files[fmt.Sprintf("%d/%d.html", i/3, i)] = strings.NewReplacer(append([]string{"NUMBER", strconv.Itoa(i)}, releases[i%2]...)...).Replace(text)
	}
	folder := write(b, b.TempDir(), files)
	if got := lint(folder); !strings.Contains(got, "15 errors and 15 warnings in 165 files") {
		b.Fatalf("the site's faults are not those that were put in:\n%s", got)
	}
	return folder
}

// install returns the node_modules that holds a package.
func install(b *testing.B, name string) string {
	b.Helper()
	need(b, "npm")
	folder := b.TempDir()
	run(b, folder, "npm", "install", "--ignore-scripts", "--prefix", folder, name)
	return filepath.Join(folder, "node_modules")
}

func BenchmarkBesideHTMLHint(b *testing.B) {
	peer := &contender{name: "htmlhint", cores: 2, args: []string{filepath.Join(install(b, "htmlhint@1.9.2"), ".bin/htmlhint"), "."}}
	if race(b, site(b), peer, linter("lint", 2)); !bytes.Contains(peer.output, []byte("Scanned ")) {
		b.Errorf("HTMLHint says %s", peer.output)
	}
}

// Biome runs as its own binary, without the launcher that would add Node's start-up.
func BenchmarkBesideBiome(b *testing.B) {
	program := "@biomejs/cli-linux-" + strings.Replace(runtime.GOARCH, "amd64", "x64", 1) + "/biome"
	peer := &contender{name: "biome", cores: 2, args: []string{filepath.Join(install(b, "@biomejs/biome@2.6.9"), program), "lint", "."}}
	if race(b, site(b), peer, linter("lint", 2)); !bytes.Contains(peer.output, []byte("Checked ")) {
		b.Errorf("Biome says %s", peer.output)
	}
}
