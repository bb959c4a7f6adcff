package browser

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// recorder is a component that notes each label that it is given. Delivery is
// the same for every component and release, so these pages load no SDK.
const recorder = `<script nonce="NONCE">
window.labels = [];
customElements.define("label-recorder", class extends HTMLElement {
	set label(label) { labels.push(label); }
});
</script>`

func labelUpdate(tb testing.TB, label string) string {
	tb.Helper()
	return renderText(tb, render.SDK{}, "", live.Update("recorder", live.Set("label", label)))
}

const recorderTag = `<label-recorder id="recorder"></label-recorder>`

func recorderPage(body string, files ...string) page {
	return page{head: templ.Join(render.Script(), trusted(recorder), libraryTags(files...)), body: templ.Raw(body), nonce: "shared"}
}

// wantLabels sends a last update, which would come after any that was applied twice.
func (b *tab) wantLabels(want string) {
	b.t.Helper()
	b.insert(templ.Raw(labelUpdate(b.t, ".")))
	b.want(`labels.join("")`, want+".")
	b.want(`[labels.splice(0).length > 0, document.querySelector("template"), failures, uncaught]`, []any{true, nil, []string{}, []string{}})
}

func TestAnUpdateThatWasEverInThePageIsAppliedOnce(t *testing.T) {
	b := recorderPage(recorderTag+`<div id="stage"></div>`, idiomorphFile, "morphdom/dist/morphdom-umd.min.js", htmx2File,
		"@alpinejs/morph/dist/cdn.min.js", alpineFile).open(t)
	updates := []string{labelUpdate(t, "a"), labelUpdate(t, "b"), labelUpdate(t, "c")}
	const thrice = `for (const update of [a, b + a, c]) `
	for _, c := range []struct{ statements, want string }{
		{thrice + `stage.innerHTML = update`, "abac"},
		{thrice + `stage.innerHTML = "<p><b>" + update + "</b></p>"`, "abac"},
		{thrice + `htmx.swap(stage, update, { swapStyle: "innerHTML", swapDelay: 0, settleDelay: 0 })`, "abac"},
		{thrice + `Idiomorph.morph(stage, staged(update))`, "abac"},
		{thrice + `morphdom(stage, staged(update))`, "abac"},
		{thrice + `Alpine.morph(stage, staged(update))`, "abac"},
		{`stage.innerHTML = "<template></template>"; await 0; morphdom(stage, staged(a)); morphdom(stage, staged("<template></template>"));
			stage.replaceChildren()`, "a"},
		{`stage.innerHTML = "<p>" + a + b + "</p>"; stage.querySelector("template").remove()`, "ab"},
		{`stage.innerHTML = a + b; document.body.append(stage.firstChild)`, "ab"},
		{`stage.innerHTML = a; const held = stage.firstChild; await 0; stage.append(held); held.remove()`, "a"},
		{`stage.innerHTML = "<p></p>" + a; stage.firstChild.innerHTML = b`, "ab"},
	} {
		t.Log(c.statements)
		b.run(`const [a, b, c] = ` + jsonText(t, updates) + `, stage = el("stage"), staged = (html) => '<div id="stage">' + html + "</div>";
			stage.replaceChildren();` + c.statements)
		b.wantLabels(c.want)
	}
}

func TestUpdatesAndMarkupAreAppliedInTheirOrder(t *testing.T) {
	labelled := func(label string) string {
		return `<label-recorder id="recorder" data-arcgis-templ='{"props": {"label": "` + label + `"}}'></label-recorder>`
	}
	const page = `<div id="stage">` + recorderTag + `</div><div id="below"></div>`
	a := labelUpdate(t, "a")
	b := recorderPage(page, idiomorphFile).open(t)
	for _, c := range []struct{ statements, want string }{
		{`el("below").innerHTML = a; morph(m)`, "am"},
		{`morph(n); el("below").innerHTML = a; morph(m)`, "nam"},
		// One response's updates are meant for its markup, wherever they stand.
		{`morph(a + n)`, "na"},
		{`morph(m + a)`, "ma"},
	} {
		t.Log(c.statements)
		b.run(`const [a, m, n] = ` + jsonText(t, []string{a, labelled("m"), labelled("n")}) + `;
			const morph = (html) => Idiomorph.morph(el("stage"), html, { morphStyle: "innerHTML" });` + c.statements)
		b.wantLabels(c.want)
	}

	url := serve(text("text/html", `<div id="stage">`+labelled("m")+`</div><div id="below" hx-swap-oob="innerHTML">`+a+`</div>`))
	for _, l := range libraries {
		if l.morph && strings.HasPrefix(l.name, "htmx") {
			t.Log(l.name)
			b = recorderPage(page, l.files...).open(t)
			b.run(`const url = "` + url + `";` + l.apply)
			b.wantLabels("ma")
		}
	}
}

func TestAMorphOutlastsAnEarlierSetThatWaitsForTheSDK(t *testing.T) {
	set := renderText(t, render.SDK{}, "", live.Update("late", live.Set("label", "set"), live.Set("heading", "set")))
	b := recorderPage(`<calcite-late id="late" label="first"></calcite-late>`+set, idiomorphFile).open(t)
	b.run(`Idiomorph.morph(el("late"), '<calcite-late id="late" label="morphed"></calcite-late>'); await 0;
		customElements.define("calcite-late", class extends HTMLElement { heading = ""; label = this.getAttribute("label") })`)
	b.want(`[el("late").heading, el("late").label]`, []string{"set", "morphed"})
}

func TestAStreamedPageGetsEachUpdateAsItComes(t *testing.T) {
	chunks := make(chan string, 3)
	defer close(chunks)
	head := renderText(t, render.SDK{}, "", recorderPage("").head)
	chunks <- `<!doctype html>` + head + labelUpdate(t, "a") + recorderTag + `<table><tr><td></td></tr>` + labelUpdate(t, "b")
	url := serve(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html")
		for chunk := range chunks {
			_, _ = io.WriteString(w, chunk) // The browser may have left the page.
			_ = http.NewResponseController(w).Flush()
		}
	}))
	b := recorderPage("").open(t)
	b.leave(`location = "` + url + `"`)
	b.want(`labels.join("")`, "ab")
	split := labelUpdate(t, "d")
	chunks <- labelUpdate(t, "c") + split[:40]
	b.want(`labels.join("")`, "abc")
	chunks <- split[40:] + `</table>`
	b.want(`[labels.join(""), document.readyState, failures]`, []any{"abcd", "loading", []string{}})
}

// These are the two ways that docs/morphs.md gives. All the events come in one chunk.
func TestDatastarDeliversEachEvent(t *testing.T) {
	var events strings.Builder
	for _, label := range []string{"a", "a", "b"} {
		fmt.Fprintf(&events, "event: datastar-merge-fragments\ndata: fragments <div id=\"updates\">%s</div>\n\n", labelUpdate(t, label))
	}
	for _, label := range []string{"c", "d"} {
		fmt.Fprintf(&events, "event: datastar-merge-fragments\ndata: selector body\ndata: mergeMode append\ndata: fragments %s\n\n", labelUpdate(t, label))
	}
	body := recorderTag + `<div id="updates"></div><p data-on-load="@get('` + serve(text("text/event-stream", events.String())) + `')"></p>`
	// Datastar needs eval, so this page has no policy.
	p := recorderPage(body, datastarFile)
	b := visit(t, serve(text("text/html", renderText(t, render.SDK{}, "", templ.Join(p.head, p.body)))))
	b.want(`labels.at(-1)`, "d")
	b.wantLabels("aabcd")
}

func TestASnapshotGetsTheUpdatesOfItsFirstLoad(t *testing.T) {
	const permanent = `<label-recorder id="recorder" data-turbo-permanent></label-recorder>`
	for name, c := range map[string]struct{ file, target, back, forward, again string }{
		"htmx2":           {htmx2File, recorderTag, "ab", "c", "c"},
		"htmx4":           {htmx4File, recorderTag, "ab", "c", "c"},
		"turbo":           {turboFile, recorderTag, "ab", "c", "cc"}, // The preview's element, and then the page's.
		"turbo permanent": {turboFile, permanent, "", "", "c"},
	} {
		t.Run(name, func(t *testing.T) {
			// A preview is only shown while the server has not answered.
			answers := make(chan bool, 3)
			second := recorderPage(labelUpdate(t, "c")+c.target+`<p id="second"></p>`, c.file).handler(t)
			away := serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				select {
				case <-answers:
					second.ServeHTTP(w, r)
				case <-r.Context().Done():
				}
			}))
			link := `<a id="away" hx-boost="true" href="` + away + `">Away</a>`
			b := recorderPage(labelUpdate(t, "a")+c.target+labelUpdate(t, "b")+link, c.file).open(t)
			arrive := func(id, labels string) {
				t.Helper()
				b.want(`!!el("`+id+`") && !document.querySelector("[aria-busy], .htmx-settling")`, true)
				b.wantLabels(labels)
			}
			arrive("away", "ab")
			// A morph removes every attribute that the server did not send.
			b.run(`el("recorder").getAttributeNames().filter((name) => name.includes("arcgis")).forEach((name) => el("recorder").removeAttribute(name))`)
			answers <- true
			b.run(`el("away").click()`)
			arrive("second", "c")
			b.run(`history.back()`)
			arrive("away", c.back)
			if c.file == htmx4File {
				answers <- true
			}
			b.run(`history.forward()`)
			arrive("second", c.forward)
			b.run(`history.back()`)
			arrive("away", c.back)

			b.run(`el("away").click()`)
			if c.file == turboFile {
				b.want(`el("second") && [document.documentElement.hasAttribute("data-turbo-preview"), labels.join("")]`, []any{true, c.forward})
			}
			answers <- true
			arrive("second", c.again)
		})
	}
}
