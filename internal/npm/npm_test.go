package npm

import (
	"encoding/json"
	"slices"
	"testing"
)

func TestImports(t *testing.T) {
	files := []string{"a.js", "lib/b.js", "lib/c/index.js", "lib/hidden/d.js", "types.d.ts", "css/e.css", "css/_f.scss", "css/g/_index.scss"}
	for _, test := range []struct {
		exports         string
		style           bool
		found, notFound []string
	}{
		{`null`, false, []string{"a", "a.js", "lib/c", "types", "css/e.css"}, []string{"b", "lib", "css/f.scss"}},
		{`"./a.js"`, false, []string{""}, []string{"a.js"}},
		{`{"import": "./a.js", "require": "./gone.js"}`, false, []string{""}, []string{"import"}},
		{`{"./*": ["./gone/*.js", {"default": "./lib/*.js"}], "./hidden/*": null}`, false, []string{"b"}, []string{"b.js", "hidden/d", "lib/b.js"}},
		{`{"./*": "./gone/*", "./*.mjs": "./lib/*.js"}`, false, []string{"b.mjs"}, []string{"b"}},
		{`{"./theme": "./css/e.css", "./main.css": "./css/e.css"}`, true, []string{"theme", "main", "css/e", "css/f", "css/f.scss", "css/g"}, []string{"a", "a.js", "css/e.scss"}},
	} {
		p := Package{Has: func(file string) bool { return slices.Contains(files, file) }}
		if err := json.Unmarshal([]byte(test.exports), &p.Exports); err != nil {
			t.Fatal(err)
		}
		has := p.HasModule
		if test.style {
			has = p.HasStylesheet
		}
		for _, subpath := range slices.Concat(test.found, test.notFound) {
			if got := has(subpath); got != slices.Contains(test.found, subpath) {
				t.Errorf("with the exports %s, %q is found: %t", test.exports, subpath, got)
			}
		}
	}
}
