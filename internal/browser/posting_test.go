package browser

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

var sides = []string{"calcite", "builtin"}

// echo answers with what was posted, less the prefix of each name.
func echo(w http.ResponseWriter, r *http.Request) {
	if err := r.ParseForm(); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	posted := url.Values{}
	for name, values := range r.Form {
		posted[name[strings.LastIndex(name, "_")+1:]] = values
	}
	w.Header().Set("Cache-Control", "no-store")
	text("text/plain", posted.Encode())(w, r)
}

// postingProbe notes the answer to each element's last request, and can make one.
const postingProbe = `
window.answers = new Map();
addEventListener("htmx:afterRequest", ({ detail }) => answers.set(detail.requestConfig.elt, detail.xhr.responseText));
addEventListener("htmx:after:request", ({ detail }) => answers.set(detail.ctx.sourceElement, detail.ctx.text));
window.ask = async (verb, source) => {
	answers.delete(source);
	await htmx.ajax(verb, echo, { source, target: source, swap: "none" });
	return answers.get(source);
};`

// twinsStage has each side's fields twice, in a form and outside one.
func twinsStage(edition int) templ.Component {
	var html strings.Builder
	for _, side := range sides {
		for _, tag := range []string{"form", "div"} {
			prefix := side + "-" + tag
			fmt.Fprintf(&html, `<%s id="%s">`, tag, prefix)
			for _, w := range twins {
				html.WriteString(w.markup(side, prefix, edition))
			}
			fmt.Fprintf(&html, `</%s><p id="%s-whole" hx-include="#%[2]s"></p><p id="%[2]s-named" hx-include="[name^=%[2]s]"></p>`, tag, prefix)
		}
	}
	return onStage(templ.Raw(html.String()))
}

// everyRoute is a function that sends one side's fields in every way, and returns what the server got.
// A field posts itself only where both sides are one element.
const everyRoute = `async (side, singles) => {
	const form = el(side + "-form"), got = {};
	got.native = await (await fetch(echo, { method: "POST", body: new URLSearchParams(new FormData(form)) })).text();
	const send = async (verb, id) => got[verb + " " + id] = await ask(verb, el(side + "-" + id));
	const groups = ["form", "div", "form-whole", "div-whole", "div-named"];
	await Promise.all([...groups, ...singles.map((name) => "form_" + name)].map((id) => send("POST", id)));
	await Promise.all([...groups, ...singles.map((name) => "div_" + name)].map((id) => send("GET", id)));
	return got;
}`

func (b *tab) wantTwinsAlike(state, part string) {
	b.t.Helper()
	var singles []string
	for _, w := range twins {
		if strings.Contains(w.builtIn, "*") {
			singles = append(singles, w.name)
		}
	}
	post := func(side string) (got map[string]string) {
		b.read(fmt.Sprintf(`(%s)(%q, %s)`, everyRoute, side, jsonText(b.t, singles)), &got)
		return got
	}
	want := post("builtin")
	if len(want) != 11+2*len(singles) || !strings.Contains(want["native"], part) {
		b.t.Fatalf("%s, the built-in controls posted %q, which must hold %q", state, want, part)
	}
	var got map[string]string
	if eventually(func() bool { got = post("calcite"); return maps.Equal(got, want) }) {
		return
	}
	told := map[string]bool{}
	for _, route := range slices.Sorted(maps.Keys(want)) {
		mine, theirs := strings.Split(got[route], "&"), strings.Split(want[route], "&")
		fault := fmt.Sprintf("%q for %q", without(mine, theirs), without(theirs, mine))
		if got[route] != want[route] && !told[fault] {
			told[fault] = true
			b.t.Errorf("%s, %s has %s", state, route, fault)
		}
	}
	b.t.FailNow()
}

// without returns list, less one item for each in others.
func without(list, others []string) []string {
	list = slices.Clone(list)
	for _, other := range others {
		if i := slices.Index(list, other); i >= 0 {
			list = slices.Delete(list, i, i+1)
		}
	}
	return list
}

func forEachHtmx(t *testing.T, body templ.Component, test func(b *tab, l library)) {
	t.Helper()
	for _, release := range releases {
		for _, l := range libraries {
			if l.morph && strings.HasPrefix(l.name, "htmx") {
				t.Run(release+"/"+l.name, func(t *testing.T) {
					b := l.open(t, release, body)
					b.startPosting()
					test(b, l)
				})
			}
		}
	}
}

func (b *tab) startPosting() {
	b.t.Helper()
	b.run(`window.echo = "` + serve(http.HandlerFunc(echo)) + `";` + postingProbe)
	b.want(`[...document.querySelectorAll("*")].every((node) => !node.localName.startsWith("calcite-") || node.hasAttribute("calcite-hydrated"))`, true)
}

func TestCalciteControlsPostLikeBuiltInOnes(t *testing.T) {
	forEachHtmx(t, twinsStage(1), func(b *tab, l library) {
		b.wantTwinsAlike("at first", "input=one")

		l.send(b, render.SDK{}, twinsStage(2))
		b.wantTwinsAlike("after a morph", "input=two")

		var use strings.Builder
		for _, w := range twins {
			for _, tag := range []string{"form", "div"} {
				fmt.Fprintf(&use, `it = el("calcite-%s_%s"); %s; it = el("builtin-%[1]s_%[2]s"); %[4]s;`, tag, w.name, w.use, w.useBuiltIn)
			}
		}
		b.run(`let it;` + use.String())
		b.wantTwinsAlike("after use", "input=mine")

		b.run(`el("calcite-form").reset(); el("builtin-form").reset(); await new Promise((resolve) => setTimeout(resolve))`)
		b.wantTwinsAlike("after a reset", "input=two")

		l.send(b, render.SDK{}, twinsStage(3))
		b.wantTwinsAlike("when disabled", "")
		b.want(`[...uncaught, ...failures]`, []string{})
	})
}

func TestAFormPostsItsMarkupBeforeCalciteHasLoaded(t *testing.T) {
	b := page{head: templ.Join(render.Script(), libraryTags(htmx2File)), body: twinsStage(2)}.open(t)
	b.run(`window.echo = "` + serve(http.HandlerFunc(echo)) + `";` + postingProbe)
	b.wantTwinsAlike("with no Calcite", "input=two")
}

func TestButtonsAndHtmxAttributesWorkAsWithBuiltInControls(t *testing.T) {
	address := serve(http.HandlerFunc(echo))
	body := templ.Join(
		templ.Raw(`<form id="form" hx-post="`+address+`" hx-swap="none">`),
		calcite.InputText(calcite.InputTextProps{ID: "text", Name: "text", Value: "a"}),
		with(calcite.Select(calcite.SelectProps{Name: "kind"}), with(calcite.Option(calcite.OptionProps{Value: render.Present}), templ.Raw("Any"))),
		with(calcite.Select(calcite.SelectProps{Name: "label"}), with(calcite.Option(calcite.OptionProps{}), templ.Raw("Any"))),
		templ.Raw(`<fieldset disabled><calcite-switch name="off" checked></calcite-switch></fieldset>`),
		calcite.Button(calcite.ButtonProps{ID: "save", Type: "submit", Name: "save"}),
		templ.Raw(`<calcite-button id="delete" type="submit" name="do" value="delete"></calcite-button><button id="plain" name="do" value="plain"></button>
		<calcite-button id="own" type="submit" name="do" value="own" hx-post="`+address+`" hx-swap="none"></calcite-button></form>
		<form id="native" action="`+address+`"><calcite-button id="leave" type="submit" name="do" value="leave"></calcite-button></form>
		<calcite-checkbox name="linked" form="form" checked></calcite-checkbox>
		<calcite-checkbox id="overridden" name="box" value="yes" hx-vals='{"box": "mine"}'></calcite-checkbox>
		<section><calcite-switch name="near" checked></calcite-switch><p id="closest" hx-include="closest section, next calcite-switch"></p></section>
		<calcite-switch name="next" checked></calcite-switch><p id="filtered" hx-include="section" hx-params="not near"></p>`),
	)
	const fields = "kind=&label=Any&linked=on&"
	forEachHtmx(t, body, func(b *tab, l library) {
		b.run(`window.submits = 0; el("form").addEventListener("submit", () => submits++)`)
		press := func(id, key string) {
			b.run(`answers.clear(); await (el("` + id + `").setFocus?.() ?? el("` + id + `").focus())`)
			b.do(chromedp.KeyEvent(key))
		}
		for _, c := range []struct{ id, key, source, want string }{
			{"save", " ", "form", fields + "save=&text=a"},
			{"delete", "\r", "form", "do=delete&" + fields + "text=a"},
			{"text", "\r", "form", fields + "save=&text=a"},
			{"own", " ", "own", "do=own&" + fields + "text=a"},
			{"plain", " ", "form", "do=plain&" + fields + "text=a"},
		} {
			press(c.id, c.key)
			b.want(`answers.get(el("`+c.source+`")) // `+c.id, c.want)
		}
		b.want(`[submits, new FormData(el("form")).has("do")]`, []any{4, false})
		b.want(`[await ask("POST", el("overridden")), await ask("GET", el("closest"))]`, []string{"box=mine", "near=on&next=on"})
		if l.name == "htmx2-morph" { // htmx 4 has no hx-params.
			b.want(`ask("GET", el("filtered"))`, "")
		}
		press("leave", " ")
		b.want(`document.body.textContent`, "do=leave")
	})
}

// docs/forms.md gives this way to start afresh.
func TestAFormWithAnotherIDStartsAfresh(t *testing.T) {
	record := func(id string) templ.Component { return onStage(pages.IncidentForm(id)) }
	const posted = `String(new URLSearchParams(new FormData(document.forms[0])))`
	for _, l := range libraries {
		if !l.morph {
			continue
		}
		t.Run(l.name, func(t *testing.T) {
			b := l.open(t, releases[0], record("1"))
			b.startPosting()
			b.run(`el("note-1").value = "mine"; document.querySelector("calcite-checkbox").click()`)
			b.want(`document.querySelector("calcite-checkbox").hasAttribute("checked") && `+posted, "note=mine&urgent=on")
			l.send(b, render.SDK{}, record("2"))
			b.want(`el("note-2") && `+posted, "note=")
		})
	}
}
