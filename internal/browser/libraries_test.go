package browser

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

const (
	htmx2File     = "htmx.org/dist/htmx.min.js"
	htmx4File     = "htmx4/dist/htmx.min.js"
	idiomorphFile = "idiomorph/dist/idiomorph.min.js"
	turboFile     = "@hotwired/turbo/dist/turbo.es2017-umd.js"
	alpineFile    = "alpinejs/dist/cdn.min.js"
	datastarFile  = "@starfederation/datastar/dist/datastar.js"
)

// A library puts a server's response in the place of the element #stage.
type library struct {
	name  string
	files []string // in node_modules
	apply string   // statements, which see the response's url and a function that fetches its text
	morph bool     // it keeps the elements that it can

	// It pairs elements by position, so a copy of the script among them would make it replace the rest.
	positional bool
}

var libraries = []library{
	{name: "htmx2-swap", files: []string{htmx2File}, apply: byHtmx("outerHTML settle:100ms")},
	{name: "htmx2-morph", files: []string{htmx2File, "idiomorph/dist/idiomorph-ext.min.js"}, morph: true,
		apply: `document.body.setAttribute("hx-ext", "morph");` + byHtmx("morph")},
	{name: "htmx4-swap", files: []string{htmx4File}, apply: byHtmx("outerHTML")},
	{name: "htmx4-morph", files: []string{htmx4File}, morph: true, apply: byHtmx("outerMorph")},
	{name: "idiomorph", files: []string{idiomorphFile}, morph: true, apply: `Idiomorph.morph(el("stage"), await text())`},
	{name: "morphdom", files: []string{"morphdom/dist/morphdom-umd.min.js"}, morph: true, apply: `morphdom(el("stage"), await text())`},
	{name: "alpine", files: []string{"@alpinejs/morph/dist/cdn.min.js", alpineFile}, morph: true, positional: true,
		apply: `Alpine.morph(el("stage"), await text())`},
	{name: "turbo-swap", files: []string{turboFile}, apply: byTurbo("")},
	{name: "turbo-morph", files: []string{turboFile}, morph: true, apply: byTurbo("morph")},
	// Its fetch actions hand over each server-sent event like this. They themselves need eval, which the policy forbids.
	{name: "datastar", files: []string{datastarFile}, morph: true, apply: `document.dispatchEvent(new CustomEvent("datastar-sse",
		{ detail: { type: "datastar-merge-fragments", argsRaw: { fragments: await text() } } }))`},
}

func byHtmx(swap string) string {
	return `await htmx.ajax("GET", url, { target: "#stage", swap: "` + swap + `" })`
}

func byTurbo(method string) string {
	return `Turbo.renderStreamMessage('<turbo-stream action="replace" method="` + method + `" target="stage"><template>' +
		await text() + "</template></turbo-stream>"); while (document.querySelector("turbo-stream")) await new Promise(requestAnimationFrame)`
}

// headWith returns Head and files from node_modules, in the order that docs/sdk.md gives.
func headWith(files ...string) templ.Component {
	var before, after []string
	for _, file := range files {
		if isUMD(file) {
			before = append(before, file)
		} else {
			after = append(after, file)
		}
	}
	return templ.Join(libraryTags(before...), render.Head(), libraryTags(after...))
}

func isUMD(file string) bool { return strings.Contains(file, "umd") }

func libraryTags(files ...string) templ.Component {
	// htmx's own style has no nonce, and Turbo's takes this one.
	head := []templ.Component{trusted(`<meta name="htmx-config" content='{"includeIndicatorStyles": false}'>
		<meta name="csp-nonce" content="NONCE">`)}
	for _, file := range files {
		kind := "defer"
		if file == datastarFile {
			kind = `type="module"`
		} else if isUMD(file) {
			kind = ""
		}
		head = append(head, trusted(`<script nonce="NONCE" `+kind+` src="https://npm.test/`+file+`"></script>`))
	}
	return templ.Join(head...)
}

func (l library) open(t *testing.T, release string, body templ.Component) *tab {
	t.Helper()
	return page{sdk: render.SDK{Release: release}, head: headWith(l.files...), body: body}.open(t)
}

// send has the library apply a response, and waits out htmx's settling.
func (l library) send(b *tab, sdk render.SDK, response templ.Component) {
	b.t.Helper()
	url := serve(text("text/html", renderText(b.t, sdk, "", response)))
	b.run(`const url = "` + url + `", text = async () => (await fetch(url)).text();` + l.apply + `;
		await new Promise((resolve) => setTimeout(resolve, 200))`)
}

func onStage(content ...templ.Component) templ.Component {
	return templ.Join(templ.Raw(`<div id="stage">`), templ.Join(content...), templ.Raw(`</div>`))
}

func TestAlpineEvaluatesTheManualsTernary(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			// Alpine needs eval, so this page has no policy.
			b := visit(t, serve(text("text/html", renderText(t, render.SDK{Release: release}, "", templ.Join(headWith(alpineFile), pages.Toggle())))))
			const action = `document.querySelector("calcite-action")`
			b.want(action+`.icon`, "plus")
			b.run(action + `.click()`)
			b.want(action+`.icon`, "minus")
		})
	}
}

func TestTheManualNamesTheVersionsThatAreRun(t *testing.T) {
	var suite struct{ DevDependencies map[string]string }
	if err := json.Unmarshal([]byte(fileText(t, "package.json")), &suite); err != nil {
		t.Fatal(err)
	}
	run := map[string]bool{}
	for _, library := range [][2]string{
		{"htmx", "htmx.org"}, {"htmx", "htmx4"}, {"Turbo", "@hotwired/turbo"}, {"Datastar", "@starfederation/datastar"},
		{"idiomorph", "idiomorph"}, {"morphdom", "morphdom"}, {"Alpine", "alpinejs"}, {"Alpine", "@alpinejs/morph"},
	} {
		named := library[0] + " " + strings.TrimPrefix(suite.DevDependencies[library[1]], "npm:htmx.org@")
		run[named] = true
		if !strings.Contains(fileText(t, "../../docs/morphs.md"), "| "+named+" |") {
			t.Errorf("morphs.md has no row for %s", named)
		}
	}
	mention := regexp.MustCompile(`(htmx|Turbo|Datastar|idiomorph|morphdom|Alpine) \d+(\.\d+)+(-\w+\.\d+)?`)
	for _, page := range []string{"live", "morphs", "forms", "rendering", "browser-tests"} {
		for _, named := range mention.FindAllString(fileText(t, "../../docs/"+page+".md"), -1) {
			if !run[named] {
				t.Errorf("%s.md names %s, which is not run", page, named)
			}
		}
	}
}
