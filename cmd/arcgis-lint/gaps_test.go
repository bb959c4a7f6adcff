package main

import (
	"strings"
	"testing"
)

func TestACleanResultSaysWhatWasNotChecked(t *testing.T) {
	enter(t, map[string]string{
		"index.html": "", "src/App.mdx": "<CalciteButton />", "src/Map.astro": "<arcgis-map />", "src/b.astro": "<calcite-chip />",
		"src/plain.mdx": "<div />", "node_modules/a.astro": "<arcgis-map />",
		"old.html":  `<script src="https://js.arcgis.com/4.28/"></script><arcgis-map></arcgis-map>`,
		"bare.html": `<script src="https://js.arcgis.com/4.28/"></script><div></div>`,
	})
	for _, test := range []struct {
		args   string
		status int
		want   string
	}{
		{".", 0, "0 errors and 0 warnings in 3 files\nPassed over 3 files using the SDK: Astro is not read (2), MDX is not read (1)\n" +
			"Only a few rules ran on 1 file: 4.28 is older than the specs\n"},
		{"src", 2, "Passed over 3 files"},
		{"--format json", 0, `"summary":{"files":3,"errors":0,"warnings":0,"passedOver":3,"oldRelease":1}`},
		{"--format json", 0, `"passedOver":[{"file":"src/App.mdx","reason":"MDX is not read"},`},
		{"--format json", 0, `"oldRelease":[{"file":"old.html","reason":"4.28 is older than the specs"}]`},
		{"--format github", 0, "::notice title=not checked in full::Passed over 3 files"},
		{"--format sarif", 0, `"executionSuccessful":true,"toolExecutionNotifications":[{"level":"note","message":{"text":"passed over: MDX`},
		{". src/App.mdx", 2, "1 file not checked"},
	} {
		if got := command("", strings.Fields(test.args)...); got.status != test.status || !strings.Contains(got.out, test.want) {
			t.Errorf("%s: got %+v, want %s", test.args, got, test.want)
		}
	}
}

func TestSARIFMessagesHoldNoPlaceholderOrLink(t *testing.T) {
	enter(t, map[string]string{"a.gohtml": `<arcgis-map popup-disabled="{{.Off}}" zoom="[a](0)"></arcgis-map>`})
	out := command("", "--format", "sarif").out
	for _, want := range []string{
		`"text":"popup-disabled=\"{{{{.Off}}}}\" makes`, `\"\\[a\\](0)\" is not a number`, `name?={{ condition }}`,
		`"insertedContent":{"text":"{{if .Off}}popup-disabled{{end}}"}`,
	} {
		if !strings.Contains(out, want) {
			t.Errorf("no %s in the output", want)
		}
	}
}

func TestTheServerTakesTheFlagsThatEditorsPass(t *testing.T) {
	for _, args := range []string{"lsp --stdio --clientProcessId=12", "lsp --clientProcessId 12"} {
		if got := command("", strings.Fields(args)...); got != (outcome{}) {
			t.Errorf("%s: %+v", args, got)
		}
	}
}

func TestCodeThatIsNotReadIsCountedIfItNamesTheSDK(t *testing.T) {
	enter(t, map[string]string{
		"index.html": "", "map.ts.j2": `import "@arcgis/core/Map.js"`, "view.ejs": "<arcgis-map>", "plain.ejs": "<p>", "README.md": "We use calcite.",
		"App.vue": `<template lang="pug">arcgis-map</template>`, "flow.jsx": "// @flow\nconst a: ?B = <arcgis-map />", "other.ts": "let a: = 1",
	})
	const want = "Passed over 4 files using the SDK: EJS is not read (1), TypeScript in a template is not read (1), " +
		"it has Flow's types (1), its template is not HTML (1)\n"
	if got := command(""); got.status != 0 || !strings.HasSuffix(got.out, want) {
		t.Errorf("got %+v", got)
	}
}

func TestARunThatChecksNothingSaysWhy(t *testing.T) {
	enter(t, map[string]string{"a/map.blade.php": "<arcgis-map>", "a/app.js": "start()", "b/home.blade.php": "<p>", "b/app.js": "start()"})
	for folder, want := range map[string]string{"a": "that use the SDK were passed over", "b": "no script or stylesheet that uses the SDK"} {
		if got := command("", folder); got.status != 2 || !strings.Contains(got.err, want) {
			t.Errorf("%s: got %+v", folder, got)
		}
	}
}

func TestStandardInputThatIsPassedOverSaysSo(t *testing.T) {
	enter(t, nil)
	got := command(`import "@arcgis/core/Map.js"; (`, "--stdin-filename", "app.js")
	if got.status != 0 || !strings.Contains(got.out, "Passed over 1 file using the SDK: it does not parse") {
		t.Errorf("got %+v", got)
	}
}
