package lint_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"github.com/arcgistempl/arcgis-templ/lint"
)

func ExampleLinter_Check() {
	linter, err := lint.New(lint.Options{Release: "5.1"})
	if err != nil {
		log.Fatal(err)
	}
	diagnostics, err := linter.Check("map.html", []byte(`<arcgis-map zom="4"></arcgis-map>`))
	if err != nil {
		log.Fatal(err)
	}
	for _, diagnostic := range diagnostics {
		fmt.Println(diagnostic)
	}
	// Output: map.html:1:13: error: <arcgis-map> has no attribute "zom"; did you mean "zoom"? [unknown-attribute]
}

func ExampleLinter_Fix() {
	linter, err := lint.New(lint.Options{Release: "5.1"})
	if err != nil {
		log.Fatal(err)
	}
	fixed, remaining, err := linter.Fix("map.html", []byte(`<arcgis-map><arcgis-zoom position="top-leading" /></arcgis-map>`))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(fixed), len(remaining))
	// Output: <arcgis-map><arcgis-zoom slot="top-start"></arcgis-zoom></arcgis-map> 0
}

func ExampleLinter_CheckDocument() {
	document, err := goquery.NewDocumentFromReader(strings.NewReader(`<arcgis-map popupDisabled title="{{"></arcgis-map>`))
	if err != nil {
		log.Fatal(err)
	}
	linter, err := lint.New(lint.Options{})
	if err != nil {
		log.Fatal(err)
	}
	diagnostics, err := linter.CheckDocument(document)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(diagnostics[0].Message)
	// Output: <arcgis-map> ignores "popupdisabled"; the attribute is spelt "popup-disabled"
}
