package imports

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestNames(t *testing.T) {
	for text, want := range map[string]string{
		`import "P/components/calcite-a"`:                                        "calcite-a",
		`import{A}from'P/dist/components/calcite-a.js';`:                         "calcite-a",
		"await import(\n`P/components/calcite-a/customElement`)":                 "calcite-a",
		`import type from "P/components/calcite-a"`:                              "calcite-a",
		`import type { A } from "a"; import { B } from "P/components/calcite-b"`: "calcite-b",
		"glob(`${a}/*`, 'b/*'); import 'P/components/calcite-a' /* c */":         "calcite-a",
		"// a /* b\nimport 'P/components/calcite-a' // c */":                     "calcite-a",
		`require(["esri/widgets/Zoom"]); import "@arcgis/core/Map.js"`:           "Map widgets/Zoom",
		`export type { A } from "P/components/calcite-a"`:                        "",
		`import type A from "P/components/calcite-a"`:                            "",
		`f(); // import "P/components/calcite-a"`:                                "",
		`<!-- <script>import "P/components/calcite-a"</script> -->`:              "",
		`{/*import "P/components/calcite-a"*/}`:                                  "",
	} {
		set := Scan(strings.ReplaceAll(text, "P/", "@esri/calcite-components/"))
		if got := strings.Join(slices.Sorted(maps.Keys(set.Names)), " "); got != want || set.Loaded != 0 {
			t.Errorf("%s: got %q and loaders %b, want %q", text, got, set.Loaded, want)
		}
	}
}

func TestLoaders(t *testing.T) {
	for text, want := range map[string]Families{
		`import { defineCustomElements } from "@esri/calcite-components/loader"`:              Calcite,
		`import.meta.glob("/node_modules/@arcgis/map-components/dist/components/*/index.js")`: ArcGIS,
		`const base = "@esri/calcite-components/components"`:                                  Calcite,
		`import { Module } from "@arcgis/map-components-angular"`:                             ArcGIS,
		`<script src="https://js.arcgis.com/calcite-components/3.0.3/calcite.esm.js">`:        Calcite,
		`<script src="https://unpkg.com/@esri/calcite-components@5.1.2">`:                     Calcite,
		`<script src=/static/calcite/calcite.esm.js>`:                                         Calcite,
		`<script src="./sdk/4.33/map-components/">`:                                           ArcGIS,
		`<script src="https://js.arcgis.com/{{ .Release }}/">`:                                All,
		`script.src = "https://js.arcgis.com/" + release`:                                     All,
		`<link rel="preconnect" href="https://js.arcgis.com/">`:                               0,
		`<link href="https://js.arcgis.com/{{ .Release }}/esri/themes/light/main.css">`:       All,
		`<link href="https://js.arcgis.com/4.33/esri/themes/light/main.css">`:                 0,
		`copy("node_modules/@esri/calcite-components/dist/calcite/assets")`:                   0,
		`base: "/our-map-components/", title: "map-components-angular-sample"`:                0,
		`import { Module } from "@esri/calcite-components-angular"`:                           Calcite,
		`exclude: ["@arcgis/map-components"]`:                                                 0,
		`import "@esri/calcite-components/types/react"`:                                       0,
		`import { ArcgisMap } from "@arcgis/map-components-react"`:                            0,
		`import { Legend } from "./map-components/Legend"`:                                    0,
		`<a href="https://github.com/Esri/calcite-components/issues">`:                        0,
	} {
		if got := Scan(text).Loaded; got != want {
			t.Errorf("%s: got %b, want %b", text, got, want)
		}
	}
}
