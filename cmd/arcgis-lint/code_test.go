package main

import (
	"os"
	"strings"
	"testing"
)

const deadStyle = "a { --calcite-color-danger: red }\n"

func TestScriptsAndStylesheets(t *testing.T) {
	const miscased = `document.querySelector("arcgis-map").setAttribute("popupDisabled", "");` + "\n"
	enter(t, map[string]string{
		"index.html": mended, "theme.css": deadStyle, "app.mjs": miscased,
		"quiet/index.html": mended, "quiet/plain.js": "let a = 1;\n", "quiet/plain.css": "a { color: red }\n",
		"foreign/index.html": mended, "foreign/broken.js": "function ( {" + miscased, "foreign/app.min.js": miscased,
		"foreign/packed.js":   strings.Repeat(strings.ReplaceAll(miscased[:len(miscased)-1], " ", ""), 40),
		"foreign/calcite.css": deadStyle, "foreign/binary.js": "arcgis\x00\x00\x01\x00",
		"foreign/deep.js": "// arcgis\n" + strings.Repeat("[\n", 20_000),
	})
	for _, test := range []struct {
		args   string
		status int
		want   string
	}{
		{"theme.css", 0, "theme.css:1:5: warning:"},
		{"app.mjs", 1, "app.mjs:1:52: error:"},
		{"quiet", 0, "0 errors and 0 warnings in 1 file\n"},
		{"quiet/plain.js", 0, "0 errors and 0 warnings in 1 file\n"},
		{"foreign", 0, "0 errors and 0 warnings in 1 file\nPassed over"},
		{"foreign/broken.js", 0, "it does not parse"},
		{"foreign/app.min.js", 0, "it is minified"},
		{"foreign/packed.js", 0, "it is minified"},
		{"foreign/calcite.css", 0, "it is a copy of the SDK"},
		{"foreign/deep.js", 0, "it is nested too deep"},
		{"foreign/binary.js", 0, "Passed over 1 file"},
		{"--format sarif app.mjs", 1, `"insertedContent":{"text":"popup-disabled"}`},
		{"--fix app.mjs", 0, "Fixed 1 file"},
	} {
		if got := command("", strings.Fields(test.args)...); got.status != test.status || !strings.Contains(got.out, test.want) {
			t.Errorf("%s: got %+v, want %s", test.args, got, test.want)
		}
	}
	if got, _ := os.ReadFile("app.mjs"); string(got) != strings.Replace(miscased, "popupDisabled", "popup-disabled", 1) {
		t.Errorf("the fix leaves %s", got)
	}
}

func TestAnUpgradeIsListedInFull(t *testing.T) {
	enter(t, map[string]string{
		"index.html": `<!doctype html>
<link rel="stylesheet" href="theme.css">
<script type="module" src="https://js.arcgis.com/calcite-components/2.13.2/calcite.esm.js"></script>
<script src="https://js.arcgis.com/4.31/"></script>
<script type="module" src="https://js.arcgis.com/map-components/4.31/arcgis-map-components.esm.js"></script>
<arcgis-map id="map"><arcgis-zoom></arcgis-zoom></arcgis-map>
<calcite-modal></calcite-modal>
<script type="module" src="app.js"></script>`,
		"app.js": `require(["esri/geometry/projection"], (projection) => {
	document.getElementById("map").addLayer(layer);
	document.addEventListener("calciteModalClose", save);
});`,
		"theme.css": "body { --calcite-modal-width: 20rem }",
	})
	if got := command(""); got.status != 0 {
		t.Fatalf("before the upgrade: %+v", got)
	}
	got := command("", "--sdk", "5.1")
	for _, want := range []string{
		`"esri/geometry/projection" in 5.1: it was removed in 5.0; use "geometry/operators/projectOperator"`,
		`"addLayer" in 5.1: it was removed`, `"calciteModalClose"`, `calciteDialogClose`, "--calcite-modal-width", `slot="top-left"`,
	} {
		if !strings.Contains(got.out, want) {
			t.Errorf("no %s in\n%s", want, got.out)
		}
	}
}
