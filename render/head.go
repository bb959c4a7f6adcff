package render

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
)

// A view fills a parent that has a height. In any other it would be 0 pixels
// tall, and there the ratio decides. A min-height would defeat the page's own
// height; the layer and :where make this lose to any rule at all.
const viewStyle = "@layer{:where(arcgis-map,arcgis-scene,arcgis-link-chart,arcgis-video)" +
	"{display:block;width:100%;height:100%;min-height:0;aspect-ratio:16/9}}"

// A preview covers its map before any script runs. With no scripts at all, a map has failed.
// Once the browser script runs, elements/startup.js has these rules.
const placeholderStyle = "@layer{:has(>[data-arcgis-templ-shown]){position:relative}}" +
	"@media (scripting:none){[data-arcgis-templ-shown=loading]{display:none}" +
	"[data-arcgis-templ-shown=failed]{display:grid;place-content:center;position:absolute;inset:0;z-index:2;overflow:auto;visibility:visible;background:Canvas}" +
	":has(>[data-arcgis-templ-shown=preview])>[data-arcgis-templ-shown=failed]{bottom:auto}}"

var headOnce = templ.NewOnceHandle(templ.WithComponent(templ.ComponentFunc(writeHead)))

// Head writes the tags that configure and load the SDK, a style that gives maps
// a height, and [Script]. It belongs in the head element, ahead of the page's own
// styles, and renders once in a page. Every script and style carries templ's nonce.
func Head() templ.Component { return headOnce.Once() }

func writeHead(ctx context.Context, w io.Writer) error {
	page := emit.PageOf(ctx)
	if page.Err != nil {
		return page.Err
	}
	config, err := json.Marshal(struct {
		APIKey    string `json:"apiKey,omitempty"`
		PortalURL string `json:"portalUrl,omitempty"`
		Locale    string `json:"locale,omitempty"`
	}{page.APIKey, page.PortalURL, page.Lang})
	if err != nil {
		return err
	}
	h := head{base: strings.TrimRight(cmp.Or(page.BaseURL, release.CDN), "/") + "/", nonce: emit.NonceAttribute(ctx)}
	h.WriteString("<style" + h.nonce + ">" + viewStyle + placeholderStyle + "</style>")
	if string(config) != "{}" {
		// Merged, so that a script above this one can set the rest of esriConfig.
		h.WriteString("<script" + h.nonce + ">window.esriConfig=Object.assign(window.esriConfig||{}," + string(config) + ")</script>")
	}
	if nonce := templ.GetNonce(ctx); nonce != "" && page.Traits.NonceFromMeta {
		h.WriteString(`<meta name="csp-nonce" content="` + templ.EscapeString(nonce) + `">`)
	}
	if !page.Bundled {
		for _, tag := range page.Traits.Tags {
			h.load(tag.Kind, tag.Path(page.Traits.Version, cmp.Or(page.Theme, string(Light))))
		}
	}
	if _, err := io.WriteString(w, h.String()); err != nil {
		return err
	}
	return Script().Render(ctx, w)
}

type head struct {
	strings.Builder
	base, nonce string
}

func (h *head) load(kind release.Kind, path string) {
	url := templ.EscapeString(h.base+path) + `"` + h.nonce
	switch kind {
	case release.Module:
		h.WriteString(`<script type="module" src="` + url + "></script>")
	case release.Classic:
		h.WriteString(`<script src="` + url + "></script>")
	case release.Link:
		h.WriteString(`<link rel="stylesheet" href="` + url + ">")
	}
}
