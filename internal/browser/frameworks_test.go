package browser

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// A frameworkClaim is markup in a framework, and what is true of its element, el, if it does what its author meant.
type frameworkClaim struct{ markup, works string }

const (
	hasIcon   = `el.iconStart === "x"`
	showsText = `!!el.textEnabled`
	hidesText = `!el.textEnabled`
	isEnabled = `!el.disabled`
	hasClass  = `el.classList.contains("wide")`
	isClosed  = `el.childElementCount === 0`
	hears     = `(window.heard = false, el.click(), await new Promise((done) => setTimeout(done, 50)), window.heard)`
	hasFilter = `typeof el.filterPredicate === "function"`
)

func button(attributes string) string { return `<calcite-button ` + attributes + `>A</calcite-button>` }
func action(attributes string) string {
	return `<calcite-action text="A" ` + attributes + `></calcite-action>`
}
func toggle(attributes string) string {
	return `<calcite-switch label="A" ` + attributes + `></calcite-switch>`
}
func list(attributes string) string {
	return `<calcite-list label="A" ` + attributes + `></calcite-list>`
}

const selfClosed = `<calcite-icon icon="x" /><b>A</b>`

// Each JSX gets the same lines, so the test shows where they differ.
var jsxClaims = []frameworkClaim{
	{button(`icon-start="x"`), hasIcon}, {button(`iconStart="x"`), hasIcon}, {button(`iconstart="x"`), hasIcon},
	{button(`disabled="false"`), isEnabled}, {button(`disabled={false}`), isEnabled}, {button(`disabled={zero > 1}`), isEnabled},
	{button(`disabled={undefined}`), isEnabled},
	{action(`text-enabled`), showsText}, {action(`textEnabled`), showsText}, {action(`text-enabled={false}`), hidesText},
	{list(`filterPredicate={hear}`), hasFilter}, {list(`filter-predicate={hear}`), hasFilter},
	{button(`class="wide"`), hasClass}, {button(`className="wide"`), hasClass}, {selfClosed, isClosed},
	{toggle(`oncalciteSwitchChange={hear}`), hears}, {toggle(`onCalciteSwitchChange={hear}`), hears},
	{toggle(`onChange={hear}`), hears}, {toggle(`onClick={hear}`), hears},
}

var reactClaims = append(slices.Clone(jsxClaims),
	frameworkClaim{`<p oncalciteSwitchChange={hear}>` + toggle("") + `</p>`, hears},
	frameworkClaim{`<calcite-label htmlFor="app">A</calcite-label>`, `el.for === "app"`},
)

const reactMain = `import React from "react"; import { createRoot } from "react-dom/client"; createRoot(app).render(<>CLAIMS</>);`

var frameworks = map[string]struct {
	requires string
	files    map[string]string // CLAIMS stands for a line for each claim
	claims   []frameworkClaim

	// cautious is set where the linter cannot know the framework for sure, and so may pass over a fault.
	cautious bool
}{
	"React 18": {requires: `"react": "18.3.1"`, files: map[string]string{"main.jsx": reactMain}, claims: reactClaims},
	"React 19": {requires: `"react": "19.3.1"`, files: map[string]string{"main.jsx": reactMain}, claims: reactClaims},
	"React wrappers": {
		requires: `"react": "18.3.1"`,
		files:    map[string]string{"main.jsx": `import * as C from "@esri/calcite-components-react"; ` + reactMain},
		claims: []frameworkClaim{
			{`<C.CalciteButton iconStart="x" />`, hasIcon}, {`<C.CalciteButton icon-start="x" />`, hasIcon}, {`<C.CalciteButton iconstart="x" />`, hasIcon},
			{`<C.CalciteButton disabled={false} />`, isEnabled}, {`<C.CalciteButton disabled="false" />`, isEnabled},
			{`<C.CalciteAction text="A" text-enabled={false} />`, hidesText}, {`<C.CalciteButton className="wide" />`, hasClass},
			{`<C.CalciteSwitch label="A" onCalciteSwitchChange={hear} />`, hears}, {`<C.CalciteSwitch label="A" oncalciteSwitchChange={hear} />`, hears},
			{`<C.CalciteSwitch label="A" onChange={hear} />`, hears},
		},
	},
	"Stencil": {
		requires: `"@stencil/core": "4.45.6"`, claims: jsxClaims, cautious: true,
		files: map[string]string{"main.jsx": `/** @jsx h */ import { h, render } from "@stencil/core/internal/client"; render(<div>CLAIMS</div>, app);`},
	},
	"the SDK's JSX": {
		requires: `"@arcgis/core": "5.1.16"`, cautious: true,
		// It throws on className, which ends the page.
		claims: slices.DeleteFunc(slices.Clone(jsxClaims), func(c frameworkClaim) bool { return strings.Contains(c.markup, "className") }),
		files: map[string]string{"main.jsx": `/** @jsx tsx */ import Widget from "@arcgis/core/widgets/Widget.js";
			import { tsx } from "@arcgis/core/widgets/support/widget.js";
			new (Widget.createSubclass({ render: () => <div>CLAIMS</div> }))({ container: app });`},
	},
	"Vue": {
		requires: `"vue": "3.5.48"`,
		files: map[string]string{
			"main.js": `import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount(app);`,
			"App.vue": `<script setup>const { hear, zero } = window;</script><template>CLAIMS</template>`,
		},
		claims: []frameworkClaim{
			{button(`icon-start="x"`), hasIcon}, {button(`iconStart="x"`), hasIcon}, {button(`iconstart="x"`), hasIcon}, {button(`:iconStart="'x'"`), hasIcon},
			{button(`disabled="false"`), isEnabled}, {button(`:disabled="false"`), isEnabled}, {action(`textEnabled`), showsText},
			{action(`:textEnabled="false"`), hidesText}, {action(`:text-enabled="zero > 1"`), hidesText}, {action(`:text-enabled="undefined"`), hidesText},
			{action(`:text-enabled.camel="false"`), hidesText}, {button(`.iconStart="'x'"`), hasIcon}, {button(`.iconstart="'x'"`), hasIcon},
			{list(`:filterPredicate="hear"`), hasFilter}, {list(`:filter-predicate="hear"`), hasFilter}, {selfClosed, isClosed},
			{toggle(`@calciteSwitchChange="hear"`), hears}, {toggle(`@calcite-switch-change="hear"`), hears}, {toggle(`@change="hear"`), hears},
		},
	},
	"Svelte": {
		requires: `"svelte": "5.63.0"`,
		files: map[string]string{
			"main.js":    `import { mount } from "svelte"; import App from "./App.svelte"; mount(App, { target: app });`,
			"App.svelte": `<script>const oncalciteSwitchChange = hear;</script>CLAIMS`,
		},
		claims: []frameworkClaim{
			{button(`icon-start="x"`), hasIcon}, {button(`iconStart="x"`), hasIcon}, {button(`iconstart="x"`), hasIcon},
			{button(`disabled="false"`), isEnabled}, {button(`disabled={false}`), isEnabled}, {action(`textEnabled`), showsText},
			{action(`textEnabled={false}`), hidesText}, {action(`text-enabled={zero > 1}`), hidesText}, {action(`text-enabled={undefined}`), hidesText},
			{list(`filterPredicate={hear}`), hasFilter}, {selfClosed, isClosed},
			{toggle(`oncalciteSwitchChange={hear}`), hears}, {toggle(`{oncalciteSwitchChange}`), hears},
			{toggle(`onCalciteSwitchChange={hear}`), hears}, {toggle(`onchange={hear}`), hears},
		},
	},
	"Lit": {
		requires: `"lit": "3.3.3"`,
		files:    map[string]string{"main.js": "import { html, nothing, render } from \"lit\"; render(html`CLAIMS`, app);"},
		claims: []frameworkClaim{
			{button(`icon-start=${"x"}`), hasIcon}, {button(`iconStart="x"`), hasIcon}, {button(`.iconStart=${"x"}`), hasIcon}, {button(`.iconstart=${"x"}`), hasIcon},
			{button(`?disabled=${false}`), isEnabled}, {button(`disabled=${zero > 1}`), isEnabled}, {button(`disabled=${nothing}`), isEnabled},
			{action(`?textEnabled=${true}`), showsText}, {selfClosed, isClosed},
			{toggle(`@calciteSwitchChange=${hear}`), hears}, {toggle(`@calcite-switch-change=${hear}`), hears},
		},
	},
	"innerHTML": {
		files: map[string]string{"main.js": "app.innerHTML = `CLAIMS`;"},
		claims: []frameworkClaim{
			{button(`icon-start="${"x"}"`), hasIcon}, {button(`iconStart="x"`), hasIcon}, {button(`disabled="${false}"`), isEnabled},
			{button(`${zero ? "disabled" : ""}`), isEnabled}, {selfClosed, isClosed},
		},
	},
	"Angular": {
		requires: `"@angular/core": "20.0.0"`,
		files: map[string]string{"main.ts": `import "@angular/compiler"; import { bootstrapApplication } from "@angular/platform-browser";
			import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection } from "@angular/core";
			@Component({ selector: "main", schemas: [CUSTOM_ELEMENTS_SCHEMA], template: ` + "`CLAIMS`" + ` }) class App { hear = hear; }
			bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });`},
		claims: []frameworkClaim{
			{button(`[iconStart]="'x'"`), hasIcon}, {button(`[iconstart]="'x'"`), hasIcon}, {button(`[icon-start]="'x'"`), hasIcon},
			{button(`[attr.icon-start]="'x'"`), hasIcon}, {button(`iconStart="{{ 'x' }}"`), hasIcon}, {button(`[disabled]="false"`), isEnabled},
			{button(`disabled="false"`), isEnabled}, {selfClosed, isClosed},
			{toggle(`(calciteSwitchChange)="hear()"`), hears}, {toggle(`(calciteswitchchange)="hear()"`), hears}, {toggle(`(change)="hear()"`), hears},
		},
	},
}

// Each line goes through the framework's own compiler and runtime, and works exactly if the linter is quiet about it.
func TestFrameworksDoWhatTheLinterSays(t *testing.T) {
	if missing != nil {
		t.Skip(missing)
	}
	for name, framework := range frameworks {
		t.Run(name, func(t *testing.T) {
			var lines strings.Builder
			for i, claim := range framework.claims {
				fmt.Fprintf(&lines, "\n<div id=\"c%d\">%s</div>", i, claim.markup)
			}
			main, reported := writeProject(t, framework.requires, framework.files, lines.String())
			b := visitBundleOf(t, main)
			for i, claim := range framework.claims {
				var works bool
				b.want(fmt.Sprintf(`!!document.querySelector("#c%d [calcite-hydrated]")`, i), true)
				b.read(fmt.Sprintf(`(async (el) => %s)(document.querySelector("#c%d [calcite-hydrated]"))`, claim.works, i), &works)
				if message, isReported := reported[i]; works && isReported || !works && !isReported && !framework.cautious {
					t.Errorf("%s works: %t; the linter says %q", claim.markup, works, message)
				} else if !works && !isReported {
					t.Logf("%s fails, and is not reported", claim.markup)
				}
			}
			if len(reported) == 0 {
				t.Error("nothing is reported")
			}
		})
	}
}

func TestAWrapperDefinesNoElement(t *testing.T) {
	if missing != nil {
		t.Skip(missing)
	}
	wrappers := frameworks["React wrappers"]
	main, reported := writeProject(t, wrappers.requires, wrappers.files, "\n<C.CalciteMeter label=\"A\" />")
	if !strings.Contains(reported[0], "nothing imports <calcite-meter>") {
		t.Errorf("the linter says %v", reported)
	}
	visitBundleOf(t, main).wantConsole(`"calcite-meter" not found`)
}

// writeProject returns the path of the main file, and the linter's message for each line of the claims that has one.
func writeProject(t *testing.T, requires string, files map[string]string, claims string) (main string, reported map[int]string) {
	t.Helper()
	folder := t.TempDir()
	write := func(name, text string) string {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(folder, name)
	}
	write("package.json", `{"dependencies": {`+strings.TrimPrefix(requires+`, "@esri/calcite-components": "3.3.3"`, ",")+`}}`)
	reported = map[int]string{}
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(files))) { // the main file first
		source := files[name]
		if strings.HasPrefix(name, "main.") {
			main, source = filepath.Join(folder, name), definesCalcite+source
		}
		before, _, _ := strings.Cut(source, "CLAIMS")
		for _, finding := range findingsInFile(t, write(name, strings.Replace(source, "CLAIMS", claims, 1))) {
			reported[finding.Line-strings.Count(before, "\n")-2] = finding.Message
		}
	}
	return main, reported
}

const definesCalcite = `import "@esri/calcite-components/components/calcite-action"; import "@esri/calcite-components/components/calcite-button";
	import "@esri/calcite-components/components/calcite-label"; import "@esri/calcite-components/components/calcite-list";
	import "@esri/calcite-components/components/calcite-switch"; import "@esri/calcite-components/components/calcite-icon";`

func findingsInFile(t *testing.T, path string) []lint.Diagnostic {
	t.Helper()
	linter, err := lint.New(lint.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for result := range linter.CheckPaths(path) {
		if result.Err != nil || result.PassedOver != "" {
			t.Fatalf("%+v", result)
		}
		return result.Diagnostics
	}
	return nil
}

func visitBundleOf(t *testing.T, main string) *tab {
	t.Helper()
	build := exec.Command("node", "frameworks/build.js", main)
	build.Stderr = os.Stderr
	bundle, err := build.Output()
	if err != nil {
		t.Fatal(err)
	}
	return visit(t, serve(text("text/html", `<!doctype html><meta charset="utf-8"><main id="app"></main>
		<script>window.zero = 0; window.hear = () => (window.heard = true)</script>
		<script type="module" src="`+serve(text("text/javascript", string(bundle)))+`"></script>`)))
}
