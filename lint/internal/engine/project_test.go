package engine

import (
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/internal/fixture"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
)

func TestTheProjectIsReadOnlyWhenNeeded(t *testing.T) {
	for text, needed := range map[string]bool{
		`<script type="module" src="https://js.arcgis.com/5.1/"></script><arcgis-map zoom="{{.Z}}"></arcgis-map>`: false,
		`<!doctype html><arcgis-legend reference-element="a" position="top-left"></arcgis-legend>`:                false,
		`<arcgis-legend reference-element="a"></arcgis-legend>`:                                                   true,
		`<arcgis-zoom position="top-left"></arcgis-zoom>`:                                                         true,
	} {
		fixture.Files{}.Enter(t)
		run, err := new(Settings).Start()
		if err != nil {
			t.Fatal(err)
		}
		check := func(name, text string) []check.Finding {
			file, err := run.Open(Input{Name: name, Source: []byte(text)})
			if err != nil {
				t.Fatal(err)
			}
			findings, err := file.Check()
			if err != nil {
				t.Fatal(err)
			}
			return findings
		}
		check("first.html", text)
		// An engine that has read the project does not see a later file.
		fixture.Files{"late.gohtml": `<arcgis-map id="late"></arcgis-map>`}.Write(t)
		if wasRead := len(check("second.html", `<arcgis-legend reference-element="late"></arcgis-legend>`)) > 0; wasRead != needed {
			t.Errorf("%s: the project was read: %t", text, wasRead)
		}
	}
}
