package browser

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
)

const (
	htmx2File = "htmx.org/dist/htmx.min.js"
	htmx4File = "htmx4/dist/htmx.min.js"

	idiomorphFile = "idiomorph/dist/idiomorph.min.js"
)

// A library puts a server's response in the place of the element #stage.
type library struct {
	name  string
	files []string // in node_modules
	apply string   // statements, which see the response's url and a function that fetches its text
	morph bool     // it keeps the elements that it can

	// It takes a response's first element for the whole, so no script may come before that.
	oneRoot bool
}

var libraries = []library{
	{name: "htmx2-swap", files: []string{htmx2File}, apply: byHtmx("outerHTML settle:100ms")},
	{name: "htmx2-morph", files: []string{htmx2File, "idiomorph/dist/idiomorph-ext.min.js"}, morph: true,
		apply: `document.body.setAttribute("hx-ext", "morph");` + byHtmx("morph")},
	{name: "htmx4-swap", files: []string{htmx4File}, apply: byHtmx("outerHTML")},
	{name: "htmx4-morph", files: []string{htmx4File}, morph: true, apply: byHtmx("outerMorph")},
	{name: "idiomorph", files: []string{idiomorphFile}, morph: true, apply: `Idiomorph.morph(el("stage"), await text())`},
	{name: "morphdom", files: []string{"morphdom/dist/morphdom-umd.min.js"}, morph: true, oneRoot: true, apply: `morphdom(el("stage"), await text())`},
	{name: "alpine", files: []string{"@alpinejs/morph/dist/cdn.min.js", "alpinejs/dist/cdn.min.js"}, morph: true, oneRoot: true,
		apply: `Alpine.morph(el("stage"), await text())`},
}

func byHtmx(swap string) string {
	return `await htmx.ajax("GET", url, { target: "#stage", swap: "` + swap + `" })`
}

// headWith returns Head and then files from node_modules.
func headWith(files ...string) templ.Component {
	// htmx's own style has no nonce.
	head := []templ.Component{render.Head(), templ.Raw(`<meta name="htmx-config" content='{"includeIndicatorStyles": false}'>`)}
	for _, file := range files {
		head = append(head, trusted(`<script nonce="NONCE" defer src="https://npm.test/`+file+`"></script>`))
	}
	return templ.Join(head...)
}

func (l library) open(t *testing.T, release string, body templ.Component) *tab {
	t.Helper()
	return page{sdk: render.SDK{Release: release}, head: headWith(l.files...), body: body}.open(t)
}

// send has the library apply a response, and waits out htmx's settling.
func (l library) send(b *tab, release string, response templ.Component) {
	b.t.Helper()
	url := serve(text("text/html", renderText(b.t, render.SDK{Release: release, ExplicitScript: l.oneRoot}, "", response)))
	b.run(`const url = "` + url + `", text = async () => (await fetch(url)).text();` + l.apply + `;
		await new Promise((resolve) => setTimeout(resolve, 200))`)
}

func onStage(content ...templ.Component) templ.Component {
	return templ.Join(templ.Raw(`<div id="stage">`), templ.Join(content...), templ.Raw(`</div>`))
}
