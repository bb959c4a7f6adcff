package lint_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
)

// savedAs holds ways to save a page, with text that each can hold. The second
// byte of Shift_JIS 表 is a backslash, and ISO-2022-JP writes ぼ with one too.
var savedAs = []struct {
	name, charset, text string
	encoding            encoding.Encoding
}{
	{"UTF-8", "utf-8", "é表🗺", unicode.UTF8},
	{"UTF-8 with a mark", "utf-8", "é表🗺", unicode.UTF8BOM},
	{"UTF-16LE", "utf-8", "é表🗺", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	{"UTF-16BE", "utf-8", "é表🗺", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
	{"UTF-16 with no mark", "utf-16", "é表🗺", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"Windows-1252", "", "é€", charmap.Windows1252},
	{"Windows-1252 that claims UTF-8", "utf-8", "é€£ü", charmap.Windows1252},
	{"Shift_JIS", "Shift_JIS", "表ソ地図", japanese.ShiftJIS},
	{"ISO-2022-JP", "iso-2022-jp", "ぼあ地図", japanese.ISO2022JP},
}

const savedPage = `<!doctype html><meta charset="%s">
<arcgis-map id="%s" title="%[2]s" popup-disabled="false" title="%[2]s">
	<p>%[2]s</p><arcgis-zoom title="%[2]s" position="top-leading"/>
</arcgis-map><arcgis-legend reference-element="%[2]s" zom="%[2]s"></arcgis-legend>`

const savedTempl = `package p

// %.0s
templ Page() {
	<p>%s</p><arcgis-map title="%[2]s" popup-disabled="false"><arcgis-zoom position="top-left"/></arcgis-map>
}
`

func TestFilesAsPeopleSaveThem(t *testing.T) {
	fixture.Files{}.Enter(t)
	linter := newLinter(t, "5.1")
	for _, saved := range savedAs {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			for name, page := range map[string]string{"Ma carte é.HTML": savedPage, "page.templ": savedTempl} {
				if name == "page.templ" && strings.Contains(saved.name, "J") {
					continue // it has nowhere to declare a charset
				}
				t.Run(fmt.Sprintf("%s %q %s", saved.name, lineEnd, name), func(t *testing.T) {
					save := func(text string) string {
						raw, err := saved.encoding.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
						if err != nil {
							t.Fatal(err)
						}
						return raw
					}
					clean := fmt.Sprintf(page, saved.charset, saved.text)
					want, got := mustCheck(t, linter, name, clean), mustCheck(t, linter, name, save(clean))
					if len(want) < 2 || fmt.Sprint(got) != fmt.Sprint(want) {
						t.Fatalf("got %v\nwant %v", got, want)
					}
					for i := range want {
						if offset := len(save(clean[:want[i].Offset])); got[i].Offset != offset || got[i].EndColumn != want[i].EndColumn {
							t.Errorf("%s is at byte %d, not %d", got[i], offset, got[i].Offset)
						}
					}
					fixedClean, _, _ := linter.Fix(name, []byte(clean))
					if fixed, _, err := linter.Fix(name, []byte(save(clean))); err != nil || string(fixed) != save(string(fixedClean)) {
						t.Errorf("fixed to %q, %v", fixed, err)
					}
				})
			}
		}
	}
}

func TestColumnsCountUTF16Units(t *testing.T) {
	got := mustCheck(t, newLinter(t, ""), "", "\r\né🗺<arcgis-map zom=\"🗺\"></arcgis-map>")[0]
	if place := [...]int{got.Line, got.Column, got.EndColumn, got.Offset, got.EndOffset}; place != [...]int{2, 16, 24, 20, 30} {
		t.Errorf("line, columns and offsets are %v", place)
	}
}
