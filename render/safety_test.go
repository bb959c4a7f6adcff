package render_test

import (
	"context"
	"io"
	"maps"
	"strings"
	"testing"

	"github.com/a-h/templ"
	templruntime "github.com/a-h/templ/runtime"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
)

// unlisted takes any attribute, so no name is refused merely for being unknown.
func unlisted(name string, value any) templ.Component {
	return render.Element("arcgis-embedded-map", props{name: value})
}

func byTempl(name string, value any) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		var spread strings.Builder
		if err := templruntime.RenderAttributes(ctx, &spread, w, "arcgis-map", templ.Attributes{name: value}); err != nil {
			return err
		}
		_, err := io.WriteString(w, "<arcgis-map"+spread.String()+"></arcgis-map>")
		return err
	})
}

// Where templ puts a placeholder we return an error, and elsewhere a browser reads the same from both.
func TestAsStrictAsTempl(t *testing.T) {
	names := strings.Fields(`title hx-get x-data @click :class action archive background cite classid codebase data formaction
		href icon longdesc manifest poster profile src usemap xmlns xmlns:a xlink:href srcset imagesrcset srcdoc
		myurl anurib mysrc onclick once hx-on hx-on:click hx-on-click hx-on::load`)
	for _, name := range names {
		names = append(names, "data-"+name, "DATA-"+strings.ToUpper(name))
	}
	names = append(names, "data-a b", "data-a=b", `data-"`, "data-'", "data-`", "data-<", "data->", "data-/", "data-&", "data-\n", "data-\u0085", "data-\x00")
	values := []any{
		"text", "<b>&amp;\"'", "/path?a:b", "https://example.com/", "mailto:a@example.com", "a.png 1.5x, b.png 2x",
		"javascript:alert(1)", " JaVa\tScript:alert(1)", "data:text/html,x", "a.png 1x, javascript:alert(1) 2x", "a.png (x)",
		templ.SafeURL("data:image/png,x"), templ.SafeCSS("javascript:x"), 1.5, true, templ.JSFuncCall("f", `"<`),
	}
	for _, name := range names {
		for _, value := range values {
			theirs := mustRender(t, byTempl(name, value))
			replaced := strings.Contains(strings.ToLower(theirs), "sanitization")
			_, isScript := value.(templ.ComponentScript)
			c := mapWith(templ.Attributes{name: value})
			if strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == "" {
				c = unlisted(name, value)
			}
			ours, err := tryRender(c)
			switch {
			case err != nil && !replaced && !isScript:
				t.Errorf("%q=%q: templ writes %s, and we refuse: %v", name, value, theirs, err)
			case err == nil && !maps.Equal(attributes(parse(t, ours)[0]), attributes(parse(t, theirs)[0])):
				t.Errorf("%q=%q: templ writes %s, and we write %s", name, value, theirs, ours)
			}
		}
	}
}

func TestURLFields(t *testing.T) {
	const bad = "javascript:alert(1)"
	refused(t, calcite.Button(calcite.ButtonProps{Href: bad}), "<calcite-button> Href", "templ.SafeURL")
	refused(t, arcgis.Print(arcgis.PrintProps{PrintServiceURL: bad}), "PrintServiceURL")
	for _, value := range []any{bad, new(bad), []string{bad}, props{"a": bad}} {
		refused(t, render.Element("calcite-link", props{"href": value}), "href")
	}
	wantMarkup(t, calcite.Link(calcite.LinkProps{Href: "/a?b=1&c=2"}), `<calcite-link href="/a?b=1&amp;c=2"></calcite-link>`)
	wantMarkup(t, calcite.Link(calcite.LinkProps{Props: props{"href": templ.SafeURL("geo:1,2")}}), `<calcite-link href="geo:1,2"></calcite-link>`)
}

func TestAlpinesAttributes(t *testing.T) {
	const ternary = "open ? 'minus' : 'plus'"
	action := func(name string, value any) templ.Component {
		return calcite.Action(calcite.ActionProps{Attrs: templ.Attributes{name: value}})
	}
	for name, isURL := range map[string]bool{":icon": true, "x-bind:href": true, ":src": true, ":text": false, "x-bind:class": false, "@click": false} {
		written := `<calcite-action ` + name + `="` + templ.EscapeString(ternary) + `"></calcite-action>`
		if isURL {
			refused(t, action(name, ternary), name, "templ.SafeURL")
			wantMarkup(t, action(name, templ.SafeURL(ternary)), written)
		} else {
			wantMarkup(t, action(name, ternary), written)
		}
	}
}

func TestHandlerFunctionsComeOnceBeforeTheirElement(t *testing.T) {
	c := mapWith(templ.Attributes{"onclick": templ.ComponentScript{Name: "f", Function: "function f(){}", Call: "f(&#34;a&#34;)"}})
	const element = `<arcgis-map onclick="f(&#34;a&#34;)"></arcgis-map>`
	wantMarkup(t, templ.Join(c, c), "<script>function f(){}</script>"+element+element)
}

func TestStyle(t *testing.T) {
	wantMarkup(t, arcgis.Map(arcgis.MapProps{Style: "top:0;\n\tfont-family:'A B'"}), `<arcgis-map style="top:0;  font-family:&#39;A B&#39;"></arcgis-map>`)
	wantMarkup(t, arcgis.Map(arcgis.MapProps{Style: `"<`}), `<arcgis-map style="\000022\00003C"></arcgis-map>`)
	wantMarkup(t, mapWith(templ.Attributes{"style": `"<`}), `<arcgis-map style="\000022\00003C"></arcgis-map>`)
	wantMarkup(t, mapWith(templ.Attributes{"style": templ.SafeCSS(`content:"a"`)}), `<arcgis-map style="content:&#34;a&#34;"></arcgis-map>`)
}
